### The words of figures and pages. To change some, copy them to a file and give it to --wording.
### Mathematics stands between backticks. There `q0` and `q_n` have an index, and `L^R` an exponent.


## Notation, and phrases that many captions share

closure-name = { $epsilon }-clôture
# As in ε-closure(R). For E(R), write: closure-of = `E({ $set })`
closure-of = { closure-name }`({ $set })`
delta = `δ`
# The transition function of the automaton that is being built. For δ′, write: delta-of-result = `δ′`
delta-of-result = `δ`
move-of-result = { delta-of-result }`({ $state }, { $symbol })`
dfa = AFD
nfa = AFN
gnfa = AFN généralisé
given = Donné
machine-for-language = { $kind } pour `L`
about-machine = { $machine } : { $text }
list = { $most } et { $last }
list-more = { $count } de plus
so-accept = { $count ->
        [0] Aucun état ne convient.
        [1] Donc { $states } est final.
       *[other] { $few ->
            [yes] Donc { $states } sont finaux.
           *[no] Il y a donc { $count } états finaux.
        }
    }
row-move = par { $symbol } vers { $state }
transition-table = Table de transition
tuple-title = Quintuplet
tuple = `M = (Q, Σ, `{ delta }`, { $start }, F)`
tuple-states = `Q = { $set }`
tuple-alphabet = `Σ = { $set }`
tuple-accepting = `F = { $set }`
table-caption = La table de transition : → marque un état initial et ∗ un état final.
tuple-caption = L’automate comme quintuplet, avec sa fonction de transition en table.
worksheet = { $title } : complétez ce qui manque.
show = Un { $deterministic ->
        [yes] AFD
       *[no] AFN
    } à { $count } { $count ->
        [one] état
       *[other] états
    } sur `Σ = { $alphabet }`. { $starting ->
        [0] Il n’a pas d’état initial
       *[other] Il commence en { $starts }
    } ; { $accepting ->
        [0] aucun état n’est final
        [1] l’état { $accepts } est final
       *[other] les états { $accepts } sont finaux
    }.

## Getting a DFA ready

prepare-determinized = Il faut un AFD. La construction des sous-ensembles donne celui-ci, à { $count } { $count ->
        [one] état
       *[other] états
    }.
prepare-trimmed = Aucun mot ne mène de l’état initial à { $states } : on { $count ->
        [one] le
       *[other] les
    } supprime.
prepare-completed = Des transitions manquent. Elles vont vers un nouvel état puits{ $hidden ->
        [yes] {" "}(non dessiné)
       *[no] {" "}{ $state }
    }, pour que tout mot ait un calcul.
