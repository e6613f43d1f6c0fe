## Union, concatenation, star and power

union-title = Union
union-opening = On veut un AFN pour `L(M1) ∪ L(M2)`. Voici `M1` (en haut) et `M2` (en bas).
union-new-start = Un nouvel état initial { $state } a des { $epsilon }-transitions vers les anciens. Il devine lequel des deux acceptera.
union-closing = Cet AFN accepte `L(M1) ∪ L(M2)` : un mot est accepté si l’une des parties l’accepte.
union-brief = Un nouvel état initial avec des { $epsilon }-transitions vers les deux donne un AFN pour `L(M1) ∪ L(M2)`.
concat-title = Concaténation
concat-opening = On veut un AFN pour `L(M1) L(M2)`. Voici `M1` et, après lui, `M2`.
concat-link = { $count ->
        [0] Rien ne relie { $left } à { $right }, faute d’état final ou d’état initial.
       *[other] De chaque état final de { $left }, une { $epsilon }-transition mène à l’état initial de { $right }.
    }
concat-stop = Les états de { $left } ne sont plus finaux : il faut encore un mot de { $right }.
concat-closing = Cet AFN accepte `L(M1) L(M2)` : il devine où finit le premier mot et où commence le second.
concat-brief = Les états finaux de `M1` mènent par { $epsilon } au début de `M2`, et ne sont plus finaux. On obtient `L(M1) L(M2)`.
star-title = Étoile de Kleene
star-opening = On veut un AFN pour `L(M)*`. Voici `M`.
star-loop-back = { $count ->
        [0] Aucun calcul n’accepte, donc rien ne revient au début.
       *[other] De chaque état final, une { $epsilon }-transition revient à l’état initial, pour qu’un autre mot puisse suivre.
    }
star-new-start = Un nouvel état initial { $state } mène par { $epsilon } à l’ancien. Il est final, car une étoile contient toujours le mot vide.
star-closing = Cet AFN accepte `L(M)*` : un nombre quelconque de mots de `M` à la suite, ou aucun.
star-brief = Des { $epsilon }-transitions reviennent des états finaux, et un nouvel état initial est final. On obtient `L(M)*`.
power-title = Puissance
power-opening = On veut un AFN pour `L(M){ $exponent }`. { $count ->
        [1] Voici une copie de `M`.
       *[other] Voici { $count } copies de `M`, nommées `M1`, `M2`, etc.
    }
power-new-start = La puissance 0 ne prend aucune copie de `M` : l’état final { $state } suffit.
power-closing = Cet AFN accepte `L(M){ $exponent }` : { $count ->
        [0] le seul mot vide
        [1] les mots de `M`
       *[other] exactement { $count } mots de `M` à la suite
    }.
power-brief = { $count ->
        [0] Un état final
        [1] L’unique copie
       *[other] Relier chaque copie à la suivante par { $epsilon }
    } donne un AFN pour `L(M){ $exponent }`.

## Complement and reversal

complement-title = Complémentaire
complement-panel = AFD du complémentaire
complement-opening = Le complémentaire contient les mots sur `Σ = { $alphabet }` qui ne sont pas dans `L`. Il faut un AFD où chaque mot a exactement un calcul.
complement-opening-brief = On veut les mots sur `Σ = { $alphabet }` qui ne sont pas dans `L`.
complement-copy = L’automate est déjà déterministe : on part d’une copie.
complement-flip = États finaux et non finaux s’échangent. Les transitions restent les mêmes.
complement-closing = Chaque mot finit dans le même état qu’avant, avec le verdict opposé. Cet AFD accepte donc exactement les mots hors de `L`.
complement-brief = Dans un AFD complet, échanger états finaux et non finaux donne le complémentaire.
reverse-title = Langage miroir
reverse-panel = AFN pour `L^R`
reverse-opening = `L^R` contient les mots de `L` lus à l’envers. On fait aller chaque calcul à rebours.
reverse-turn = On garde les états, et on retourne chaque flèche.
reverse-accept = { $count ->
        [0] Il n’y avait pas d’état initial, donc aucun état n’est final.
       *[other] Un calcul à rebours finit là où l’ancien commençait : { $count ->
            [1] l’état { $states } devient final
           *[other] les états { $states } deviennent finaux
        }.
    }
reverse-new-start = { $count ->
        [0] Aucun état n’était final, donc le nouvel état initial { $state } ne mène nulle part.
       *[other] Il commence là où l’ancien finissait : un nouvel état initial { $state } mène par { $epsilon } à { $states }.
    }
reverse-closing = Chaque calcul acceptant est un ancien calcul à rebours, donc cet AFN accepte `L^R`.
reverse-brief = Les flèches sont retournées, l’ancien état initial est final, et un nouveau mène par { $epsilon } aux anciens états finaux.

## The product

product-title = { $operation ->
        [union] Union par le produit
        [intersection] Intersection
       *[difference] Différence
    }
product-panel = Produit
product-language = `L(M1) { $sign } L(M2)`
product-opening = Pour { $language }, les deux automates tournent ensemble : un état du produit est un couple, avec un état de chacun.
product-start = Le produit commence en { $state }, le couple des deux états initiaux.
product-move = { $formula }{ $new ->
        [yes]  : un nouveau couple
       *[no] {""}
    }.
product-both = En lisant { $symbol }, `M1` { $first }, et `M2` { $second }.
product-row = Depuis le couple { $state }, les deux avancent ensemble : { $moves }.
product-accepting = Un couple est final si { $operation ->
        [union] l’un de ses états l’est
        [intersection] ses deux états le sont
       *[difference] son premier état l’est et pas le second
    }.
product-closing = Le produit a { $count } { $count ->
        [one] couple accessible
       *[other] couples accessibles
    } et accepte { $language }. { $complete ->
        [yes] {""}
       *[no] Là où l’un est bloqué, il n’a pas de transition.
    }
