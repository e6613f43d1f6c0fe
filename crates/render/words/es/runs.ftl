## Runs. Each `does-…` message is the predicate of a sentence about an automaton.

run-title = Cómputo sobre { $words }
run-machine = el { $deterministic ->
        [yes] AFD
       *[no] AFN
    }
run-start = Para leer { $word }, { $machine } { $does }.
run-read = Se lee { $symbol }: { $machine } { $does }.
run-foreign = Se lee { $symbol }: no está en el alfabeto, así que no hay transición posible.
run-verdict = La palabra { $word } se { $accepted ->
        [yes] acepta
       *[no] rechaza
    }: { $machine } { $does }.
run-verdict-word = { $accepted ->
        [yes] aceptada
       *[no] rechazada
    }
run-banner = { $word } es { $verdict }
does-not-start = no tiene estado inicial
does-start = empieza en { $one ->
        [yes] el estado
       *[no] {""}
    } { $at }
does-go = va { $one ->
        [yes] del estado
       *[no] de
    } { $from } a { $to }
does-stay = se queda en el estado { $from }
does-close = { $does }, y con transiciones-{ $epsilon } está en { $set }
does-get-stuck = no tiene tal transición desde { $one ->
        [yes] el estado
       *[no] {""}
    } { $from } y se bloquea
does-stay-stuck = sigue bloqueado
does-end-stuck = está bloqueado
does-end = acaba en el estado { $at }, que { $count ->
        [0] no es
       *[other] es
    } final
does-end-in-set = acaba en { $at }, donde { $count ->
        [0] ningún estado es final
        [1] el estado { $states } es final
       *[other] los estados { $states } son finales
    }

## Equivalence

equiv-title = Equivalencia
equiv-question = ¿`L(M1) = L(M2)`?
equiv-equal-banner = `L(M1) = L(M2)`
equiv-equal = Los autómatas son equivalentes: adondequiera que los lleve una palabra, ambos aceptan o ambos rechazan.
equiv-start = La palabra más corta que los distingue es { $word }. `M1` { $first }; `M2` { $second }.
equiv-read = Se lee { $symbol }: `M1` { $first }; `M2` { $second }.
equiv-differ-banner = `{ $word } ∈ L({ $yes })` pero `{ $word } ∉ L({ $no })`
equiv-differ = `M1` { $first }; `M2` { $second }. Por tanto, no son equivalentes.
