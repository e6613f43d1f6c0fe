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

## The page of a sequence

page-no-script = Cette page a besoin de JavaScript pour afficher ses étapes.
page-sequences = Séquences
page-tables = Tables
page-steps = Étapes
page-step = Étape
page-position = Étape { $step } sur { $total }
page-previous = Étape précédente
page-next = Étape suivante
page-link = Un lien vers cette étape
page-full-screen = Plein écran
page-try = Essayez un mot
page-run = Lancer
page-unread = Reculer d’un symbole
page-read = Lire un symbole
play-invite = Tapez un mot et regardez l’automate le lire.
play-alphabet = sur { $alphabet }{ $spaced ->
        [yes] , avec des espaces entre les symboles
       *[no] {""}
    }
play-at-start = Au début, { $where }.
play-after = Après { $symbol }, symbole { $position } sur { $length }, { $where }.
play-in = il est dans { $states }
play-nowhere = aucun état n’est actif
play-foreign = { $symbol } n’est pas dans l’alphabet.
play-accepts = Accepte { $word }.
play-rejects = Rejette { $word }.
play-word = le mot
play-empty-word = le mot vide

## The gallery of a batch

gallery-title = Figures
gallery-lead = { $sequences } { $sequences ->
        [one] séquence
       *[other] séquences
    } pour { $examples } { $examples ->
        [one] exemple
       *[other] exemples
    }. Choisissez-en une à parcourir.
gallery-search = Rechercher
gallery-frame = Cette image
gallery-close = Fermer
gallery-steps = { $count } { $count ->
        [one] étape
       *[other] étapes
    }
gallery-slides = Diapositives
gallery-failed = Échec : { $reason }
gallery-warning = Avertissement : { $reason }
