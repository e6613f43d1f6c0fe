## Derivatives, Arden's equations, Kleene's tables and Brzozowski's minimisation.

derivatives-title = Derivatives
derivatives-regex-heading = regex
derivative-of = `D{ $symbol }({ $regex })`
derivatives-begin = A state is a regex: it matches what may still follow. We start with the whole regex, { $state }.
derivatives-move =
    The derivative of { $from } by { $symbol } matches what may follow { $symbol }. { $outcome ->
        [new] It is a new state, { $to }.
       *[old] It is { $to }, which we have already.
        [none] It is `∅`, so there is no move.
    }
derivatives-row =
    Take the derivative of { $from } by each symbol. { $count ->
        [0] None is new.
        [1] { $states } is new.
       *[other] { $states } are new.
    }
derivatives-accepting =
    A state accepts if its regex matches { $epsilon }, as the word may then end. { $count ->
        [0] None does.
        [1] { $states } does.
       *[other] { $states } do.
    }
derivatives-done =
    No new derivative is left. The DFA has { $count ->
        [1] 1 state
       *[other] { $count } states
    }, and accepts just what the regex matches.
arden-title = Arden’s method
arden-heading = Equations
arden-begin = Each state gets a variable, for the words that are accepted from it.
arden-without-epsilon = Arden’s rule fails on a cycle of { $epsilon }-moves, so first we remove the { $epsilon }-moves. Each state accepts the same words as before.
arden-equation =
    { $variable } has a term for each arrow out of { $state }: its label, then the variable of its target. { $accepting ->
        [yes] As { $state } accepts, it has { $epsilon } too.
       *[no] { $state } does not accept.
    }
arden-equations = An equation has a term for each arrow out of its state, and { $epsilon } if the state accepts.
arden-unreachable =
    No word leads to { $states }, so we do not need { $count ->
        [1] its equation
       *[other] their equations
    }.
arden-dead =
    No word is accepted from { $states }, so { $count ->
        [1] its variable is
       *[other] their variables are
    } `∅`, and any term with `∅` drops out.
arden-solve = { $variable } stands on both sides. By Arden’s rule, `X = AX { $union } B` has the solution `A*B`; here `A = { $repeated }`.
arden-before = Before: { $equation }
arden-substitute = In the equation for { $into }, replace { $variable } by its right side, and collect the terms.
arden-variable =
    { $solved ->
        [yes] Solve for { $variable } by Arden’s rule.
       *[no] { $variable } is not on its own right side.
    } { $count ->
        [0] No other equation has it.
       *[other] Replace it in { $others }.
    }
arden-done =
    { $count ->
        [0] There is no start state, so the language is empty.
        [1] The language is what the start state accepts, and no variable is left in its solution.
       *[other] The language is the union of the solutions for the start states.
    }
kleene-title = Kleene’s method
kleene-begin = Number the states. { $cell } is to match the words that lead from `i` to `j` with no state above `k` in between.
kleene-base = With `k = 0` no state is in between: a cell has the labels of the arrow from its row to its column, and the diagonal has { $epsilon } too.
kleene-round =
    Paths may now go through state { $state } too. { $count ->
        [0] No cell changes.
        [1] One cell changes.
       *[other] { $count } cells change.
    }
kleene-needed = We keep only the cells that the answer needs.
kleene-cell = From { $from } to { $to }: go as before, or go to { $through }, come back to it any number of times, and go on to { $to }.
kleene-done = Now a path may use every state. The language is the union of the cells from a start state to an accepting state.
brzozowski-title = Brzozowski’s minimisation
brzozowski-begin = We reverse the automaton and determinise it, and then do both again.
brzozowski-reverse = Reverse { $machine }: turn each arrow round, and swap start and accepting states. No state is added.
brzozowski-start = Determinise { $machine }. The first subset has all states in which it can start.
brzozowski-row =
    { $count ->
        [0] From { $state }, no symbol leads to a subset that can still accept.
       *[other] Follow each symbol from the states of { $state }: { $moves }.
    }
brzozowski-backward = The subset construction gives { $machine }, a DFA for the words of `L` read backwards. Each of its states is reachable.
brzozowski-done = { $machine } accepts `L` and is minimal: each state of { $reversed } accepts words that no other does, so no two subsets accept the same.
