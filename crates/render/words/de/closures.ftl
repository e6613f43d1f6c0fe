## Homomorphisms, quotients, parts of words and the shuffle.

automaton-for = Automat für { $language }
automaton-accepts = Dieser Automat akzeptiert { $language }.
map-title =
    { $inverse ->
        [yes] Inverser Homomorphismus
       *[no] Homomorphismus
    }
map-begin =
    { $inverse ->
        [yes] { $language } enthält die Wörter, deren Bilder in `L` liegen. Die Zustände bleiben, und ein Zeichen soll wie sein Bild wirken.
       *[no] { $language } enthält die Bilder der Wörter aus `L`. Die Zustände bleiben, und jeder Pfeil soll das Bild seines Zeichens lesen.
    }
map-kept = Die Übergänge, die `h` nicht ändert, bleiben, wie sie sind.
map-arrow =
    Der Übergang mit { $symbol } von { $from } nach { $to } wird zu { $length ->
        [0] einem { $epsilon }-Übergang
        [1] einem Übergang mit { $word }
       *[other] einem Weg, der { $word } liest
    }.
map-symbol =
    Jeder Übergang mit { $symbol } wird zu { $length ->
        [0] einem { $epsilon }-Übergang
        [1] einem Übergang mit { $word }
       *[other] einem Weg, der { $word } liest
    }.
map-follow =
    { $count ->
        [0] Das Bild { $word } führt von { $from } nirgendwohin, also erhält { $from } keinen Übergang mit { $symbol }.
       *[other] Das Bild { $word } führt von { $from } nach { $to }, also auch { $symbol }.
    }
map-follow-all =
    { $count ->
        [0] Kein Bild führt von { $from } weiter, also erhält er keinen Übergang mit einem Zeichen.
       *[other] Von { $from } führt jedes Zeichen dorthin, wohin sein Bild führt.
    }
cut-title =
    { $part ->
       *[prefix] Präfixe
        [suffix] Suffixe
        [substring] Teilwörter
        [right] Rechtsquotient
        [left] Linksquotient
    }
cut-language =
    { $part ->
       *[prefix] die Präfixe von `L`
        [suffix] die Suffixe von `L`
        [substring] die Teilwörter von `L`
        [right] `L1/L2`
        [left] `L2\L1`
    }
cut-begin =
    { $part ->
       *[prefix] Ein Präfix bleibt von einem Wort aus `L`, wenn man ein Ende abschneidet.
        [suffix] Ein Suffix bleibt von einem Wort aus `L`, wenn man einen Anfang abschneidet.
        [substring] Ein Teilwort bleibt von einem Wort aus `L`, wenn man Anfang und Ende abschneidet.
        [right] `L1/L2` enthält, was von einem Wort aus `L1` bleibt, wenn man hinten ein Wort aus `L2` abschneidet.
        [left] `L2\L1` enthält, was von einem Wort aus `L1` bleibt, wenn man vorn ein Wort aus `L2` abschneidet.
    } Zustände und Pfeile bleiben.
cut-word =
    { $quotient ->
        [yes] Wort aus `L2`
       *[no] Wort
    }
cut-back =
    { $found ->
       *[yes] { $word } ist ein { $noun }, das von { $state } in einen alten Endzustand führt. Also akzeptiert { $state }.
        [no] Kein { $noun } führt von { $state } in einen alten Endzustand. Also akzeptiert { $state } nicht.
    }
cut-front =
    { $found ->
       *[yes] { $word } ist ein { $noun }, das von einem alten Startzustand nach { $state } führt. Also ist { $state } ein Startzustand.
        [no] Kein { $noun } führt von einem alten Startzustand nach { $state }. Also ist { $state } kein Startzustand.
    }
cut-back-all = Ein Zustand akzeptiert, wenn ein { $noun } von ihm in einen alten Endzustand führt.
cut-front-all = Ein Zustand ist Startzustand, wenn ein { $noun } von einem alten Startzustand zu ihm führt.
shuffle-title = Shuffle-Produkt
shuffle-begin = Das Shuffle-Produkt verzahnt je ein Wort beider Sprachen. Ein Zustand ist ein Paar, und immer zieht nur eine Seite. Paare von Startzuständen starten.
shuffle-move =
    Mit { $symbol } geht { $machine } von { $old } nach { $new }, während der andere wartet: { $fresh ->
        [yes] { $from } führt zu einem neuen Paar, { $to }
       *[no] { $from } führt zu { $to }
    }.
shuffle-row = Von { $from } aus macht eine Seite einen ihrer Übergänge, während die andere wartet.
shuffle-accepting = Ein Paar akzeptiert, wenn beide Zustände akzeptieren, denn beide Wörter müssen vollständig sein.
shuffle-done =
    Das Shuffle-Produkt hat { $count ->
        [1] ein erreichbares Paar
       *[other] { $count } erreichbare Paare
    } und akzeptiert jede Verzahnung eines Wortes von `M1` mit einem von `M2`.
