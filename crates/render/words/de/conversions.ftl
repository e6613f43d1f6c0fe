## Regex to NFA

sipser-title = Vom regulären Ausdruck zum NEA
thompson-title = Thompson-Konstruktion
glushkov-title = Glushkov-Konstruktion
nfa-spelled-out = Zuerst werden die Abkürzungen ausgeschrieben; es bleiben Vereinigung, Konkatenation und Stern.
nfa-closing = Der NEA ist fertig. Er hat { $count } { $count ->
        [one] Zustand
       *[other] Zustände
    } und akzeptiert genau die Wörter des Ausdrucks.
nfa-symbol = Das Zeichen { $part }: zwei Zustände und ein Übergang, der es liest.
nfa-class = Die Klasse { $part }: zwei Zustände und ein Übergang, der jedes ihrer Zeichen liest.
nfa-leaves = Jeder kleinste Teil des Ausdrucks bekommt einen eigenen NEA.
sipser-epsilon = Das leere Wort { $epsilon }: ein Zustand, der sofort akzeptiert.
thompson-epsilon = Das leere Wort { $epsilon }: zwei Zustände und ein Übergang, der nichts liest.
sipser-empty-set = Die leere Menge `∅`: ein Zustand, der nicht akzeptiert.
thompson-empty-set = Die leere Menge `∅`: zwei Zustände ohne Weg vom einen zum anderen.
sipser-union = Vereinigung von { $left } und { $right }: Ein neuer Startzustand hat { $epsilon }-Übergänge zu beiden Starts und rät so den passenden.
thompson-union = Vereinigung von { $left } und { $right }: Ein neuer Start hat { $epsilon }-Übergänge zu beiden Starts, und beide Enden führen in einen neuen Endzustand.
sipser-loop-back = Stern von { $right }: { $count ->
        [0] Dieser NEA hat keinen Endzustand, also führt nichts zurück.
       *[other] Von jedem Endzustand dieses NEA führt ein { $epsilon }-Übergang zu seinem Start zurück, zum Wiederholen.
    }
sipser-star = Ein Stern enthält auch das leere Wort: Ein neuer Startzustand akzeptiert und führt mit { $epsilon } zum alten Start.
thompson-star = Stern von { $right }: Der NEA bekommt einen neuen Start und ein neues Ende. Ein { $epsilon }-Übergang wiederholt ihn, einer überspringt ihn.
sipser-link = Konkatenation: { $count ->
        [0] Der NEA für { $left } hat keinen Endzustand, also führt nichts zu dem für { $right }.
       *[other] Von jedem Endzustand des NEA für { $left } führt ein { $epsilon }-Übergang zum Start des NEA für { $right }.
    }
sipser-stop = { $count ->
        [0] Kein Endzustand entfällt
        [1] Der markierte Zustand ist kein Endzustand mehr
       *[other] Die markierten Zustände sind keine Endzustände mehr
    }: Auf ein Wort aus { $left } muss noch eines aus { $right } folgen.
thompson-merge = Konkatenation: Das Ende des NEA für { $left } und der Start des NEA für { $right } werden ein Zustand.
sipser-brief = { $operator ->
        [union] Die Vereinigung { $part }: Ein neuer Startzustand hat { $epsilon }-Übergänge zu den Teilen.
        [star] Der Stern { $part }: { $epsilon }-Übergänge führen zurück, und ein neuer Startzustand akzeptiert.
       *[concat] Die Konkatenation { $part }: { $epsilon }-Übergänge verbinden die Teile, und nur der letzte akzeptiert.
    }
thompson-brief = { $operator ->
        [union] Die Vereinigung { $part }: neuer Start und neues Ende, mit { $epsilon }-Übergängen durch jeden Teil.
        [star] Der Stern { $part }: neuer Start und neues Ende, mit { $epsilon }-Übergängen zum Wiederholen und Überspringen.
       *[concat] Die Konkatenation { $part }: Das Ende eines Teils wird zum Start des nächsten.
    }
glushkov-positions = Wir nummerieren die Zeichen. Jedes bekommt einen Zustand: Es wurde gerade gelesen. Dazu kommt der Startzustand.
glushkov-follow = { $star ->
        [yes] Wenn der Stern wiederholt
       *[no] In dieser Konkatenation
    } { $count ->
        [one] kann
       *[other] können
    } { $first } auf { $last } folgen. Ein Übergang liest das Zeichen seines Zielzustands.
glushkov-follow-brief = Wo ein Zeichen auf ein anderes folgen kann, verbindet ein Übergang ihre Zustände. Er liest das spätere Zeichen.
glushkov-first = { $count ->
        [0] Kein Wort beginnt mit einem Zeichen, also verlässt kein Übergang den Start.
        [1] { $first } kann am Anfang stehen, also führt der Start in seinen Zustand.
       *[other] { $first } können am Anfang stehen, also führt der Start in ihre Zustände.
    }
glushkov-last = { $count ->
        [0] Kein Wort endet mit einem Zeichen.
        [1] { $last } kann am Ende stehen, also akzeptiert sein Zustand.
       *[other] { $last } können am Ende stehen, also akzeptieren ihre Zustände.
    } { $nullable ->
        [yes] Der Start akzeptiert, denn der Ausdruck enthält das leere Wort.
       *[no] {""}
    }

## Closures, and removing ε-moves

closure-title = { $epsilon }-Hüllen
closure-column-of = von
closure-begin = Die { closure-name } von { $set } enthält { $set } selbst, ganz ohne Übergang.
closure-round = Von { $from } aus erreicht ein weiterer { $epsilon }-Übergang { $to }.
closure-done = { $formula }: Kein { $epsilon }-Übergang führt aus dieser Menge hinaus.
closure-whole = { $formula }: { $set } selbst und alles, was { $epsilon }-Übergänge von dort erreichen.
closure-of-sets = Die Hülle einer Zustandsmenge ist die Vereinigung der Hüllen ihrer Elemente.
remove-epsilon-title = Entfernen der { $epsilon }-Übergänge
remove-epsilon-opening = { $any ->
        [yes] Um ohne { $epsilon }-Übergänge auszukommen, übernimmt jeder Zustand, was seine { closure-name } kann.
       *[no] Dieser Automat hat keine { $epsilon }-Übergänge und bleibt, wie er ist.
    }
remove-epsilon-gains = { $formula }, also erhält Zustand { $state } { $count ->
        [0] keinen neuen Übergang
        [1] einen Übergang { $moves }
       *[other] { $few ->
            [yes] Übergänge { $moves }
           *[no] die markierten Übergänge dieser Zustände
        }
    }.
remove-epsilon-move = mit { $symbol } nach { $state }
remove-epsilon-accepts = Er wird Endzustand, wie { $state }.
remove-epsilon-drop = Die { $epsilon }-Übergänge tragen nichts mehr bei und können entfallen.
remove-epsilon-brief = Jeder markierte Zustand erhält die Übergänge seiner { closure-name } und akzeptiert, wenn sie einen Endzustand enthält. Die { $epsilon }-Übergänge entfallen.
remove-epsilon-closing = Dieser NEA hat keine { $epsilon }-Übergänge und akzeptiert dieselben Wörter. { $unreachable ->
        [0] {""}
        [1] Der blasse Zustand ist unerreichbar.
       *[other] Die blassen Zustände sind unerreichbar.
    }

## The subset construction

subset-title = Potenzmengenkonstruktion
subset-column = Teilmenge
subset-opening = Jeder Zustand des DEA steht für eine Menge von Zuständen, in denen der NEA sein kann.
subset-closures-first = Zuerst bestimmen wir, wohin { $epsilon }-Übergänge führen.
subset-closures-rest = Jeder andere Zustand ist seine eigene Hülle.
subset-all = Der NEA hat { $count } { $count ->
        [one] Zustand
       *[other] Zustände
    }, also gibt es { $power } Teilmengen. { $every ->
        [yes] Jede
       *[no] Jede, von der aus ein Wort akzeptiert wird,
    } ist ein Zustand des DEA.
subset-start = Der DEA startet in { $formula }: wo der NEA startet{ $closed ->
        [yes] , und alles, was { $epsilon }-Übergänge von dort erreichen
       *[no] {""}
    }.
subset-read-first = Für { $cell } zuerst der Übergang.
subset-move = { $formula }{ $outcome ->
        [new] : ein neuer Zustand
        [dead] : Von dort wird nichts akzeptiert, der Übergang entfällt
       *[known] {""}
    }.
subset-moves = Liest der NEA { $symbol }, so geht er { $moves }.
subset-from-to = von Zustand { $state } nach { $set }
subset-many-moves = Liest der NEA { $symbol }, so geht er über die markierten Pfeile nach { $set }.
subset-no-move = Kein Zustand in { $set } hat einen Übergang, der { $symbol } liest.
subset-from-nothing = Ohne aktiven Zustand kommt der NEA nie mehr weiter.
subset-row = Die Zeile von { $state }: { $count ->
        [0] Kein Übergang führt zu einem akzeptierten Wort
       *[other] Es geht { $moves }
    }.
subset-accepting = Eine Teilmenge akzeptiert, wenn sie { $count ->
        [1] den Endzustand { $state }
       *[other] einen Endzustand
    } des NEA enthält.
subset-closing = Alle Zeilen sind gefüllt, der DEA ist fertig. { $all ->
        [yes] Alle { $power } Teilmengen wurden gebraucht.
       *[no] Nur { $needed } der { $power } Teilmengen { $needed ->
            [one] wurde
           *[other] wurden
        } gebraucht.
    } { $faded ->
        [0] {""}
       *[other] Was blass ist, ist unerreichbar.
    }
subset-closing-brief = Eine Teilmenge akzeptiert, wenn sie einen Endzustand des NEA enthält. Wörter erreichen { $needed } der { $power } Teilmengen.

## Minimisation

minimize-title = Minimierung
minimize-panel = { $complete ->
        [yes] Minimaler DEA
       *[no] Minimaler partieller DEA
    }
minimize-opening = Zwei Zustände lassen sich verschmelzen, wenn kein Wort sie trennt, also nur von einem der beiden aus akzeptiert wird.
minimize-merge = { $count ->
        [0] Keine zwei Zustände sind äquivalent, also wird nichts verschmolzen.
        [1] Die Zustände { $states } werden zu einem verschmolzen, mit den Übergängen eines beliebigen davon.
       *[other] Jede Klasse äquivalenter Zustände wird ein Zustand, mit den Übergängen eines beliebigen Mitglieds.
    }
minimize-dead-dropped = Der Fangzustand entfällt.
minimize-one-state = Das Ergebnis hat einen Zustand, und kein Automat mit Startzustand hat weniger.
minimize-closing = { $kind ->
        [partial] Kein partieller DEA ist kleiner; ein vollständiger braucht noch den Fangzustand.
        [unreachable] Mehr lässt sich nicht verschmelzen.
       *[complete] Kein DEA ist kleiner.
    } Je zwei Zustände trennt ein Wort, etwa { $first } und { $second } das Wort { $word }.
partition-title = Blöcke
partition-column = Block
partition-column-new = neuer Block
partition-first-round = Runde 0: { $count ->
        [0] Alle Zustände akzeptieren oder keiner, also bilden sie einen Block.
       *[other] Das leere Wort { $epsilon } trennt die Endzustände von den übrigen. Das ergibt zwei Blöcke.
    }
partition-round = Runde { $round }: Wir notieren, in welchem Block jeder Übergang endet. Zustände bleiben nur zusammen, wenn diese Blöcke übereinstimmen.
partition-split = Block { $block } zerfällt in { $parts }. Mit { $symbol } geht Zustand { $first } nach { $first_to }, Zustand { $second } aber nach { $second_to }: Das Wort { $word } trennt sie.
partition-round-brief = Runde { $round }: { $count ->
        [one] Block { $blocks } zerfällt, denn die Übergänge seiner
       *[other] Die Blöcke { $blocks } zerfallen, denn die Übergänge ihrer
    } Zustände enden in verschiedenen Blöcken.
partition-stable = Runde { $round }: In jedem Block enden die Übergänge in denselben Blöcken. Nichts zerfällt, also trennt kein Wort zwei Zustände eines Blocks.
pairs-title = Zustandspaare
pairs-opening = Die Tabelle hat ein Feld für jedes Zustandspaar. Finden wir ein Wort, das ein Paar trennt, tragen wir es dort ein.
pairs-first-round = Runde 0: { $count ->
        [0] Alle Zustände akzeptieren oder keiner, also trennt das leere Wort kein Paar.
       *[other] Das leere Wort { $epsilon } trennt jeden Endzustand von jedem Nichtendzustand.
    }
pairs-round = Runde { $round }: Mit { $symbol } gehen die Zustände { $first } und { $second } in die schon getrennten Zustände { $first_to } und { $second_to }. Also trennt sie das Wort { $word }.
pairs-round-brief = Runde { $round }: Ein Zeichen führt { $count ->
        [one] das markierte Paar
       *[other] jedes markierte Paar
    } in ein schon getrenntes. Dieses Zeichen, gefolgt von dessen Wort, trennt es.
pairs-stable = { $count ->
        [0] Jedes Feld hat sein Wort, also sind keine zwei Zustände äquivalent.
       *[other] Runde { $round } findet nichts Neues, also trennt kein Wort die übrigen Paare: { $classes }.
    }

## State elimination

eliminate-title = Zustandselimination
eliminate-opening = Für einen regulären Ausdruck entfernen wir die Zustände nacheinander; Ausdrücke an den Pfeilen ersetzen sie.
eliminate-opening-brief = Der verallgemeinerte NEA: Kein Pfeil führt in den Start { $start }, keiner aus dem einzigen Endzustand { $accept }, und jeder trägt einen Ausdruck.
eliminate-stand-in = Ein anderer Automat für dieselbe Sprache ergibt einen kürzeren Ausdruck: { $source ->
        [minimal] der minimale DEA ohne Fangzustand
        [reversed] der minimale DEA der gespiegelten Sprache, umgedreht
        [thinned] der minimale DEA, zu einem NEA ausgedünnt
       *[both] der minimale DEA der gespiegelten Sprache, ausgedünnt und umgedreht
    }.
eliminate-ends = { $added ->
        [both] In den neuen Start { $start } führt kein Pfeil, aus dem neuen Endzustand { $accept } keiner hinaus. { $epsilon }-Übergänge verbinden sie mit den alten.
        [start] In den Start darf kein Pfeil führen, also geht ein neuer Start { $start } mit { $epsilon } zum alten.
        [accept] Es darf nur einen Endzustand geben, ohne Pfeil hinaus: Die alten gehen mit { $epsilon } in den neuen, { $accept }.
       *[none] In den Start { $start } führt kein Pfeil, aus dem einzigen Endzustand { $accept } keiner hinaus. Es fehlt also kein Zustand.
    }
eliminate-joined = Übergänge zwischen denselben zwei Zuständen werden vereinigt, sodass jeder Pfeil einen Ausdruck trägt.
eliminate-useless = Kein Weg vom Start zum Endzustand führt über Zustand { $state }, also entfällt er ersatzlos.
eliminate-mark = Wir eliminieren Zustand { $state }. Bei { $ins ->
        [1] einem Pfeil
       *[other] { $ins } Pfeilen
    } hinein und { $outs ->
        [1] einem
       *[other] { $outs }
    } hinaus { $ways ->
        [1] braucht ein Weg
       *[other] brauchen { $ways } Wege
    } eine Umgehung.
eliminate-fold = Die Schleife an Zustand { $state } ist beliebig oft möglich; { $star } an { $count ->
        [1] dem
       *[other] jedem
    } eingehenden Pfeil ersetzt sie{ $few ->
        [yes] : { $formulas }
       *[no] {""}
    }.
eliminate-bypass = { $closed ->
        [yes] Eine neue Schleife
       *[no] Ein neuer Pfeil
    } umgeht { $path }: { $formula }.
eliminate-bypass-joined = Der Weg { $path } wird mit { $closed ->
        [yes] der vorhandenen Schleife
       *[no] dem vorhandenen Pfeil
    } vereinigt: { $formula }.
eliminate-simplify = Ein einfacherer Ausdruck hat dieselben Wörter: { $formula }.
eliminate-remove = Kein Weg braucht Zustand { $state } mehr, also entfällt er samt Pfeilen. Die Sprache bleibt dieselbe.
eliminate-brief = Zustand { $state } entfällt. { $ways ->
        [1] Der Weg
       *[other] Jeder Weg
    } über ihn wird `R1R2*R3`{ $union }`R4`: Pfeil hinein, Schleife und Pfeil hinaus, oder der bisherige Pfeil.
eliminate-closing = { $empty ->
        [yes] Kein Weg führt vom Start zum Endzustand, der Ausdruck ist die leere Menge
       *[no] Ein Pfeil bleibt übrig, und er trägt den gesuchten Ausdruck
    }{ $short ->
        [yes] : { $regex }
       *[no] {""}
    }.
eliminate-rewrite = Umformen erhält die Sprache und kürzt den Ausdruck von { $before } Zeichen auf { $after }.
eliminate-long = ein Ausdruck mit { $count } Zeichen
