### The words of figures and pages. To change some, copy them to a file and give it to --wording.
### Mathematics stands between backticks. There `q0` and `q_n` have an index, and `L^R` an exponent.


## Notation, and phrases that many captions share

closure-name = { $epsilon }-closure
# As in ε-closure(R). For E(R), write: closure-of = `E({ $set })`
closure-of = { closure-name }`({ $set })`
delta = `δ`
# The transition function of the automaton that is being built. For δ′, write: delta-of-result = `δ′`
delta-of-result = `δ`
move-of-result = { delta-of-result }`({ $state }, { $symbol })`
dfa = DFA
nfa = NFA
gnfa = Generalised NFA
given = Given
machine-for-language = { $kind } for `L`
about-machine = { $machine }: { $text }
list = { $most } and { $last }
list-more = { $count } more
so-accept = { $count ->
        [0] None does.
        [1] So { $states } accepts.
       *[other] { $few ->
            [yes] So { $states } accept.
           *[no] So { $count } of them accept.
        }
    }
row-move = on { $symbol } to { $state }
transition-table = Transition table
tuple-title = 5-tuple
tuple = `M = (Q, Σ, `{ delta }`, { $start }, F)`
tuple-states = `Q = { $set }`
tuple-alphabet = `Σ = { $set }`
tuple-accepting = `F = { $set }`
table-caption = The transition table: → marks a start state, and ∗ an accepting one.
tuple-caption = The automaton as a 5-tuple, with its transition function as a table.
worksheet = { $title }: fill in what is missing.
show = { $deterministic ->
        [yes] A DFA
       *[no] An NFA
    } with { $count } { $count ->
        [one] state
       *[other] states
    } over `Σ = { $alphabet }`. { $starting ->
        [0] It has no start state
       *[other] It starts in { $starts }
    }; { $accepting ->
        [0] no state accepts
        [1] state { $accepts } accepts
       *[other] states { $accepts } accept
    }.

## Getting a DFA ready

prepare-determinized = A DFA is needed. The subset construction makes this one, with { $count } { $count ->
        [one] state
       *[other] states
    }, from the given NFA.
prepare-trimmed = No word leads from the start to { $count ->
        [one] state { $states }, so it is
       *[other] states { $states }, so they are
    } dropped.
prepare-completed = Some moves are missing. They go to a new dead state{ $hidden ->
        [yes] , which is not drawn
       *[no] {" "}{ $state }
    }, so that every word has a run.
