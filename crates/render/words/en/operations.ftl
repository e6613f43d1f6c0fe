## Union, concatenation, star and power

union-title = Union
union-opening = We want an NFA for `L(M1) ∪ L(M2)`. Here are `M1` (above) and `M2` (below).
union-new-start = A new start state { $state } has { $epsilon }-moves to the old starts. It guesses which of the two will accept.
union-closing = This NFA accepts `L(M1) ∪ L(M2)`: a word is accepted if either part accepts it.
union-brief = A new start state with { $epsilon }-moves to both gives an NFA for `L(M1) ∪ L(M2)`.
concat-title = Concatenation
concat-opening = We want an NFA for `L(M1) L(M2)`. Here are `M1` and, after it, `M2`.
concat-link = { $count ->
        [0] No move can link { $left } to { $right }, as there is no accepting state or no start.
       *[other] From each accepting state of { $left }, a move on { $epsilon } leads to the start of { $right }.
    }
concat-stop = The states of { $left } stop accepting: a word of { $right } must still follow.
concat-closing = This NFA accepts `L(M1) L(M2)`: it guesses where the first word ends and the second begins.
concat-brief = The accepting states of `M1` move on { $epsilon } to the start of `M2`, and stop accepting. That gives `L(M1) L(M2)`.
star-title = Star
star-opening = We want an NFA for `L(M)*`. Here is `M`.
star-loop-back = { $count ->
        [0] No run accepts, so no move leads back to the start.
       *[other] From each accepting state, a move on { $epsilon } leads back to the start, so that another word can follow.
    }
star-new-start = A new start state { $state } moves on { $epsilon } to the old start. It accepts, because a star always holds the empty word.
star-closing = This NFA accepts `L(M)*`: any number of words of `M` in a row, or none.
star-brief = { $epsilon }-moves lead back from the accepting states, and a new start state accepts. That gives `L(M)*`.
power-title = Power
power-opening = We want an NFA for `L(M){ $exponent }`. { $count ->
        [1] Here is one copy of `M`.
       *[other] Here are { $count } copies of `M`, called `M1`, `M2` and so on.
    }
power-new-start = The power 0 takes no copy of `M`: the one accepting state { $state } is enough.
power-closing = This NFA accepts `L(M){ $exponent }`: { $count ->
        [0] just the empty word
        [1] the words of `M`
       *[other] exactly { $count } words of `M` in a row
    }.
power-brief = { $count ->
        [0] One accepting state
        [1] The one copy
       *[other] Linking each copy to the next by { $epsilon }-moves
    } gives an NFA for `L(M){ $exponent }`.

## Complement and reversal

complement-title = Complement
complement-panel = DFA for the complement
complement-opening = The complement holds the words over `Σ = { $alphabet }` that are not in `L`. We need a DFA in which every word has exactly one run.
complement-opening-brief = We want the words over `Σ = { $alphabet }` that are not in `L`.
complement-copy = The automaton is deterministic already, so we begin with a copy of it.
complement-flip = Accepting and rejecting states change places. The arrows stay as they are.
complement-closing = Each word ends in the same state as before, with the opposite verdict. So this DFA accepts exactly the words that are not in `L`.
complement-brief = In a complete DFA, swapping accepting and rejecting states gives the complement.
reverse-title = Reversal
reverse-panel = NFA for `L^R`
reverse-opening = `L^R` holds the words of `L` read backwards. We make each run go backwards.
reverse-turn = Keep the states, and turn every arrow round.
reverse-accept = { $count ->
        [0] There was no start state, so no state accepts.
       *[other] A backward run ends where the old run began: { $count ->
            [1] state { $states } now accepts
           *[other] states { $states } now accept
        }.
    }
reverse-new-start = { $count ->
        [0] No state accepted, so the new start state { $state } leads nowhere.
       *[other] It begins where the old run ended: a new start state { $state } moves on { $epsilon } to { $states }.
    }
reverse-closing = Each accepting run is now an old one backwards, so this NFA accepts `L^R`.
reverse-brief = The arrows are turned, the old start accepts, and a new start moves on { $epsilon } to the old accepting states.

## The product

product-title = { $operation ->
        [union] Union by the product
        [intersection] Intersection
       *[difference] Difference
    }
product-panel = Product
product-language = `L(M1) { $sign } L(M2)`
product-opening = For { $language } we run both automata at once: a state of the product is a pair, with a state of each.
product-start = The product starts in { $state }, the pair of the two start states.
product-move = { $formula }{ $new ->
        [yes] : a new pair
       *[no] {""}
    }.
product-both = Reading { $symbol }, `M1` { $first }, and `M2` { $second }.
product-row = From the pair { $state }, both move together: { $moves }.
product-accepting = A pair accepts if { $operation ->
        [union] either of its states accepts
        [intersection] both of its states accept
       *[difference] its first state accepts and its second does not
    }.
product-closing = The product has { $count } reachable { $count ->
        [one] pair
       *[other] pairs
    } and accepts { $language }. { $complete ->
        [yes] {""}
       *[no] Where either is stuck, it has no move.
    }
