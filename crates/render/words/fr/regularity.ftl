## The pumping lemma and the Myhill–Nerode classes.

minimal-dfa-heading = AFD minimal
pump-title = Pompage de { $word }
pump-run-heading = Exécution
pump-begin =
    On lit { $word } dans { $minimised ->
        [yes] l’AFD minimal du langage
       *[no] l’AFD
    } en notant chaque état visité. On part de { $state }.
pump-read = On lit { $symbol } : de { $from } à { $to }.
pump-accepted = L’exécution se termine en { $state }, donc le mot est accepté.
pump-repeat = { $state } est le premier état visité deux fois. Entre les deux visites, l’exécution parcourt une boucle.
pump-cut = On coupe le mot à ces visites : `x` mène à { $state }, `y` parcourt la boucle et `z` mène ensuite à { $end }.
pump-without = Sans la boucle, `xz = { $word }` se termine encore en { $end } et est accepté.
pump-twice = Avec deux tours, `xyyz = { $word }` se termine aussi en { $end }.
pump-done = Chaque `y` ramène en { $state }, donc `xy^iz` est accepté pour tout `i ≥ 0`. De plus `|xy| ≤ { $states }`, le nombre d’états.
least-title = Plus petite longueur de pompage
least-splits-heading = Découpages
least-begin = `p` est une longueur de pompage si tout mot de `L` d’au moins `p` symboles s’écrit `xyz` avec `y ≠ { $epsilon }`, `|xy| ≤ p` et tout `xy^iz` dans `L`.
least-witness = { $length } suffit-il ? Le mot { $word } est dans `L` et assez long. On essaie chacun de ses découpages avec `|xy| ≤ { $length }`.
least-fails = Ce découpage échoue pour `i = { $times }` : le mot { $word } n’est pas dans `L`.
least-too-short =
    { $count ->
        [1] Son seul découpage échoue
       *[other] Les { $count } découpages échouent
    }, donc { $word } ne peut pas être pompé : ni { $length } ni un nombre plus petit ne convient.
least-example = Pour `p = { $length }`, le premier mot assez long est { $word }. Ce découpage garde tout `xy^iz` dans `L`.
least-done =
    { $finite ->
        [yes] Aucun mot de `L` n’est de longueur { $length } ou plus : il n’y a rien à pomper.
       *[no] Une recherche dans l’AFD montre que tous ces mots peuvent être pompés.
    } La plus petite longueur de pompage est { $length }.
classes-title = Classes de Myhill–Nerode
classes-heading = AFD des classes
classes-table-heading = Suffixes séparateurs
classes-begin = Un suffixe sépare deux mots s’il en mène un seul dans `L`. On essaie les mots du plus court au plus long : { $epsilon } ouvre la première classe.
classes-alike = Parmi les symboles qui se comportent de même, on n’essaie que le premier.
classes-opens = { $word } ouvre une nouvelle classe : sa ligne donne un suffixe qui le sépare de chacune des précédentes.
classes-joins = Aucun suffixe ne sépare { $word } de { $first } : il rejoint la classe { $class }.
classes-row = On ajoute chaque symbole à { $first } : { $outcomes }.
classes-outcome =
    { $word } { $new ->
        [yes] ouvre
       *[no] rejoint
    } { $class }
classes-closed = Ajouter un symbole ne mène à aucune nouvelle classe : il n’y en a pas d’autre. Une classe est acceptante si ses mots sont dans `L`.
classes-done =
    { $count ->
        [1] Tous les mots sont dans une même classe : un état suffit.
       *[other] Le tableau sépare deux à deux ces { $count } mots, donc tout AFD complet pour `L` a besoin de { $count } états.
    }
