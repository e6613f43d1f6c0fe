## Runs. Each `does-…` message is the predicate of a sentence about an automaton.

run-title = Run on { $words }
run-machine = the { $deterministic ->
        [yes] DFA
       *[no] NFA
    }
run-start = To read { $word }, { $machine } { $does }.
run-read = Read { $symbol }: { $machine } { $does }.
run-foreign = Read { $symbol }: it is not in the alphabet, so no move is possible.
run-verdict = The word { $word } is { $accepted ->
        [yes] accepted
       *[no] rejected
    }: { $machine } { $does }.
run-verdict-word = { $accepted ->
        [yes] accepted
       *[no] rejected
    }
run-banner = { $word } is { $verdict }
does-not-start = has no state to start in
does-start = starts in { $one ->
        [yes] state
       *[no] {""}
    } { $at }
does-go = goes from { $one ->
        [yes] state
       *[no] {""}
    } { $from } to { $to }
does-stay = stays in state { $from }
does-close = { $does }, and { $epsilon }-moves make that { $set }
does-get-stuck = has no such move from { $one ->
        [yes] state
       *[no] {""}
    } { $from }, and is stuck
does-stay-stuck = is still stuck
does-end-stuck = is stuck
does-end = ends in state { $at }, which { $count ->
        [0] does not accept
       *[other] accepts
    }
does-end-in-set = ends in { $at }, where { $count ->
        [0] no state accepts
        [1] state { $states } accepts
       *[other] states { $states } accept
    }

## Equivalence

equiv-title = Equivalence
equiv-question = `L(M1) = L(M2)`?
equiv-equal-banner = `L(M1) = L(M2)`
equiv-equal = The automata are equivalent: wherever a word takes the two of them, both accept or both reject.
equiv-start = The shortest word that tells them apart is { $word }. `M1` { $first }; `M2` { $second }.
equiv-read = Read { $symbol }: `M1` { $first }; `M2` { $second }.
equiv-differ-banner = `{ $word } ∈ L({ $yes })` but `{ $word } ∉ L({ $no })`
equiv-differ = `M1` { $first }; `M2` { $second }. So they are not equivalent.
