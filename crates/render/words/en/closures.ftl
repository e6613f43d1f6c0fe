## Homomorphisms, quotients, parts of words and the shuffle.

automaton-for = Automaton for { $language }
automaton-accepts = This automaton accepts { $language }.
map-title =
    { $inverse ->
        [yes] Inverse homomorphism
       *[no] Homomorphism
    }
map-begin =
    { $inverse ->
        [yes] { $language } has the words whose images are in `L`. The states stay, and a symbol is to act as its image does.
       *[no] { $language } has the images of the words of `L`. The states stay, and each arrow is to spell the image of its symbol.
    }
map-kept = The moves that `h` does not change stay as they are.
map-arrow =
    The move on { $symbol } from { $from } to { $to } becomes { $length ->
        [0] an { $epsilon }-move
        [1] a move on { $word }
       *[other] a path that spells { $word }
    }.
map-symbol =
    Each move on { $symbol } becomes { $length ->
        [0] an { $epsilon }-move
        [1] a move on { $word }
       *[other] a path that spells { $word }
    }.
map-follow =
    { $count ->
        [0] The image { $word } leads nowhere from { $from }, so { $from } gets no move on { $symbol }.
       *[other] The image { $word } leads from { $from } to { $to }, so { $symbol } does too.
    }
map-follow-all =
    { $count ->
        [0] No image leads anywhere from { $from }, so it gets no move on a symbol.
       *[other] From { $from }, each symbol leads where its image does.
    }
cut-title =
    { $part ->
       *[prefix] Prefixes
        [suffix] Suffixes
        [substring] Substrings
        [right] Right quotient
        [left] Left quotient
    }
cut-language =
    { $part ->
       *[prefix] the prefixes of `L`
        [suffix] the suffixes of `L`
        [substring] the substrings of `L`
        [right] `L1/L2`
        [left] `L2\L1`
    }
cut-begin =
    { $part ->
       *[prefix] A prefix is what is left of a word of `L` when an end is taken off.
        [suffix] A suffix is what is left of a word of `L` when a beginning is taken off.
        [substring] A substring is what is left of a word of `L` when a beginning and an end are taken off.
        [right] `L1/L2` has what is left of a word of `L1` when a word of `L2` is taken off its end.
        [left] `L2\L1` has what is left of a word of `L1` when a word of `L2` is taken off its front.
    } The states and arrows stay.
cut-word =
    { $quotient ->
        [yes] word of `L2`
       *[no] word
    }
cut-back =
    { $found ->
       *[yes] { $word } is a { $noun } that leads from { $state } to an old accepting state. So { $state } accepts.
        [no] No { $noun } leads from { $state } to an old accepting state. So { $state } does not accept.
    }
cut-front =
    { $found ->
       *[yes] { $word } is a { $noun } that leads from an old start state to { $state }. So { $state } is a start state.
        [no] No { $noun } leads from an old start state to { $state }. So { $state } is no start state.
    }
cut-back-all = A state accepts if some { $noun } leads from it to an old accepting state.
cut-front-all = A state is a start state if some { $noun } leads to it from an old start state.
shuffle-title = Shuffle
shuffle-begin = The shuffle interleaves a word of each. A state is a pair, and only one side moves at a time. A pair of start states starts.
shuffle-move =
    On { $symbol }, { $machine } moves from { $old } to { $new } while the other waits: { $fresh ->
        [yes] { $from } leads to a new pair, { $to }
       *[no] { $from } leads to { $to }
    }.
shuffle-row = From { $from }, either side makes any of its moves while the other waits.
shuffle-accepting = A pair accepts if both of its states do, as both words must be complete.
shuffle-done =
    The shuffle has { $count ->
        [1] 1 reachable pair
       *[other] { $count } reachable pairs
    }, and accepts each interleaving of a word of `M1` with a word of `M2`.
