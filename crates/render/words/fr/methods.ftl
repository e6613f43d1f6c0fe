## Derivatives, Arden's equations, Kleene's tables and Brzozowski's minimisation.

derivatives-title = Dérivées
derivatives-regex-heading = expression
derivative-of = `D{ $symbol }({ $regex })`
derivatives-begin = Un état est une expression régulière : elle décrit ce qui peut encore suivre. On part de l’expression entière, { $state }.
derivatives-move =
    La dérivée de { $from } par { $symbol } décrit ce qui peut suivre { $symbol }. { $outcome ->
        [new] C’est un nouvel état, { $to }.
       *[old] C’est { $to }, déjà connu.
        [none] C’est `∅` : il n’y a pas de transition.
    }
derivatives-row =
    On dérive { $from } par chaque symbole. { $count ->
        [0] Aucune dérivée n’est nouvelle.
        [1] { $states } est nouveau.
       *[other] { $states } sont nouveaux.
    }
derivatives-accepting =
    Un état est acceptant si son expression contient { $epsilon }, car le mot peut alors finir. { $count ->
        [0] Ce n’est le cas d’aucun.
       *[other] C’est le cas de { $states }.
    }
derivatives-done =
    Il ne reste aucune nouvelle dérivée. L’AFD a { $count ->
        [1] 1 état
       *[other] { $count } états
    } et accepte exactement le langage de l’expression.
arden-title = Méthode d’Arden
arden-heading = Équations
arden-begin = Chaque état reçoit une variable, pour les mots acceptés à partir de lui.
arden-without-epsilon = Le lemme d’Arden échoue sur un cycle de { $epsilon }-transitions : on les supprime d’abord. Chaque état accepte les mêmes mots qu’avant.
arden-equation =
    { $variable } a un terme par flèche sortant de { $state } : son étiquette, puis la variable de sa cible. { $accepting ->
        [yes] Comme { $state } est acceptant, on ajoute { $epsilon }.
       *[no] { $state } n’est pas acceptant.
    }
arden-equations = Une équation a un terme par flèche sortant de son état, et { $epsilon } si l’état est acceptant.
arden-unreachable =
    Aucun mot ne mène à { $states } : { $count ->
        [1] son équation est inutile
       *[other] leurs équations sont inutiles
    }.
arden-dead =
    Aucun mot n’est accepté depuis { $states }, donc { $count ->
        [1] sa variable vaut
       *[other] leurs variables valent
    } `∅` et tout terme avec `∅` disparaît.
arden-solve = { $variable } figure des deux côtés. D’après le lemme d’Arden, `X = AX { $union } B` a pour solution `A*B` ; ici `A = { $repeated }`.
arden-before = Avant : { $equation }
arden-substitute = Dans l’équation de { $into }, on remplace { $variable } par son membre droit et on regroupe les termes.
arden-variable =
    { $solved ->
        [yes] On résout en { $variable } par le lemme d’Arden.
       *[no] { $variable } ne figure pas dans son membre droit.
    } { $count ->
        [0] Aucune autre équation ne la contient.
       *[other] On la remplace dans { $others }.
    }
arden-done =
    { $count ->
        [0] Il n’y a pas d’état initial, donc le langage est vide.
        [1] Le langage est ce qu’accepte l’état initial, et sa solution ne contient plus de variable.
       *[other] Le langage est l’union des solutions des états initiaux.
    }
kleene-title = Méthode de Kleene
kleene-begin = On numérote les états. { $cell } décrira les mots qui mènent de `i` à `j` sans état intermédiaire supérieur à `k`.
kleene-base = Pour `k = 0`, aucun état intermédiaire : une case contient les étiquettes de la flèche de sa ligne à sa colonne, et la diagonale aussi { $epsilon }.
kleene-round =
    Les chemins peuvent maintenant passer aussi par l’état { $state }. { $count ->
        [0] Aucune case ne change.
        [1] Une case change.
       *[other] { $count } cases changent.
    }
kleene-needed = On ne garde que les cases utiles au résultat.
kleene-cell = De { $from } à { $to } : comme avant, ou aller en { $through }, y revenir autant de fois qu’on veut, puis aller en { $to }.
kleene-done = Un chemin peut maintenant passer par tous les états. Le langage est l’union des cases d’un état initial à un état acceptant.
brzozowski-title = Minimisation de Brzozowski
brzozowski-begin = On renverse l’automate et on le déterminise, puis on recommence.
brzozowski-reverse = On renverse { $machine } : on retourne chaque flèche et on échange états initiaux et acceptants. Aucun état n’est ajouté.
brzozowski-start = On déterminise { $machine }. Le premier sous-ensemble contient tous les états où il peut commencer.
brzozowski-row =
    { $count ->
        [0] Depuis { $state }, aucun symbole ne mène à un sous-ensemble qui puisse encore accepter.
       *[other] On suit chaque symbole depuis les états de { $state } : { $moves }.
    }
brzozowski-backward = La construction des sous-ensembles donne { $machine }, un AFD pour les mots de `L` lus à l’envers. Tous ses états sont accessibles.
brzozowski-done = { $machine } accepte `L` et est minimal : chaque état de { $reversed } accepte des mots qu’aucun autre n’accepte, donc deux sous-ensembles diffèrent toujours.
