## The pumping lemma and the Myhill–Nerode classes.

minimal-dfa-heading = Minimal DFA
pump-title = Pumping { $word }
pump-run-heading = Run
pump-begin =
    We run { $word } on { $minimised ->
        [yes] the language’s minimal DFA
       *[no] the DFA
    }, and write down each state that it visits. It starts in { $state }.
pump-read = Read { $symbol }: from { $from } to { $to }.
pump-accepted = The run ends in { $state }, so the word is accepted.
pump-repeat = { $state } is the first state that is visited twice. Between the two visits, the run goes round a loop.
pump-cut = Cut the word at those visits: `x` leads to { $state }, `y` goes round the loop, and `z` leads on to { $end }.
pump-without = Leave the loop out: `xz = { $word }` still ends in { $end }, and is accepted.
pump-twice = Go round it twice: `xyyz = { $word }` ends in { $end } too.
pump-done = Each `y` leads back to { $state }, so `xy^iz` is accepted for every `i ≥ 0`. And `|xy| ≤ { $states }`, the number of states.
least-title = Least pumping length
least-splits-heading = Splits
least-begin = `p` is a pumping length if each word of `L` with at least `p` symbols is `xyz` with `y ≠ { $epsilon }`, `|xy| ≤ p` and every `xy^iz` in `L`.
least-witness = Is { $length } enough? The word { $word } is in `L` and long enough. We try each of its splits with `|xy| ≤ { $length }`.
least-fails = This split fails with `i = { $times }`: the word { $word } is not in `L`.
least-too-short =
    { $count ->
        [1] Its only split fails
       *[other] All { $count } splits fail
    }, so { $word } cannot be pumped: { $length } is no pumping length, nor is anything less.
least-example = With `p = { $length }`, the first word that is long enough is { $word }. This split keeps every `xy^iz` in `L`.
least-done =
    { $finite ->
        [yes] No word of `L` has length { $length } or more, so nothing needs pumping.
       *[no] A search of the DFA shows that every such word can be pumped.
    } The least pumping length is { $length }.
classes-title = Myhill–Nerode classes
classes-heading = DFA of the classes
classes-table-heading = Separating suffixes
classes-begin = A suffix tells two words apart if it takes just one of them into `L`. We try words shortest first: { $epsilon } opens the first class.
classes-alike = Of symbols that behave alike, we try only the first.
classes-opens = { $word } opens a new class: its row has a suffix that tells it from each earlier one.
classes-joins = No suffix tells { $word } from { $first }, so it joins the class { $class }.
classes-row = Add each symbol to { $first }: { $outcomes }.
classes-outcome =
    { $word } { $new ->
        [yes] opens
       *[no] joins
    } { $class }
classes-closed = Adding a symbol leads to no new class, so there are no others. A class accepts if its words are in `L`.
classes-done =
    { $count ->
        [1] All words are in one class, so one state is enough.
       *[other] The table tells any two of these { $count } words apart, so they are a fooling set: every complete DFA for `L` needs { $count } states.
    }
