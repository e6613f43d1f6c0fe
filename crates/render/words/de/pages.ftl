## A figure in words, for readers who cannot see it

figure-title = { $title }, Schritt { $step } von { $total }
alt-states = { $count ->
        [0] Kein Zustand.
        [1] 1 Zustand: { $items }.
       *[other] { $count } Zustände: { $items }.
    }
alt-starts = { $count ->
        [0] Kein Startzustand.
        [1] 1 Startzustand: { $items }.
       *[other] { $count } Startzustände: { $items }.
    }
alt-accepting = { $count ->
        [0] Kein Endzustand.
        [1] 1 Endzustand: { $items }.
       *[other] { $count } Endzustände: { $items }.
    }
alt-arrows = { $count ->
        [0] Kein Pfeil.
        [1] 1 Pfeil: { $items }.
       *[other] { $count } Pfeile: { $items }.
    }
alt-arrow = von { $from } nach { $to } mit { $label }
alt-labelled = { $name }, beschriftet mit { $label }
alt-mark = { $mark ->
        [source] in diesem Schritt benutzt
        [both] in diesem Schritt benutzt und hervorgehoben
        [faded] blass
        [accepted] als akzeptiert markiert
        [rejected] als verworfen markiert
       *[new] hervorgehoben
    }
alt-part = der Teil { $part }
alt-columns = Spalten: { $cells }.
alt-row = Zeile { $number }: { $cells }.
alt-blank = leer

## The page of a sequence

page-no-script = Diese Seite braucht JavaScript, um ihre Schritte zu zeigen.
page-sequences = Abschnitte
page-tables = Tabellen
page-steps = Schritte
page-step = Schritt
page-position = Schritt { $step } von { $total }
page-previous = Voriger Schritt
page-next = Nächster Schritt
page-link = Ein Link zu diesem Schritt
page-full-screen = Vollbild
page-try = Ein Wort ausprobieren
page-run = Starten
page-unread = Ein Zeichen zurück
page-read = Ein Zeichen lesen
play-invite = Geben Sie ein Wort ein und sehen Sie zu, wie der Automat es liest.
play-alphabet = über { $alphabet }{ $spaced ->
        [yes] , mit Leerzeichen zwischen den Zeichen
       *[no] {""}
    }
play-at-start = Am Anfang { $where }.
play-after = Nach { $symbol }, Zeichen { $position } von { $length }, { $where }.
play-in = ist er in { $states }
play-nowhere = ist kein Zustand aktiv
play-foreign = { $symbol } ist nicht im Alphabet.
play-accepts = Akzeptiert { $word }.
play-rejects = Verwirft { $word }.
play-word = das Wort
play-empty-word = das leere Wort

## The gallery of a batch

gallery-title = Abbildungen
gallery-lead = { $sequences } { $sequences ->
        [one] Bildfolge
       *[other] Bildfolgen
    } aus { $examples } { $examples ->
        [one] Beispiel
       *[other] Beispielen
    }. Wählen Sie eine zum Durchblättern.
gallery-search = Suchen
gallery-frame = Dieses Bild
gallery-close = Schließen
gallery-steps = { $count } { $count ->
        [one] Schritt
       *[other] Schritte
    }
gallery-slides = Folien
gallery-failed = Fehlgeschlagen: { $reason }
gallery-warning = Warnung: { $reason }
