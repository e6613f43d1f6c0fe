## The pumping lemma and the Myhill–Nerode classes.

minimal-dfa-heading = Minimaler DEA
pump-title = Pumpen von { $word }
pump-run-heading = Lauf
pump-begin =
    Wir lassen { $minimised ->
        [yes] den minimalen DEA der Sprache
       *[no] den DEA
    } { $word } lesen und notieren jeden besuchten Zustand. Er startet in { $state }.
pump-read = Lies { $symbol }: von { $from } nach { $to }.
pump-accepted = Der Lauf endet in { $state }, also wird das Wort akzeptiert.
pump-repeat = { $state } ist der erste Zustand, der zweimal besucht wird. Zwischen den beiden Besuchen macht der Lauf eine Schleife.
pump-cut = Zerlege das Wort an diesen Besuchen: `x` führt nach { $state }, `y` durchläuft die Schleife, und `z` führt weiter nach { $end }.
pump-without = Lass die Schleife weg: `xz = { $word }` endet weiterhin in { $end } und wird akzeptiert.
pump-twice = Durchlaufe sie zweimal: Auch `xyyz = { $word }` endet in { $end }.
pump-done = Jedes `y` führt zurück nach { $state }, also wird `xy^iz` für jedes `i ≥ 0` akzeptiert. Und `|xy| ≤ { $states }`, die Anzahl der Zustände.
least-title = Kleinste Pumping-Zahl
least-splits-heading = Zerlegungen
least-begin = `p` ist eine Pumping-Zahl, wenn jedes Wort aus `L` mit mindestens `p` Zeichen die Form `xyz` hat, mit `y ≠ { $epsilon }`, `|xy| ≤ p` und jedem `xy^iz` in `L`.
least-witness = Genügt { $length }? Das Wort { $word } liegt in `L` und ist lang genug. Wir prüfen jede seiner Zerlegungen mit `|xy| ≤ { $length }`.
least-fails = Diese Zerlegung scheitert mit `i = { $times }`: Das Wort { $word } liegt nicht in `L`.
least-too-short =
    { $count ->
        [1] Die einzige Zerlegung scheitert
       *[other] Alle { $count } Zerlegungen scheitern
    }, also lässt sich { $word } nicht pumpen: { $length } ist keine Pumping-Zahl, und keine kleinere Zahl ist eine.
least-example = Für `p = { $length }` ist { $word } das erste Wort, das lang genug ist. Bei dieser Zerlegung bleibt jedes `xy^iz` in `L`.
least-done =
    { $finite ->
        [yes] Kein Wort aus `L` hat die Länge { $length } oder mehr, also ist nichts zu pumpen.
       *[no] Eine Suche im DEA zeigt, dass sich jedes solche Wort pumpen lässt.
    } Die kleinste Pumping-Zahl ist { $length }.
classes-title = Myhill-Nerode-Klassen
classes-heading = DEA der Klassen
classes-table-heading = Trennende Suffixe
classes-begin = Ein Suffix trennt zwei Wörter, wenn es genau eines davon zu einem Wort aus `L` ergänzt. Wir prüfen Wörter der Länge nach: { $epsilon } eröffnet die erste Klasse.
classes-alike = Von Zeichen, die sich gleich verhalten, prüfen wir nur das erste.
classes-opens = { $word } eröffnet eine neue Klasse: In seiner Zeile steht zu jeder früheren ein trennendes Suffix.
classes-joins = Kein Suffix trennt { $word } von { $first }, also gehört es zur Klasse { $class }.
classes-row = Hänge jedes Zeichen an { $first } an: { $outcomes }.
classes-outcome =
    { $word } { $new ->
        [yes] eröffnet
       *[no] gehört zu
    } { $class }
classes-closed = Ein weiteres Zeichen führt in keine neue Klasse, also gibt es keine anderen. Eine Klasse akzeptiert, wenn ihre Wörter in `L` liegen.
classes-done =
    { $count ->
        [1] Alle Wörter liegen in einer Klasse, also genügt ein Zustand.
       *[other] Die Tabelle trennt je zwei dieser { $count } Wörter, also braucht jeder vollständige DEA für `L` mindestens { $count } Zustände.
    }
