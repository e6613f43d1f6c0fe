### The words of figures and pages. To change some, copy them to a file and give it to --wording.
### Mathematics stands between backticks. There `q0` and `q_n` have an index, and `L^R` an exponent.


## Notation, and phrases that many captions share

closure-name = fecho-{ $epsilon }
# As in ε-closure(R). For E(R), write: closure-of = `E({ $set })`
closure-of = { closure-name }`({ $set })`
delta = `δ`
# The transition function of the automaton that is being built. For δ′, write: delta-of-result = `δ′`
delta-of-result = `δ`
move-of-result = { delta-of-result }`({ $state }, { $symbol })`
dfa = AFD
nfa = AFN
gnfa = AFN generalizado
given = Dado
machine-for-language = { $kind } para `L`
about-machine = { $machine }: { $text }
list = { $most } e { $last }
list-more = mais { $count }
so-accept = { $count ->
        [0] Nenhum estado satisfaz isso.
        [1] Logo, { $states } é final.
       *[other] { $few ->
            [yes] Logo, { $states } são finais.
           *[no] Logo, há { $count } estados finais.
        }
    }
row-move = com { $symbol } para { $state }
transition-table = Tabela de transições
tuple-title = Quíntupla
tuple = `M = (Q, Σ, `{ delta }`, { $start }, F)`
tuple-states = `Q = { $set }`
tuple-alphabet = `Σ = { $set }`
tuple-accepting = `F = { $set }`
table-caption = A tabela de transições: → marca um estado inicial e ∗ um estado final.
tuple-caption = O autômato como quíntupla, com a função de transição em uma tabela.
worksheet = { $title }: complete o que falta.
show = Um { $deterministic ->
        [yes] AFD
       *[no] AFN
    } com { $count } { $count ->
        [1] estado
       *[other] estados
    } sobre `Σ = { $alphabet }`. { $starting ->
        [0] Não tem estado inicial
       *[other] Começa em { $starts }
    }; { $accepting ->
        [0] nenhum estado é final
        [1] o estado { $accepts } é final
       *[other] os estados { $accepts } são finais
    }.

## Getting a DFA ready

prepare-determinized = É preciso um AFD. A construção de subconjuntos dá este, com { $count } { $count ->
        [1] estado
       *[other] estados
    }.
prepare-trimmed = Nenhuma palavra leva do início a { $states }, então { $count ->
        [one] ele é removido
       *[other] eles são removidos
    }.
prepare-completed = Faltam transições. Elas vão para um novo estado morto{ $hidden ->
        [yes] {" "}(não desenhado)
       *[no] {" "}{ $state }
    }, para que toda palavra tenha uma computação.
