## Machines as boxes. $first and $second are their labels.

proof-before = Avant
proof-after = Après
proof-box-title = Automate
proof-box-opening = Seuls les états initiaux et acceptants de { $first } sont montrés. Les points représentent tout le reste.
proof-union-title = Clôture par union
proof-union-opening = On cherche un AFN pour `L({ $first }) ∪ L({ $second })`. Seuls comptent les états initiaux et acceptants des deux machines.
proof-union-start = Un nouvel état initial a des { $epsilon }-transitions vers les anciens. Il devine quelle machine acceptera.
proof-union-closing = Le nouvel AFN accepte un mot si et seulement si { $first } ou { $second } l’accepte : il accepte `L({ $first }) ∪ L({ $second })`.
proof-concat-title = Clôture par concaténation
proof-concat-opening = On cherche un AFN pour `L({ $first }) L({ $second })` : un mot de { $first }, puis un mot de { $second }.
proof-concat-link = De chaque état acceptant de { $first }, une { $epsilon }-transition mène là où commençait { $second }.
proof-concat-stop = Les états de { $first } cessent d’accepter : un mot de { $second } doit encore suivre.
proof-concat-closing = Le nouvel AFN devine où finit le mot de { $first } : il accepte `L({ $first }) L({ $second })`.
proof-power-title = Puissance
proof-power-opening = Chaque boîte est une copie de l’automate et lira l’un de ses mots.
proof-power-closing = Un calcul acceptant lit un mot dans chaque boîte : cet AFN accepte la puissance { $count } du langage.
proof-star-title = Clôture par étoile
proof-star-opening = On cherche un AFN pour `L({ $first })*` : un nombre quelconque de mots de { $first } à la suite, ou aucun.
proof-star-back = De chaque état acceptant, une { $epsilon }-transition ramène au départ, pour qu’un autre mot puisse suivre.
proof-star-start = Un nouvel état initial accepte le mot vide. Rendre l’ancien acceptant pourrait ajouter des mots, car des flèches peuvent y revenir.
proof-star-closing = Le nouvel AFN devine où finit chaque mot de { $first } : il accepte `L({ $first })*`.
proof-reverse-title = Clôture par miroir
proof-reverse-opening = On cherche un AFN pour les mots de { $first } lus à l’envers. Les flèches de la boîte représentent toutes ses flèches.
proof-reverse-turn = On retourne chaque flèche. Elle garde ses symboles.
proof-reverse-swap = États initiaux et acceptants échangent leurs rôles : un calcul commence là où il finissait.
proof-reverse-start = Un seul nouvel état initial les remplace, avec une { $epsilon }-transition vers chaque ancien état acceptant.
proof-reverse-closing = Chaque calcul acceptant est un ancien calcul à l’envers : le nouvel AFN accepte `L({ $first })^R`.
proof-complement-title = Clôture par complément
proof-complement-opening = { $first } est un AFD complet pour le langage `L` : chaque mot finit dans un seul état. On cherche les mots qui ne sont pas dans `L`.
proof-complement-swap = Les états acceptants cessent d’accepter et tous les autres acceptent, ceux des points aussi. Les flèches ne changent pas.
proof-complement-closing = Chaque mot finit dans le même état qu’avant, avec le verdict opposé. Le nouvel AFD accepte le complément de `L`.
proof-single-accept-title = Un seul état acceptant suffit
proof-single-accept-opening = { $first } a plusieurs états acceptants. On cherche un AFN pour le même langage qui n’en a qu’un.
proof-single-accept-link = On ajoute un nouvel état acceptant, avec une { $epsilon }-transition depuis chacun des anciens.
proof-single-accept-stop = Les anciens cessent d’accepter : un calcul qui y finit peut faire un pas de plus sans rien lire.
proof-single-accept-closing = Un mot atteint le nouvel état si et seulement si { $first } l’acceptait : le langage est le même.

## Removing a state of a generalised NFA.

proof-eliminate-title = Éliminer un état
proof-eliminate-opening = Chaque flèche porte une expression régulière. On veut ôter `q_k` sans perdre de mot qui mène de `q_i` à `q_j`.
proof-eliminate-detour = Un chemin par `q_k` lit `R1`, puis `R2` un nombre quelconque de fois, puis `R3`. C’est `R1R2*R3`.
proof-eliminate-join = La flèche directe garde `R4` et prend aussi ces mots : { $regex }.
proof-eliminate-remove = On fait de même pour chaque paire de ce genre, même si `q_i = q_j`. `q_k` peut alors partir.
proof-eliminate-closing = Les mêmes mots qu’avant mènent de `q_i` à `q_j`, avec un état de moins.

## The pumping lemma.

proof-pump-title = Le lemme de l’étoile
proof-pump-opening = Un AFD à `p` états accepte un mot `w` d’au moins `p` symboles. La ligne ondulée est son calcul.
proof-pump-repeat = Sur les `p` premiers symboles, le calcul fait `p + 1` visites à `p` états seulement. Il revient donc à un état `q`.
proof-pump-cut = On coupe `w` à ces deux visites : `x` mène à `q`, `y` ramène à `q` et `z` mène à la fin. Alors `y ≠ { $epsilon }` et `|xy| ≤ p`.
proof-pump-skip = Sans la boucle : `xz` finit aussi dans `f`, donc il est accepté.
proof-pump-twice = Avec deux tours de boucle : `xyyz` finit aussi dans `f`, donc il est accepté.
proof-pump-closing = La boucle peut être prise un nombre quelconque de fois : `xy^iz` est accepté pour tout `i ≥ 0`.

## An automaton with regexes on its arrows.

show-generalised = Un AFN généralisé : une flèche lit tout mot que décrit son expression régulière.

## The computation tree. $count is a number of branches.

tree-panel = Arbre de calcul
tree-title = Arbre de calcul de { $word }
tree-root = début
tree-node = { $state } après { $level }
tree-start =
    { $count ->
        [0] Il n’y a pas d’état initial, donc l’arbre est vide.
       *[other] L’arbre suit tous les choix à la fois, avec un niveau par symbole lu. Il commence en { $states }.
    }
tree-move = { $from } va en { $to }
tree-read = On lit { $symbol } : { $moves }.
tree-read-many = On lit { $symbol } : chaque branche suit toutes ses flèches, ce qui donne { $count } branches.
tree-deaths =
    { $count ->
        [one] La branche qui était en { $states } n’a pas de flèche pour { $symbol } et meurt.
       *[other] Les branches qui étaient en { $states } n’ont pas de flèche pour { $symbol } et meurent.
    }
tree-all-die = On lit { $symbol } : aucune branche n’a de flèche pour lui, donc aucune ne continue.
tree-forks =
    { $count ->
        [one] Une { $epsilon }-transition ne lit rien : sa branche vers { $states } reste au même niveau.
       *[other] Les { $epsilon }-transitions ne lisent rien : leurs branches vers { $states } restent au même niveau.
    }
tree-accepted =
    { $count ->
        [one] { $word } est accepté : une branche le lit en entier et finit dans un état acceptant, et une seule suffit.
       *[other] { $word } est accepté : { $count } branches le lisent en entier et finissent dans un état acceptant. Une seule suffirait.
    }
tree-rejected =
    { $count ->
        [0] { $word } est rejeté : aucune branche ne le lit en entier.
       *[other] { $word } est rejeté : aucune branche qui le lit en entier ne finit dans un état acceptant.
    }
