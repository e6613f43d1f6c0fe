## Runs. Each `does-…` message is the predicate of a sentence about an automaton.

run-title = Calcul sur { $words }
run-machine = l’{ $deterministic ->
        [yes] AFD
       *[no] AFN
    }
run-start = Pour lire { $word }, { $machine } { $does }.
run-read = On lit { $symbol } : { $machine } { $does }.
run-foreign = On lit { $symbol } : il n’est pas dans l’alphabet, donc aucune transition n’est possible.
run-verdict = Le mot { $word } est { $accepted ->
        [yes] accepté
       *[no] rejeté
    } : { $machine } { $does }.
run-verdict-word = { $accepted ->
        [yes] accepté
       *[no] rejeté
    }
run-banner = { $word } est { $verdict }
does-not-start = n’a pas d’état initial
does-start = commence dans { $one ->
        [yes] l’état
       *[no] {""}
    } { $at }
does-go = va de { $one ->
        [yes] l’état
       *[no] {""}
    } { $from } à { $to }
does-stay = reste dans l’état { $from }
does-close = { $does }, soit { $set } avec les { $epsilon }-transitions
does-get-stuck = n’a pas cette transition depuis { $one ->
        [yes] l’état
       *[no] {""}
    } { $from }, et se bloque
does-stay-stuck = reste bloqué
does-end-stuck = est bloqué
does-end = finit dans l’état { $at }, qui { $count ->
        [0] n’est pas
       *[other] est
    } final
does-end-in-set = finit dans { $at }, où { $count ->
        [0] aucun état n’est final
        [1] l’état { $states } est final
       *[other] les états { $states } sont finaux
    }

## Equivalence

equiv-title = Équivalence
equiv-question = `L(M1) = L(M2)` ?
equiv-equal-banner = `L(M1) = L(M2)`
equiv-equal = Les automates sont équivalents : où qu’un mot les mène, tous deux acceptent ou tous deux rejettent.
equiv-start = Le plus court mot qui les distingue est { $word }. `M1` { $first } ; `M2` { $second }.
equiv-read = On lit { $symbol } : `M1` { $first } ; `M2` { $second }.
equiv-differ-banner = `{ $word } ∈ L({ $yes })` mais `{ $word } ∉ L({ $no })`
equiv-differ = `M1` { $first } ; `M2` { $second }. Ils ne sont donc pas équivalents.
