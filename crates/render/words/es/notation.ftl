### The words of figures and pages. To change some, copy them to a file and give it to --wording.
### Mathematics stands between backticks. There `q0` and `q_n` have an index, and `L^R` an exponent.


## Notation, and phrases that many captions share

closure-name = clausura-{ $epsilon }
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
list = { $most } y { $last }
list-more = { $count } más
so-accept = { $count ->
        [0] Ningún estado lo cumple.
        [1] Por tanto, { $states } es final.
       *[other] { $few ->
            [yes] Por tanto, { $states } son finales.
           *[no] Por tanto, hay { $count } estados finales.
        }
    }
row-move = con { $symbol } a { $state }
transition-table = Tabla de transiciones
tuple-title = Quíntupla
tuple = `M = (Q, Σ, `{ delta }`, { $start }, F)`
tuple-states = `Q = { $set }`
tuple-alphabet = `Σ = { $set }`
tuple-accepting = `F = { $set }`
table-caption = La tabla de transiciones: → señala un estado inicial y ∗ uno final.
tuple-caption = El autómata como quíntupla, con su función de transición en una tabla.
worksheet = { $title }: complete lo que falta.
show = Un { $deterministic ->
        [yes] AFD
       *[no] AFN
    } con { $count } { $count ->
        [one] estado
       *[other] estados
    } sobre `Σ = { $alphabet }`. { $starting ->
        [0] No tiene estado inicial
       *[other] Empieza en { $starts }
    }; { $accepting ->
        [0] ningún estado es final
        [1] el estado { $accepts } es final
       *[other] los estados { $accepts } son finales
    }.

## Getting a DFA ready

prepare-determinized = Hace falta un AFD. La construcción de subconjuntos da este, con { $count } { $count ->
        [one] estado
       *[other] estados
    }.
prepare-trimmed = Ninguna palabra lleva del inicio a { $states }, así que { $count ->
        [one] se elimina
       *[other] se eliminan
    }.
prepare-completed = Faltan transiciones. Van a un nuevo estado sumidero{ $hidden ->
        [yes] {" "}(no dibujado)
       *[no] {" "}{ $state }
    }, para que toda palabra tenga un cómputo.
