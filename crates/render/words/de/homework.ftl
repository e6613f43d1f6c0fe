## Repair: a word that goes wrong, the edits, and the word going right

repair-title = Korrektur
repair-mistake = { $belongs ->
        [yes] Die Antwort verwirft { $word }, sollte es aber akzeptieren.
       *[no] Die Antwort akzeptiert { $word }, sollte es aber verwerfen.
    }
repair-aim = Zu beheben: { $word } soll { $belongs ->
        [yes] akzeptiert
       *[no] verworfen
    } werden
repair-start = Das kürzeste falsch behandelte Wort ist { $word }: { $machine } { $does }.
repair-fate = { $fate ->
        [accepted] endet in { $states } und wird akzeptiert
        [stuck] bleibt in { $states } stecken und wird verworfen
       *[rejected] endet in { $states } und wird verworfen
    }
repair-wrong = Das Wort { $word } { $fate }. Das ist falsch.
repair-right = Jetzt stimmt es: { $word } { $fate }.
repair-right-regex = Jetzt wird { $word } { $verdict }, wie es sein soll.
repair-numbered = Änderung { $number } von { $total }. { $edit }
repair-done = { $count ->
        [0] Die Antwort ist richtig: Sie akzeptiert genau die verlangten Wörter.
        [1] Mit dieser einen Änderung stimmt die Antwort für jedes Wort.
       *[other] Mit diesen { $count } Änderungen stimmt die Antwort für jedes Wort.
    }
repair-fewest = Weniger genügen nicht.
repair-unused = { $count ->
        [one] Zustand { $states } wird
       *[other] Die Zustände { $states } werden
    } nicht mehr gebraucht.
repair-none = Eine Korrektur mit wenigen Änderungen wurde nicht gefunden.
repair-regex = Ausdruck
repair-row = { $number ->
        [0] Antwort
       *[other] Änderung { $number }
    }

## Edits

edit-redirect = Der Übergang von { $from } mit { $symbol } muss nach { $to } statt nach { $old } führen.
edit-add-move = Ein Übergang von { $from } mit { $symbol } nach { $to } kommt hinzu.
edit-remove-move = Der Übergang von { $from } mit { $symbol } nach { $to } entfällt.
edit-flip = { $accepting ->
        [yes] { $state } wird Endzustand.
       *[no] { $state } ist kein Endzustand mehr.
    }
edit-move-start = Startzustand wird { $state } statt { $old }.
edit-add-state = Ein { $accepting ->
        [yes] Endzustand
       *[no] Zustand
    } { $state } kommt hinzu{ $count ->
        [0] {"."}
       *[other] ; er führt { $moves }.
    }
edit-regex = { $change ->
        [insert] Man fügt { $piece } ein
        [delete] Man streicht { $piece }
        [replace] Man ersetzt { $piece } durch { $other }
       *[regroup] Man klammert anders
    }: Aus { $old } wird { $new }.
edit-piece = { $piece ->
        [union] eine Vereinigung
        [star] einen Stern
        [empty] die Alternative { $epsilon }
       *[repeat] eine Wiederholung
    }

## Hints, which point to a place and give no edit away

hint-states = Prüfen Sie { $count ->
        [one] den Zustand
       *[other] die Zustände
    } { $states }.
hint-memory = Der Automat muss sich mehr merken als bisher.
hint-part = Prüfen Sie den Teil { $part }.
hint-whole = Prüfen Sie, wie die Teile zusammengesetzt sind.
hint-afresh = Keine kleine Änderung behebt das; gehen Sie noch einmal von der Aufgabe aus.
hint-words = Verfolgen Sie jede Wahl, die der Automat bei { $word } hat.

## Generated questions

exercise-nfa = Konstruieren Sie einen NEA für diesen regulären Ausdruck.
exercise-dfa = Wandeln Sie diesen NEA mit der Potenzmengenkonstruktion in einen DEA um.
exercise-minimize = Minimieren Sie diesen DEA.
exercise-regex = Bestimmen Sie durch Zustandselimination einen regulären Ausdruck für die Sprache dieses Automaten.
exercise-design = Entwerfen Sie einen DEA für die folgende Sprache. { $language }.
exercise-words = Welche dieser Wörter akzeptiert der Automat? Zählen Sie sie auf.

## Problem sheets, and the page that a student gets back

sheet-title = { $solutions ->
        [yes] Lösungen
       *[no] Übungsblatt
    }
sheet-question = Aufgabe { $number }
sheet-points = { $points } { $one ->
        [yes] Punkt
       *[no] Punkte
    }
sheet-solution = Lösung
marks-verdict = { $verdict ->
        [right] richtig
        [wrong] falsch
       *[unreadable] nicht lesbar
    }
marks-no-file = Keine Datei beantwortet diese Aufgabe. Ihr Name muss auf { $name } enden.
marks-stray = { $file } gehört zu keiner Aufgabe.
