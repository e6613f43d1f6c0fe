## Derivatives, Arden's equations, Kleene's tables and Brzozowski's minimisation.

derivatives-title = Ableitungen
derivatives-regex-heading = Ausdruck
derivative-of = `D{ $symbol }({ $regex })`
derivatives-begin = Ein Zustand ist ein regulärer Ausdruck: Er beschreibt, was noch folgen darf. Wir beginnen mit dem ganzen Ausdruck, { $state }.
derivatives-move =
    Die Ableitung von { $from } nach { $symbol } beschreibt, was auf { $symbol } folgen darf. { $outcome ->
        [new] Sie ist ein neuer Zustand, { $to }.
       *[old] Sie ist das schon bekannte { $to }.
        [none] Sie ist `∅`, also gibt es keinen Übergang.
    }
derivatives-row =
    Leite { $from } nach jedem Zeichen ab. { $count ->
        [0] Keine Ableitung ist neu.
        [1] { $states } ist neu.
       *[other] { $states } sind neu.
    }
derivatives-accepting =
    Ein Zustand akzeptiert, wenn sein Ausdruck { $epsilon } enthält, denn dann darf das Wort enden. { $count ->
        [0] Das gilt für keinen.
       *[other] Das gilt für { $states }.
    }
derivatives-done =
    Es gibt keine neue Ableitung mehr. Der DEA hat { $count ->
        [1] einen Zustand
       *[other] { $count } Zustände
    } und akzeptiert genau die Sprache des Ausdrucks.
arden-title = Ardens Methode
arden-heading = Gleichungen
arden-begin = Jeder Zustand erhält eine Variable für die Wörter, die von ihm aus akzeptiert werden.
arden-without-epsilon = Ardens Lemma versagt bei einem Zyklus aus { $epsilon }-Übergängen, also entfernen wir diese zuerst. Jeder Zustand akzeptiert dieselben Wörter wie zuvor.
arden-equation =
    { $variable } hat einen Term je Pfeil aus { $state }: die Beschriftung, dann die Variable des Ziels. { $accepting ->
        [yes] Da { $state } akzeptiert, kommt { $epsilon } hinzu.
       *[no] { $state } akzeptiert nicht.
    }
arden-equations = Eine Gleichung hat einen Term je Pfeil aus ihrem Zustand, dazu { $epsilon }, wenn er akzeptiert.
arden-unreachable =
    Kein Wort führt nach { $states }, also brauchen wir { $count ->
        [1] diese Gleichung
       *[other] diese Gleichungen
    } nicht.
arden-dead =
    Von { $states } aus wird kein Wort akzeptiert, also { $count ->
        [1] ist diese Variable
       *[other] sind diese Variablen
    } `∅`, und jeder Term mit `∅` entfällt.
arden-solve = { $variable } steht auf beiden Seiten. Nach Ardens Lemma hat `X = AX { $union } B` die Lösung `A*B`; hier ist `A = { $repeated }`.
arden-before = Vorher: { $equation }
arden-substitute = Ersetze { $variable } in der Gleichung für { $into } durch seine rechte Seite und fasse die Terme zusammen.
arden-variable =
    { $solved ->
        [yes] Löse mit Ardens Lemma nach { $variable } auf.
       *[no] { $variable } steht nicht auf seiner rechten Seite.
    } { $count ->
        [0] Es kommt sonst nirgends vor.
       *[other] Setze es in { $others } ein.
    }
arden-done =
    { $count ->
        [0] Es gibt keinen Startzustand, also ist die Sprache leer.
        [1] Die Sprache ist, was der Startzustand akzeptiert, und seine Lösung enthält keine Variable mehr.
       *[other] Die Sprache ist die Vereinigung der Lösungen für die Startzustände.
    }
kleene-title = Kleenes Methode
kleene-begin = Nummeriere die Zustände. { $cell } soll die Wörter beschreiben, die von `i` nach `j` führen, ohne einen Zustand über `k` dazwischen.
kleene-base = Für `k = 0` liegt kein Zustand dazwischen: Eine Zelle enthält die Beschriftung des Pfeils von Zeile zu Spalte, die Diagonale auch { $epsilon }.
kleene-round =
    Wege dürfen nun auch durch Zustand { $state } führen. { $count ->
        [0] Keine Zelle ändert sich.
        [1] Eine Zelle ändert sich.
       *[other] { $count } Zellen ändern sich.
    }
kleene-needed = Wir behalten nur die Zellen, die das Ergebnis braucht.
kleene-cell = Von { $from } nach { $to }: wie bisher, oder nach { $through }, beliebig oft dorthin zurück, und weiter nach { $to }.
kleene-done = Nun darf ein Weg jeden Zustand benutzen. Die Sprache ist die Vereinigung der Zellen von einem Start- zu einem Endzustand.
brzozowski-title = Brzozowskis Minimierung
brzozowski-begin = Wir kehren den Automaten um und determinisieren ihn, und dann tun wir beides noch einmal.
brzozowski-reverse = Kehre { $machine } um: Drehe jeden Pfeil um und vertausche Start- und Endzustände. Es kommt kein Zustand hinzu.
brzozowski-start = Determinisiere { $machine }. Die erste Teilmenge enthält alle Zustände, in denen er starten kann.
brzozowski-row =
    { $count ->
        [0] Von { $state } führt kein Zeichen zu einer Teilmenge, die noch akzeptieren kann.
       *[other] Folge jedem Zeichen von den Zuständen in { $state } aus: { $moves }.
    }
brzozowski-backward = Die Potenzmengenkonstruktion liefert { $machine }, einen DEA für die rückwärts gelesenen Wörter aus `L`. Jeder seiner Zustände ist erreichbar.
brzozowski-done = { $machine } akzeptiert `L` und ist minimal: Jeder Zustand von { $reversed } akzeptiert Wörter, die kein anderer akzeptiert, also sind keine zwei Teilmengen äquivalent.
