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
