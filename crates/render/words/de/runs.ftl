## Runs. Each `does-…` message is the predicate of a sentence about an automaton.

run-title = Lauf auf { $words }
run-machine = Der { $deterministic ->
        [yes] DEA
       *[no] NEA
    }
run-start = Eingabe { $word }: { $machine } { $does }.
run-read = Zeichen { $symbol }: { $machine } { $does }.
run-foreign = Zeichen { $symbol }: Es ist nicht im Alphabet, also ist kein Übergang möglich.
run-verdict = Das Wort { $word } wird { $accepted ->
        [yes] akzeptiert
       *[no] verworfen
    }: { $machine } { $does }.
run-verdict-word = { $accepted ->
        [yes] akzeptiert
       *[no] verworfen
    }
run-banner = { $word } wird { $verdict }
does-not-start = hat keinen Startzustand
does-start = startet in { $one ->
        [yes] Zustand
       *[no] {""}
    } { $at }
does-go = geht von { $one ->
        [yes] Zustand
       *[no] {""}
    } { $from } nach { $to }
does-stay = bleibt in Zustand { $from }
does-close = { $does }, mit { $epsilon }-Übergängen in { $set }
does-get-stuck = hat von { $one ->
        [yes] Zustand
       *[no] {""}
    } { $from } aus keinen solchen Übergang und bleibt stecken
does-stay-stuck = steckt weiter fest
does-end-stuck = steckt fest
does-end = endet in { $at }, { $count ->
        [0] keinem
       *[other] einem
    } Endzustand
does-end-in-set = endet in { $at }, { $count ->
        [0] ohne Endzustand
        [1] mit dem Endzustand { $states }
       *[other] mit den Endzuständen { $states }
    }

## Equivalence

equiv-title = Äquivalenz
equiv-question = `L(M1) = L(M2)`?
equiv-equal-banner = `L(M1) = L(M2)`
equiv-equal = Die Automaten sind äquivalent: Wohin ein Wort die beiden auch führt, beide akzeptieren oder beide verwerfen.
equiv-start = Das kürzeste Wort, das sie unterscheidet, ist { $word }. `M1` { $first }; `M2` { $second }.
equiv-read = Zeichen { $symbol }: `M1` { $first }; `M2` { $second }.
equiv-differ-banner = `{ $word } ∈ L({ $yes })`, aber `{ $word } ∉ L({ $no })`
equiv-differ = `M1` { $first }; `M2` { $second }. Also sind sie nicht äquivalent.
