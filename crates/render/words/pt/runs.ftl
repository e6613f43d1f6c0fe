## Runs. Each `does-…` message is the predicate of a sentence about an automaton.

run-title = Computação sobre { $words }
run-machine = o { $deterministic ->
        [yes] AFD
       *[no] AFN
    }
run-start = Para ler { $word }, { $machine } { $does }.
run-read = Lê-se { $symbol }: { $machine } { $does }.
run-foreign = Lê-se { $symbol }: não está no alfabeto, então nenhuma transição é possível.
run-verdict = A palavra { $word } é { $accepted ->
        [yes] aceita
       *[no] rejeitada
    }: { $machine } { $does }.
run-verdict-word = { $accepted ->
        [yes] aceita
       *[no] rejeitada
    }
run-banner = { $word } é { $verdict }
does-not-start = não tem estado inicial
does-start = começa { $one ->
        [yes] no estado
       *[no] em
    } { $at }
does-go = vai { $one ->
        [yes] do estado
       *[no] de
    } { $from } para { $to }
does-stay = fica no estado { $from }
does-close = { $does }, e com transições-{ $epsilon } está em { $set }
does-get-stuck = não tem essa transição a partir { $one ->
        [yes] do estado
       *[no] de
    } { $from } e trava
does-stay-stuck = continua travado
does-end-stuck = está travado
does-end = termina no estado { $at }, que { $count ->
        [0] não é
       *[other] é
    } final
does-end-in-set = termina em { $at }, onde { $count ->
        [0] nenhum estado é final
        [1] o estado { $states } é final
       *[other] os estados { $states } são finais
    }

## Equivalence

equiv-title = Equivalência
equiv-question = `L(M1) = L(M2)`?
equiv-equal-banner = `L(M1) = L(M2)`
equiv-equal = Os autômatos são equivalentes: aonde quer que uma palavra os leve, ambos aceitam ou ambos rejeitam.
equiv-start = A palavra mais curta que os distingue é { $word }. `M1` { $first }; `M2` { $second }.
equiv-read = Lê-se { $symbol }: `M1` { $first }; `M2` { $second }.
equiv-differ-banner = `{ $word } ∈ L({ $yes })`, mas `{ $word } ∉ L({ $no })`
equiv-differ = `M1` { $first }; `M2` { $second }. Logo, não são equivalentes.
