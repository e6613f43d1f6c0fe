## Union, concatenation, star and power

union-title = Vereinigung
union-opening = Gesucht ist ein NEA für `L(M1) ∪ L(M2)`. Hier sind `M1` (oben) und `M2` (unten).
union-new-start = Ein neuer Startzustand { $state } hat { $epsilon }-Übergänge zu den alten. Er rät, welcher der beiden akzeptieren wird.
union-closing = Dieser NEA akzeptiert `L(M1) ∪ L(M2)`: Ein Wort wird akzeptiert, wenn einer der Teile es akzeptiert.
union-brief = Ein neuer Startzustand mit { $epsilon }-Übergängen zu beiden ergibt einen NEA für `L(M1) ∪ L(M2)`.
concat-title = Konkatenation
concat-opening = Gesucht ist ein NEA für `L(M1) L(M2)`. Hier sind `M1` und dahinter `M2`.
concat-link = { $count ->
        [0] Nichts verbindet { $left } mit { $right }, denn es fehlt ein Endzustand oder ein Start.
       *[other] Von jedem Endzustand von { $left } führt ein { $epsilon }-Übergang zum Start von { $right }.
    }
concat-stop = Die Zustände von { $left } akzeptieren nicht mehr: Es muss noch ein Wort von { $right } folgen.
concat-closing = Dieser NEA akzeptiert `L(M1) L(M2)`: Er rät, wo das erste Wort endet und das zweite beginnt.
concat-brief = Die Endzustände von `M1` gehen mit { $epsilon } zum Start von `M2` und akzeptieren nicht mehr. Das ergibt `L(M1) L(M2)`.
star-title = Kleene-Stern
star-opening = Gesucht ist ein NEA für `L(M)*`. Hier ist `M`.
star-loop-back = { $count ->
        [0] Kein Lauf akzeptiert, also führt nichts zum Start zurück.
       *[other] Von jedem Endzustand führt ein { $epsilon }-Übergang zum Start zurück, damit ein weiteres Wort folgen kann.
    }
star-new-start = Ein neuer Startzustand { $state } geht mit { $epsilon } zum alten. Er akzeptiert, denn ein Stern enthält stets das leere Wort.
star-closing = Dieser NEA akzeptiert `L(M)*`: beliebig viele Wörter von `M` hintereinander, auch keines.
star-brief = { $epsilon }-Übergänge führen von den Endzuständen zurück, und ein neuer Startzustand akzeptiert. Das ergibt `L(M)*`.
power-title = Potenz
power-opening = Gesucht ist ein NEA für `L(M){ $exponent }`. { $count ->
        [1] Hier ist eine Kopie von `M`.
       *[other] Hier sind { $count } Kopien von `M`, genannt `M1`, `M2` und so weiter.
    }
power-new-start = Die Potenz 0 braucht keine Kopie von `M`: Der eine Endzustand { $state } genügt.
power-closing = Dieser NEA akzeptiert `L(M){ $exponent }`: { $count ->
        [0] nur das leere Wort
        [1] die Wörter von `M`
       *[other] genau { $count } Wörter von `M` hintereinander
    }.
power-brief = { $count ->
        [0] Ein Endzustand
        [1] Die eine Kopie
       *[other] Jede Kopie mit { $epsilon } an die nächste zu hängen
    } ergibt einen NEA für `L(M){ $exponent }`.

## Complement and reversal

complement-title = Komplement
complement-panel = DEA für das Komplement
complement-opening = Das Komplement enthält die Wörter über `Σ = { $alphabet }`, die nicht in `L` sind. Wir brauchen einen DEA, in dem jedes Wort genau einen Lauf hat.
complement-opening-brief = Gesucht sind die Wörter über `Σ = { $alphabet }`, die nicht in `L` sind.
complement-copy = Der Automat ist schon deterministisch, also beginnen wir mit einer Kopie.
complement-flip = Endzustände und Nichtendzustände tauschen die Rollen. Die Übergänge bleiben, wie sie sind.
complement-closing = Jedes Wort endet im selben Zustand wie zuvor, mit umgekehrtem Ergebnis. Also akzeptiert dieser DEA genau die Wörter außerhalb von `L`.
complement-brief = In einem vollständigen DEA ergibt das Vertauschen von End- und Nichtendzuständen das Komplement.
reverse-title = Spiegelung
reverse-panel = NEA für `L^R`
reverse-opening = `L^R` enthält die Wörter von `L` rückwärts gelesen. Wir lassen jeden Lauf rückwärts gehen.
reverse-turn = Die Zustände bleiben, und jeder Pfeil wird umgedreht.
reverse-accept = { $count ->
        [0] Es gab keinen Startzustand, also gibt es keinen Endzustand.
       *[other] Ein Rückwärtslauf endet, wo der alte begann: { $count ->
            [1] Zustand { $states } wird Endzustand
           *[other] { $states } werden Endzustände
        }.
    }
reverse-new-start = { $count ->
        [0] Es gab keinen Endzustand, also führt der neue Startzustand { $state } nirgendwohin.
       *[other] Er beginnt, wo der alte endete: Ein neuer Startzustand { $state } geht mit { $epsilon } nach { $states }.
    }
reverse-closing = Jeder akzeptierende Lauf ist nun ein alter rückwärts, also akzeptiert dieser NEA `L^R`.
reverse-brief = Die Pfeile sind umgedreht, der alte Start akzeptiert, und ein neuer Start geht mit { $epsilon } zu den alten Endzuständen.

## The product

product-title = { $operation ->
        [union] Vereinigung mit dem Produktautomaten
        [intersection] Schnitt
       *[difference] Differenz
    }
product-panel = Produktautomat
product-language = `L(M1) { $sign } L(M2)`
product-opening = Für { $language } laufen beide Automaten zugleich: Ein Zustand des Produkts ist ein Paar aus je einem Zustand.
product-start = Das Produkt startet in { $state }, dem Paar der beiden Startzustände.
product-move = { $formula }{ $new ->
        [yes] : ein neues Paar
       *[no] {""}
    }.
product-both = Zeichen { $symbol }: `M1` { $first }, und `M2` { $second }.
product-row = Vom Paar { $state } aus gehen beide gemeinsam: { $moves }.
product-accepting = Ein Paar akzeptiert, wenn { $operation ->
        [union] einer seiner Zustände akzeptiert
        [intersection] beide Zustände akzeptieren
       *[difference] sein erster Zustand akzeptiert und sein zweiter nicht
    }.
product-closing = Das Produkt hat { $count } { $count ->
        [one] erreichbares Paar
       *[other] erreichbare Paare
    } und akzeptiert { $language }. { $complete ->
        [yes] {""}
       *[no] Wo einer stecken bleibt, hat es keinen Übergang.
    }
