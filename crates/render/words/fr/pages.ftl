## A figure in words, for readers who cannot see it

figure-title = { $title }, étape { $step } sur { $total }
alt-states = { $count ->
        [0] Aucun état.
        [1] 1 état : { $items }.
       *[other] { $count } états : { $items }.
    }
alt-starts = { $count ->
        [0] Aucun état initial.
        [1] 1 état initial : { $items }.
       *[other] { $count } états initiaux : { $items }.
    }
alt-accepting = { $count ->
        [0] Aucun état final.
        [1] 1 état final : { $items }.
       *[other] { $count } états finaux : { $items }.
    }
alt-arrows = { $count ->
        [0] Aucune flèche.
        [1] 1 flèche : { $items }.
       *[other] { $count } flèches : { $items }.
    }
alt-arrow = de { $from } à { $to } par { $label }
alt-labelled = { $name }, étiqueté { $label }
alt-mark = { $mark ->
        [source] sert à cette étape
        [both] sert à cette étape, en évidence
        [faded] en gris
        [accepted] marque d’acceptation
        [rejected] marque de rejet
       *[new] en évidence
    }
alt-part = la partie { $part }
alt-columns = Colonnes : { $cells }.
alt-row = Ligne { $number } : { $cells }.
alt-blank = vide
