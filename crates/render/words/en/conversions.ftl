## Regex to NFA

sipser-title = Regex to NFA
thompson-title = Thompson’s construction
glushkov-title = Glushkov’s construction
nfa-spelled-out = First the shorthand is spelled out, so that only union, concatenation and star remain.
nfa-closing = The NFA is done. It has { $count } { $count ->
        [one] state
       *[other] states
    }, and accepts exactly the words that the regex describes.
nfa-symbol = The symbol { $part }: two states, and one arrow that reads it.
nfa-class = The class { $part }: two states, and one arrow that reads any of its symbols.
nfa-leaves = Each of the smallest parts of the regex gets an NFA of its own.
sipser-epsilon = The empty word { $epsilon }: one state, which accepts at once.
thompson-epsilon = The empty word { $epsilon }: two states, and a move that reads nothing.
sipser-empty-set = The empty set `∅`: one state, which rejects.
thompson-empty-set = The empty set `∅`: two states, and no way from one to the other.
sipser-union = Union of { $left } and { $right }: a new start state has { $epsilon }-moves to both starts, and so guesses which applies.
thompson-union = Union of { $left } and { $right }: a new start has { $epsilon }-moves to both starts, and both ends lead to a new accepting state.
sipser-loop-back = Star of { $right }: { $count ->
        [0] its NFA has no accepting state, so no move leads back.
       *[other] from each accepting state of its NFA, a move on { $epsilon } leads back to its start, so that it can repeat.
    }
sipser-star = A star also holds the empty word: a new start state accepts, and moves on { $epsilon } to the old start.
thompson-star = Star of { $right }: its NFA gets a new start and a new end. One { $epsilon }-move leads back to repeat it, and one skips it.
sipser-link = Concatenation: { $count ->
        [0] the NFA for { $left } has no accepting state, so nothing leads on to that for { $right }.
       *[other] from each accepting state of the NFA for { $left }, a move on { $epsilon } leads to the start of that for { $right }.
    }
sipser-stop = { $count ->
        [0] No state has to stop accepting
        [1] The marked state stops accepting
       *[other] The marked states stop accepting
    }: after a word of { $left }, a word of { $right } must still follow.
thompson-merge = Concatenation: the end of the NFA for { $left } and the start of that for { $right } become one state.
sipser-brief = { $operator ->
        [union] The union { $part }: a new start state has { $epsilon }-moves to the parts.
        [star] The star { $part }: { $epsilon }-moves lead back, and a new start state accepts.
       *[concat] The concatenation { $part }: { $epsilon }-moves link the parts, and only the last part accepts.
    }
thompson-brief = { $operator ->
        [union] The union { $part }: a new start and a new end, with { $epsilon }-moves through each part.
        [star] The star { $part }: a new start and a new end, with { $epsilon }-moves to repeat and to skip.
       *[concat] The concatenation { $part }: the end of one part becomes the start of the next.
    }
glushkov-positions = Number the symbols. Each gets a state, which means that this symbol was just read. One more state is the start.
glushkov-follow = { $star ->
        [yes] When the star repeats
       *[no] In this concatenation
    }, { $first } { $count ->
       *[other] can
    } follow { $last }. An arrow reads the symbol of the state that it enters.
glushkov-follow-brief = Wherever one symbol can follow another, an arrow joins their states. It reads the later symbol.
glushkov-first = { $count ->
        [0] No word begins with a symbol, so no arrow leaves the start.
        [1] { $first } can come first in a word, so the start leads to its state.
       *[other] { $first } can come first in a word, so the start leads to their states.
    }
glushkov-last = { $count ->
        [0] No word ends with a symbol.
        [1] { $last } can come last in a word, so its state accepts.
       *[other] { $last } can come last in a word, so their states accept.
    } { $nullable ->
        [yes] The start accepts, as the regex holds the empty word.
       *[no] {""}
    }

## Closures, and removing ε-moves

closure-title = { $epsilon }-closures
closure-column-of = of
closure-begin = The { closure-name } of { $set } holds { $set } itself, reached with no move at all.
closure-round = From { $from }, one more move on { $epsilon } reaches { $to }.
closure-done = { $formula }: no { $epsilon }-move leads out of this set.
closure-whole = { $formula }: { $set } itself, and all that { $epsilon }-moves reach from there.
closure-of-sets = The closure of a set of states is the union of its members’ closures.
remove-epsilon-title = Removing { $epsilon }-moves
remove-epsilon-opening = { $any ->
        [yes] To do without { $epsilon }-moves, each state takes over what its { closure-name } can do.
       *[no] This automaton has no { $epsilon }-moves, so it stays as it is.
    }
remove-epsilon-gains = { $formula }, so state { $state } gains { $count ->
        [0] no new move
        [1] a move { $moves }
       *[other] { $few ->
            [yes] moves { $moves }
           *[no] the marked moves of those states
        }
    }.
remove-epsilon-move = on { $symbol } to state { $state }
remove-epsilon-accepts = It now accepts, as state { $state } does.
remove-epsilon-drop = The { $epsilon }-moves now add nothing, so they can go.
remove-epsilon-brief = Each marked state gets the moves of its { closure-name }, and accepts if that holds an accepting state. The { $epsilon }-moves can go.
remove-epsilon-closing = This NFA has no { $epsilon }-moves and accepts the same words. { $unreachable ->
        [0] {""}
        [1] No word reaches the faded state.
       *[other] No word reaches the faded states.
    }

## The subset construction

subset-title = Subset construction
subset-column = subset
subset-opening = Each state of the DFA will stand for a set of states that the NFA can be in.
subset-closures-first = First we find where { $epsilon }-moves lead.
subset-closures-rest = Any other state is its own closure.
subset-all = The NFA has { $count } { $count ->
        [one] state
       *[other] states
    }, so there are { $power } subsets. { $every ->
        [yes] Each
       *[no] Each from which a word is accepted
    } is a state of the DFA.
subset-start = The DFA starts in state { $formula }: where the NFA starts{ $closed ->
        [yes] , and all that { $epsilon }-moves reach from there
       *[no] {""}
    }.
subset-read-first = For { $cell }, first the move.
subset-move = { $formula }{ $outcome ->
        [new] : a new state
        [dead] : nothing is accepted from there, so the move is left out
       *[known] {""}
    }.
subset-moves = Reading { $symbol }, the NFA goes { $moves }.
subset-from-to = from state { $state } to { $set }
subset-many-moves = Reading { $symbol }, the NFA goes along the marked arrows to { $set }.
subset-no-move = No state in { $set } has a move that reads { $symbol }.
subset-from-nothing = With no state to be in, the NFA never recovers.
subset-row = The row of { $state }: { $count ->
        [0] no move leads to a word that is accepted
       *[other] it goes { $moves }
    }.
subset-accepting = A subset accepts if it holds { $count ->
        [1] the NFA’s accepting state { $state }
       *[other] an accepting state of the NFA
    }.
subset-closing = Every row is filled, so the DFA is done. { $all ->
        [yes] All { $power } subsets were needed.
       *[no] Only { $needed } of the { $power } subsets { $needed ->
            [one] was
           *[other] were
        } needed.
    } { $faded ->
        [0] {""}
       *[other] No word reaches what is faded.
    }
subset-closing-brief = A subset accepts if it holds an accepting state of the NFA. Words reach { $needed } of the { $power } subsets.

## Minimisation

minimize-title = Minimisation
minimize-panel = { $complete ->
        [yes] Minimal DFA
       *[no] Minimal partial DFA
    }
minimize-opening = Two states can be merged unless some word separates them: it is accepted from one and not from the other.
minimize-merge = { $count ->
        [0] No two states are equivalent, so nothing is merged.
        [1] States { $states } are merged into one, with the moves of any of them.
       *[other] Each class of equivalent states becomes one state, with the moves of any of its members.
    }
minimize-dead-dropped = The dead state is left out.
minimize-one-state = The result has one state, and no automaton with a start has fewer.
minimize-closing = { $kind ->
        [partial] No smaller partial DFA exists; a complete one needs the dead state too.
        [unreachable] Nothing more can be merged.
       *[complete] No smaller DFA exists.
    } Any two of its states are separated by some word: states { $first } and { $second }, for one, by the word { $word }.
partition-title = Blocks
partition-column = block
partition-column-new = new block
partition-first-round = Round 0: { $count ->
        [0] all states agree on whether to accept, so they form one block.
       *[other] the empty word { $epsilon } separates the accepting states from the others. That makes two blocks.
    }
partition-round = Round { $round }: note the block in which each move ends. States stay together only if those blocks agree.
partition-split = Block { $block } splits into { $parts }. Reading { $symbol }, state { $first } goes into { $first_to } but state { $second } into { $second_to }: the word { $word } separates them.
partition-round-brief = Round { $round }: { $count ->
        [one] block { $blocks } splits, as the moves of its
       *[other] blocks { $blocks } split, as the moves of their
    } states end in different blocks.
partition-stable = Round { $round }: within each block, the moves end in the same blocks. Nothing splits, so no word separates two states of one block.
pairs-title = Pairs of states
pairs-opening = The table has a cell for each pair of states. When we find a word that separates a pair, we write it there.
pairs-first-round = Round 0: { $count ->
        [0] all states agree on whether to accept, so the empty word separates no pair.
       *[other] the empty word { $epsilon } separates each accepting state from each rejecting one.
    }
pairs-round = Round { $round }: reading { $symbol }, states { $first } and { $second } go to states { $first_to } and { $second_to }, which are separated already. So the word { $word } separates them.
pairs-round-brief = Round { $round }: a symbol takes { $count ->
        [one] the marked pair
       *[other] each marked pair
    } to one that is separated already. That symbol, and then the other’s word, separates it.
pairs-stable = { $count ->
        [0] Every cell has its word, so no two states are equivalent.
       *[other] Round { $round } finds nothing new, so no word separates the other pairs: { $classes }.
    }

## State elimination

eliminate-title = State elimination
eliminate-opening = To find a regex for this automaton, we remove its states one by one, and let the arrows carry regexes that make up for them.
eliminate-opening-brief = The generalised NFA: no arrow enters its start { $start }, none leaves its one accepting state { $accept }, and each arrow carries a regex.
eliminate-stand-in = Another automaton for the same language gives a shorter regex: { $source ->
        [minimal] its minimal DFA, without a dead state
        [reversed] the minimal DFA of the reversed language, turned round
        [thinned] its minimal DFA, changed into an NFA with fewer moves
       *[both] the reversed language’s minimal DFA, thinned out and turned round
    }.
eliminate-ends = { $added ->
        [both] A new start { $start } has no arrow in, and a new accepting state { $accept } has no arrow out. { $epsilon }-moves join them to the old ones.
        [start] The start must have no arrow in, so a new one, { $start }, moves on { $epsilon } to the old.
        [accept] There must be one accepting state with no arrow out, so the old ones move on { $epsilon } to a new one, { $accept }.
       *[none] The start { $start } has no arrow in, and the one accepting state { $accept } has no arrow out, so no state need be added.
    }
eliminate-joined = Moves between the same two states are joined by union, so each arrow carries one regex.
eliminate-useless = No path from start to accept passes through state { $state }, so it goes with no bypass.
eliminate-mark = Eliminate state { $state }. It has { $ins ->
        [1] one arrow
       *[other] { $ins } arrows
    } in and { $outs ->
        [1] one
       *[other] { $outs }
    } out, so { $ways ->
        [1] one way through it needs
       *[other] { $ways } ways through it need
    } a bypass.
eliminate-fold = The loop on state { $state } can be taken any number of times, so { $star } on { $count ->
        [1] the arrow
       *[other] each arrow
    } coming in replaces it{ $few ->
        [yes] : { $formulas }
       *[no] {""}
    }.
eliminate-bypass = Bypass { $path } with a new { $closed ->
        [yes] loop
       *[no] arrow
    }: { $formula }.
eliminate-bypass-joined = Bypass { $path }, joined by union to the { $closed ->
        [yes] loop
       *[no] arrow
    } that is there: { $formula }.
eliminate-simplify = A simpler label has the same words: { $formula }.
eliminate-remove = No path needs state { $state } any more, so it goes with its arrows. The language stays the same.
eliminate-brief = State { $state } goes. { $ways ->
        [1] The way
       *[other] Each way
    } through it becomes `R1R2*R3`{ $union }`R4`: the arrow in, the loop and the arrow out, or the arrow that was there.
eliminate-closing = { $empty ->
        [yes] No path leads from start to accept, so the regex is the empty set
       *[no] One arrow is left, and its label is the regex
    }{ $short ->
        [yes] : { $regex }
       *[no] {""}
    }.
eliminate-rewrite = Rewriting the regex keeps its language, and takes its length from { $before } symbols to { $after }.
eliminate-long = a regex of { $count } symbols
