## Homomorphisms, quotients, parts of words and the shuffle.

automaton-for = Automate pour { $language }
automaton-accepts = Cet automate accepte { $language }.
map-title =
    { $inverse ->
        [yes] Morphisme inverse
       *[no] Morphisme
    }
map-begin =
    { $inverse ->
        [yes] { $language } contient les mots dont l’image est dans `L`. Les états restent, et un symbole agira comme son image.
       *[no] { $language } contient les images des mots de `L`. Les états restent, et chaque flèche lira l’image de son symbole.
    }
map-kept = Les transitions que `h` ne change pas restent telles quelles.
map-arrow =
    La transition sur { $symbol } de { $from } à { $to } devient { $length ->
        [0] une { $epsilon }-transition
        [1] une transition sur { $word }
       *[other] un chemin qui lit { $word }
    }.
map-symbol =
    Chaque transition sur { $symbol } devient { $length ->
        [0] une { $epsilon }-transition
        [1] une transition sur { $word }
       *[other] un chemin qui lit { $word }
    }.
map-follow =
    { $count ->
        [0] L’image { $word } ne mène nulle part depuis { $from }, donc { $from } n’a pas de transition sur { $symbol }.
       *[other] L’image { $word } mène de { $from } à { $to }, donc { $symbol } aussi.
    }
map-follow-all =
    { $count ->
        [0] Aucune image ne mène quelque part depuis { $from } : il n’a de transition sur aucun symbole.
       *[other] Depuis { $from }, chaque symbole mène là où mène son image.
    }
cut-title =
    { $part ->
       *[prefix] Préfixes
        [suffix] Suffixes
        [substring] Facteurs
        [right] Quotient à droite
        [left] Quotient à gauche
    }
cut-language =
    { $part ->
       *[prefix] les préfixes de `L`
        [suffix] les suffixes de `L`
        [substring] les facteurs de `L`
        [right] `L1/L2`
        [left] `L2\L1`
    }
cut-begin =
    { $part ->
       *[prefix] Un préfixe est ce qui reste d’un mot de `L` quand on en retire une fin.
        [suffix] Un suffixe est ce qui reste d’un mot de `L` quand on en retire un début.
        [substring] Un facteur est ce qui reste d’un mot de `L` quand on en retire un début et une fin.
        [right] `L1/L2` contient ce qui reste d’un mot de `L1` quand on retire à sa fin un mot de `L2`.
        [left] `L2\L1` contient ce qui reste d’un mot de `L1` quand on retire à son début un mot de `L2`.
    } Les états et les flèches restent.
cut-word =
    { $quotient ->
        [yes] mot de `L2`
       *[no] mot
    }
cut-back =
    { $found ->
       *[yes] { $word } est un { $noun } qui mène de { $state } à un ancien état acceptant. Donc { $state } est acceptant.
        [no] Aucun { $noun } ne mène de { $state } à un ancien état acceptant. Donc { $state } n’est pas acceptant.
    }
cut-front =
    { $found ->
       *[yes] { $word } est un { $noun } qui mène d’un ancien état initial à { $state }. Donc { $state } est initial.
        [no] Aucun { $noun } ne mène d’un ancien état initial à { $state }. Donc { $state } n’est pas initial.
    }
cut-back-all = Un état est acceptant si un { $noun } mène de lui à un ancien état acceptant.
cut-front-all = Un état est initial si un { $noun } y mène depuis un ancien état initial.
shuffle-title = Produit de mélange
shuffle-begin = Le mélange entrelace un mot de chacun. Un état est un couple, et un seul côté avance à la fois. Les couples d’états initiaux sont initiaux.
shuffle-move =
    Sur { $symbol }, { $machine } passe de { $old } à { $new } tandis que l’autre attend : { $fresh ->
        [yes] { $from } mène à un nouveau couple, { $to }
       *[no] { $from } mène à { $to }
    }.
shuffle-row = Depuis { $from }, l’un ou l’autre côté prend une de ses transitions tandis que l’autre attend.
shuffle-accepting = Un couple est acceptant si ses deux états le sont, car les deux mots doivent être complets.
shuffle-done =
    Le mélange a { $count ->
        [1] 1 couple accessible
       *[other] { $count } couples accessibles
    } et accepte tout entrelacement d’un mot de `M1` avec un mot de `M2`.
