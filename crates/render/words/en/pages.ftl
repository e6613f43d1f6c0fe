## A figure in words, for readers who cannot see it

figure-title = { $title }, step { $step } of { $total }
alt-states = { $count ->
        [0] No state.
        [1] 1 state: { $items }.
       *[other] { $count } states: { $items }.
    }
alt-starts = { $count ->
        [0] No start state.
        [1] 1 start state: { $items }.
       *[other] { $count } start states: { $items }.
    }
alt-accepting = { $count ->
        [0] No accepting state.
        [1] 1 accepting state: { $items }.
       *[other] { $count } accepting states: { $items }.
    }
alt-arrows = { $count ->
        [0] No arrow.
        [1] 1 arrow: { $items }.
       *[other] { $count } arrows: { $items }.
    }
alt-arrow = from { $from } to { $to } on { $label }
alt-labelled = { $name }, labelled { $label }
alt-mark = { $mark ->
        [source] used in this step
        [both] used in this step, and highlighted
        [faded] greyed out
        [accepted] marked as accepted
        [rejected] marked as rejected
       *[new] highlighted
    }
alt-part = the part { $part }
alt-columns = Columns: { $cells }.
alt-row = Row { $number }: { $cells }.
alt-blank = blank
