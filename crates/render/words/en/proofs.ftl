## Machines as boxes. $first and $second are their labels.

proof-before = Before
proof-after = After
proof-box-title = Automaton
proof-box-opening = Only the start and accepting states of { $first } are shown. The dots stand for all the rest.
proof-union-title = Closure under union
proof-union-opening = We want an NFA for `L({ $first }) ∪ L({ $second })`. Only the start and accepting states of the two machines matter.
proof-union-start = A new start state has { $epsilon }-moves to the old ones. It guesses which machine will accept.
proof-union-closing = The new NFA accepts a word exactly if { $first } or { $second } does, so it accepts `L({ $first }) ∪ L({ $second })`.
proof-concat-title = Closure under concatenation
proof-concat-opening = We want an NFA for `L({ $first }) L({ $second })`: a word of { $first }, and then a word of { $second }.
proof-concat-link = From each accepting state of { $first }, an { $epsilon }-move leads to where { $second } used to start.
proof-concat-stop = The states of { $first } stop accepting: a word of { $second } must still follow.
proof-concat-closing = The new NFA guesses where the word of { $first } ends, so it accepts `L({ $first }) L({ $second })`.
proof-power-title = Power
proof-power-opening = Each box is a copy of the automaton, and will read one of its words.
proof-power-closing = An accepting run reads one word in each box, so this NFA accepts the power { $count } of the language.
proof-star-title = Closure under star
proof-star-opening = We want an NFA for `L({ $first })*`: any number of words of { $first } in a row, or none.
proof-star-back = From each accepting state, an { $epsilon }-move leads back to the start, so that another word can follow.
proof-star-start = A new start state accepts the empty word. Making the old start accept could add wrong words, as arrows may lead back to it.
proof-star-closing = The new NFA guesses where each word of { $first } ends, so it accepts `L({ $first })*`.
proof-reverse-title = Closure under reversal
proof-reverse-opening = We want an NFA for the words of { $first } written backwards. The arrows in the box stand for all its arrows.
proof-reverse-turn = Turn every arrow round. It keeps its symbols.
proof-reverse-swap = Start and accepting states change roles: a run now begins where it used to end.
proof-reverse-start = One new start state takes their place, with an { $epsilon }-move to each state that used to accept.
proof-reverse-closing = Each accepting run is now an old one backwards, so the new NFA accepts `L({ $first })^R`.
proof-complement-title = Closure under complement
proof-complement-opening = { $first } is a complete DFA for the language `L`, so each word ends in exactly one state. We want the words that are not in `L`.
proof-complement-swap = Accepting states stop accepting, and all the others accept, those behind the dots too. The arrows stay as they are.
proof-complement-closing = Each word ends in the same state as before, with the opposite verdict. So the new DFA accepts the complement of `L`.
proof-single-accept-title = One accepting state is enough
proof-single-accept-opening = { $first } has several accepting states. We want an NFA for the same language with only one.
proof-single-accept-link = Add a new accepting state, with an { $epsilon }-move to it from each old one.
proof-single-accept-stop = The old ones stop accepting: a run that ends there can take one more move without reading.
proof-single-accept-closing = A word reaches the new state exactly if { $first } accepted it, so the language is the same.

## Removing a state of a generalised NFA.

proof-eliminate-title = Eliminating a state
proof-eliminate-opening = Each arrow carries a regex. We want to remove `q_k`, and lose no word that leads from `q_i` to `q_j`.
proof-eliminate-detour = A way through `q_k` reads `R1`, then `R2` any number of times, then `R3`. That is `R1R2*R3`.
proof-eliminate-join = The direct arrow keeps `R4`, and takes on those words too: { $regex }.
proof-eliminate-remove = Do the same for every such pair of states, also where `q_i = q_j`. Then `q_k` can go.
proof-eliminate-closing = The same words as before lead from `q_i` to `q_j`, with one state fewer.

## The pumping lemma.

proof-pump-title = The pumping lemma
proof-pump-opening = A DFA with `p` states accepts a word `w` of at least `p` symbols. The wavy line is its run.
proof-pump-repeat = On the first `p` symbols the run makes `p + 1` visits to only `p` states. So it comes back to some state `q`.
proof-pump-cut = Cut `w` at those two visits: `x` leads to `q`, `y` back to `q`, and `z` to the end. Then `y ≠ { $epsilon }` and `|xy| ≤ p`.
proof-pump-skip = Leave the loop out: `xz` ends in `f` too, so it is accepted.
proof-pump-twice = Take the loop twice: `xyyz` ends in `f` too, so it is accepted.
proof-pump-closing = The loop can be taken any number of times, so `xy^iz` is accepted for every `i ≥ 0`.

## An automaton with regexes on its arrows.

show-generalised = A generalised NFA: an arrow reads any word that its regex matches.

## The computation tree. $count is a number of branches.

tree-panel = Computation tree
tree-title = Computation tree of { $word }
tree-root = start
tree-node = { $state } after { $level }
tree-start =
    { $count ->
        [0] There is no start state, so the tree is empty.
       *[other] The tree follows every choice at once, with a level for each symbol read. It starts in { $states }.
    }
tree-move = { $from } goes to { $to }
tree-read = Read { $symbol }: { $moves }.
tree-read-many = Read { $symbol }: each branch follows every arrow for it, which makes { $count } branches.
tree-deaths =
    { $count ->
        [one] The branch that was in { $states } has no arrow for { $symbol }, and dies.
       *[other] The branches that were in { $states } have no arrow for { $symbol }, and die.
    }
tree-all-die = Read { $symbol }: no branch has an arrow for it, so none goes on.
tree-forks =
    { $count ->
        [one] An { $epsilon }-move reads nothing, so its branch to { $states } stays on the same level.
       *[other] { $epsilon }-moves read nothing, so their branches to { $states } stay on the same level.
    }
tree-accepted =
    { $count ->
        [one] { $word } is accepted: one branch reads all of it and ends in an accepting state, and one is enough.
       *[other] { $word } is accepted: { $count } branches read all of it and end in an accepting state. One would be enough.
    }
tree-rejected =
    { $count ->
        [0] { $word } is rejected: no branch reads all of it.
       *[other] { $word } is rejected: no branch that reads all of it ends in an accepting state.
    }
