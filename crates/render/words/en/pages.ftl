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

## The page of a sequence

page-no-script = This page needs JavaScript to show its steps.
page-sequences = Sequences
page-tables = Tables
page-steps = Steps
page-step = Step
page-position = Step { $step } of { $total }
page-previous = Previous step
page-next = Next step
page-link = A link to this step
page-full-screen = Full screen
page-try = Try a word
page-run = Run
page-unread = Back one symbol
page-read = Read one symbol
play-invite = Type a word and watch the automaton read it.
play-alphabet = over { $alphabet }{ $spaced ->
        [yes] , with spaces between symbols
       *[no] {""}
    }
play-at-start = At the start, { $where }.
play-after = After { $symbol }, symbol { $position } of { $length }, { $where }.
play-in = it is in { $states }
play-nowhere = no state is active
play-foreign = { $symbol } is not in the alphabet.
play-accepts = Accepts { $word }.
play-rejects = Rejects { $word }.
play-word = the word
play-empty-word = the empty word

## The gallery of a batch

gallery-title = Figures
gallery-lead = { $sequences } { $sequences ->
        [one] sequence
       *[other] sequences
    } from { $examples } { $examples ->
        [one] example
       *[other] examples
    }. Choose one to step through it.
gallery-search = Search
gallery-frame = This frame
gallery-close = Close
gallery-steps = { $count } { $count ->
        [one] step
       *[other] steps
    }
gallery-slides = Slides
gallery-failed = Failed: { $reason }
gallery-warning = Warning: { $reason }
