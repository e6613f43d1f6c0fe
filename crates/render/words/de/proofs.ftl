## Machines as boxes. $first and $second are their labels.

proof-before = Vorher
proof-after = Nachher
proof-box-title = Automat
proof-box-opening = Von { $first } sind nur die Start- und Endzustände zu sehen. Die Punkte stehen für alles Übrige.
proof-union-title = Abschluss unter Vereinigung
proof-union-opening = Gesucht ist ein NEA für `L({ $first }) ∪ L({ $second })`. Nur die Start- und Endzustände der beiden Automaten spielen eine Rolle.
proof-union-start = Ein neuer Startzustand hat { $epsilon }-Übergänge zu den alten. Er rät, welcher Automat akzeptieren wird.
proof-union-closing = Der neue NEA akzeptiert ein Wort genau dann, wenn { $first } oder { $second } es tut, also `L({ $first }) ∪ L({ $second })`.
proof-concat-title = Abschluss unter Konkatenation
proof-concat-opening = Gesucht ist ein NEA für `L({ $first }) L({ $second })`: ein Wort von { $first }, dann ein Wort von { $second }.
proof-concat-link = Von jedem Endzustand von { $first } führt ein { $epsilon }-Übergang dorthin, wo { $second } bisher startete.
proof-concat-stop = Die Zustände von { $first } akzeptieren nicht mehr: Ein Wort von { $second } muss noch folgen.
proof-concat-closing = Der neue NEA rät, wo das Wort von { $first } endet, und akzeptiert daher `L({ $first }) L({ $second })`.
proof-power-title = Potenz
proof-power-opening = Jeder Kasten ist eine Kopie des Automaten und wird eines seiner Wörter lesen.
proof-power-closing = Ein akzeptierender Lauf liest in jedem Kasten ein Wort, also akzeptiert dieser NEA die { $count }. Potenz der Sprache.
proof-star-title = Abschluss unter Stern
proof-star-opening = Gesucht ist ein NEA für `L({ $first })*`: beliebig viele Wörter von { $first } hintereinander, oder keines.
proof-star-back = Von jedem Endzustand führt ein { $epsilon }-Übergang zurück zum Start, damit ein weiteres Wort folgen kann.
proof-star-start = Ein neuer Startzustand akzeptiert das leere Wort. Der alte als Endzustand könnte falsche Wörter zulassen, da Pfeile zu ihm zurückführen können.
proof-star-closing = Der neue NEA rät, wo jedes Wort von { $first } endet, und akzeptiert daher `L({ $first })*`.
proof-reverse-title = Abschluss unter Spiegelung
proof-reverse-opening = Gesucht ist ein NEA für die rückwärts gelesenen Wörter von { $first }. Die Pfeile im Kasten stehen für all seine Pfeile.
proof-reverse-turn = Jeder Pfeil wird umgedreht. Er behält seine Symbole.
proof-reverse-swap = Start- und Endzustände tauschen die Rollen: Ein Lauf beginnt nun dort, wo er bisher endete.
proof-reverse-start = Ein neuer Startzustand tritt an ihre Stelle, mit einem { $epsilon }-Übergang zu jedem früheren Endzustand.
proof-reverse-closing = Jeder akzeptierende Lauf ist nun ein alter in Gegenrichtung, also akzeptiert der neue NEA `L({ $first })^R`.
proof-complement-title = Abschluss unter Komplement
proof-complement-opening = { $first } ist ein vollständiger DEA für die Sprache `L`, also endet jedes Wort in genau einem Zustand. Gesucht sind die Wörter außerhalb von `L`.
proof-complement-swap = Endzustände akzeptieren nicht mehr, alle anderen akzeptieren, auch die hinter den Punkten. Die Pfeile bleiben.
proof-complement-closing = Jedes Wort endet im selben Zustand wie zuvor, mit umgekehrtem Urteil. Der neue DEA akzeptiert also das Komplement von `L`.
proof-single-accept-title = Ein Endzustand genügt
proof-single-accept-opening = { $first } hat mehrere Endzustände. Gesucht ist ein NEA für dieselbe Sprache mit nur einem.
proof-single-accept-link = Ein neuer Endzustand kommt hinzu, mit einem { $epsilon }-Übergang von jedem alten.
proof-single-accept-stop = Die alten akzeptieren nicht mehr: Ein Lauf, der dort endet, kann ohne zu lesen einen Schritt weitergehen.
proof-single-accept-closing = Ein Wort erreicht den neuen Zustand genau dann, wenn { $first } es akzeptiert hat. Die Sprache bleibt also gleich.

## Removing a state of a generalised NFA.

proof-eliminate-title = Einen Zustand eliminieren
proof-eliminate-opening = Jeder Pfeil trägt einen regulären Ausdruck. `q_k` soll wegfallen, ohne dass ein Wort von `q_i` nach `q_j` verloren geht.
proof-eliminate-detour = Ein Weg über `q_k` liest `R1`, dann beliebig oft `R2`, dann `R3`. Das ist `R1R2*R3`.
proof-eliminate-join = Der direkte Pfeil behält `R4` und übernimmt auch diese Wörter: { $regex }.
proof-eliminate-remove = Dasselbe geschieht für jedes solche Paar, auch für `q_i = q_j`. Dann kann `q_k` wegfallen.
proof-eliminate-closing = Von `q_i` nach `q_j` führen dieselben Wörter wie zuvor, mit einem Zustand weniger.

## The pumping lemma.

proof-pump-title = Das Pumping-Lemma
proof-pump-opening = Ein DEA mit `p` Zuständen akzeptiert ein Wort `w` aus mindestens `p` Symbolen. Die Wellenlinie ist sein Lauf.
proof-pump-repeat = Auf den ersten `p` Symbolen macht der Lauf `p + 1` Besuche bei nur `p` Zuständen. Er kehrt also zu einem Zustand `q` zurück.
proof-pump-cut = Wir teilen `w` an diesen beiden Besuchen: `x` führt zu `q`, `y` zurück zu `q` und `z` zum Ende. Dann ist `y ≠ { $epsilon }` und `|xy| ≤ p`.
proof-pump-skip = Ohne die Schleife: Auch `xz` endet in `f` und wird akzeptiert.
proof-pump-twice = Zweimal durch die Schleife: Auch `xyyz` endet in `f` und wird akzeptiert.
proof-pump-closing = Die Schleife kann beliebig oft durchlaufen werden, also wird `xy^iz` für jedes `i ≥ 0` akzeptiert.

## An automaton with regexes on its arrows.

show-generalised = Ein verallgemeinerter NEA: Ein Pfeil liest jedes Wort, auf das sein regulärer Ausdruck passt.

## The computation tree. $count is a number of branches.

tree-panel = Berechnungsbaum
tree-title = Berechnungsbaum von { $word }
tree-root = Start
tree-node = { $state } nach { $level }
tree-start =
    { $count ->
        [0] Es gibt keinen Startzustand, also ist der Baum leer.
       *[other] Der Baum verfolgt alle Möglichkeiten zugleich, mit einer Ebene je gelesenem Symbol. Er beginnt in { $states }.
    }
tree-move = { $from } geht nach { $to }
tree-read = Lies { $symbol }: { $moves }.
tree-read-many = Lies { $symbol }: Jeder Zweig folgt jedem Pfeil dafür, das ergibt { $count } Zweige.
tree-deaths =
    { $count ->
        [one] Der Zweig, der in { $states } war, hat keinen Pfeil für { $symbol } und stirbt.
       *[other] Die Zweige, die in { $states } waren, haben keinen Pfeil für { $symbol } und sterben.
    }
tree-all-die = Lies { $symbol }: Kein Zweig hat einen Pfeil dafür, also geht keiner weiter.
tree-forks =
    { $count ->
        [one] Ein { $epsilon }-Übergang liest nichts, also bleibt sein Zweig nach { $states } auf derselben Ebene.
       *[other] { $epsilon }-Übergänge lesen nichts, also bleiben ihre Zweige nach { $states } auf derselben Ebene.
    }
tree-accepted =
    { $count ->
        [one] { $word } wird akzeptiert: Ein Zweig liest es ganz und endet in einem Endzustand, und einer genügt.
       *[other] { $word } wird akzeptiert: { $count } Zweige lesen es ganz und enden in einem Endzustand. Einer würde genügen.
    }
tree-rejected =
    { $count ->
        [0] { $word } wird verworfen: Kein Zweig liest es ganz.
       *[other] { $word } wird verworfen: Kein Zweig, der es ganz liest, endet in einem Endzustand.
    }
