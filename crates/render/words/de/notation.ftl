### The words of figures and pages. To change some, copy them to a file and give it to --wording.
### Mathematics stands between backticks. There `q0` and `q_n` have an index, and `L^R` an exponent.


## Notation, and phrases that many captions share

closure-name = { $epsilon }-Hülle
# As in ε-closure(R). For E(R), write: closure-of = `E({ $set })`
closure-of = { closure-name }`({ $set })`
delta = `δ`
# The transition function of the automaton that is being built. For δ′, write: delta-of-result = `δ′`
delta-of-result = `δ`
move-of-result = { delta-of-result }`({ $state }, { $symbol })`
dfa = DEA
nfa = NEA
gnfa = Verallgemeinerter NEA
given = Gegeben
machine-for-language = { $kind } für `L`
about-machine = { $machine }: { $text }
list = { $most } und { $last }
list-more = { $count } weitere
so-accept = { $count ->
        [0] Das gilt für keinen Zustand.
        [1] Also ist { $states } ein Endzustand.
       *[other] { $few ->
            [yes] Also sind { $states } Endzustände.
           *[no] Also gibt es { $count } Endzustände.
        }
    }
row-move = mit { $symbol } nach { $state }
transition-table = Übergangstabelle
tuple-title = 5-Tupel
tuple = `M = (Q, Σ, `{ delta }`, { $start }, F)`
tuple-states = `Q = { $set }`
tuple-alphabet = `Σ = { $set }`
tuple-accepting = `F = { $set }`
table-caption = Die Übergangstabelle: → markiert einen Startzustand und ∗ einen Endzustand.
tuple-caption = Der Automat als 5-Tupel, mit der Übergangsfunktion als Tabelle.
worksheet = { $title }: Ergänzen Sie, was fehlt.
show = Ein { $deterministic ->
        [yes] DEA
       *[no] NEA
    } mit { $count } { $count ->
        [one] Zustand
       *[other] Zuständen
    } über `Σ = { $alphabet }`. { $starting ->
        [0] Er hat keinen Startzustand
       *[other] Er startet in { $starts }
    }; { $accepting ->
        [0] es gibt keinen Endzustand
        [1] { $accepts } ist Endzustand
       *[other] { $accepts } sind Endzustände
    }.

## Getting a DFA ready

prepare-determinized = Wir brauchen einen DEA. Die Potenzmengenkonstruktion liefert diesen mit { $count } { $count ->
        [one] Zustand
       *[other] Zuständen
    }.
prepare-trimmed = Kein Wort führt vom Start nach { $states }, also { $count ->
        [one] entfällt dieser Zustand
       *[other] entfallen diese Zustände
    }.
prepare-completed = Einige Übergänge fehlen. Sie führen in einen neuen Fangzustand{ $hidden ->
        [yes] {" "}(nicht gezeichnet)
       *[no] {" "}{ $state }
    }, damit jedes Wort einen Lauf hat.
