## Repair: a word that goes wrong, the edits, and the word going right

repair-title = Correction
repair-mistake = { $belongs ->
        [yes] La réponse rejette { $word }, mais devrait l’accepter.
       *[no] La réponse accepte { $word }, mais devrait le rejeter.
    }
repair-aim = À corriger : { $word } doit être { $belongs ->
        [yes] accepté
       *[no] rejeté
    }
repair-start = Le plus court mot mal classé est { $word } : { $machine } { $does }.
repair-fate = { $fate ->
        [accepted] finit dans { $states } et est accepté
        [stuck] se bloque dans { $states } et est rejeté
       *[rejected] finit dans { $states } et est rejeté
    }
repair-wrong = Le mot { $word } { $fate }, ce qui est faux.
repair-right = Désormais, { $word } { $fate }, comme il se doit.
repair-right-regex = Désormais, { $word } est { $verdict }, comme il se doit.
repair-numbered = Modification { $number } sur { $total }. { $edit }
repair-done = { $count ->
        [0] La réponse est juste : elle accepte exactement les mots demandés.
        [1] Avec cette seule modification, la réponse est juste pour tout mot.
       *[other] Avec ces { $count } modifications, la réponse est juste pour tout mot.
    }
repair-fewest = On ne peut pas faire moins.
repair-unused = { $count ->
        [one] L’état { $states } ne sert
       *[other] Les états { $states } ne servent
    } plus.
repair-none = Aucune correction en peu de modifications n’a été trouvée.
repair-regex = expression
repair-row = { $number ->
        [0] réponse
       *[other] modification { $number }
    }

## Edits

edit-redirect = La transition de { $from } par { $symbol } doit mener à { $to } et non à { $old }.
edit-add-move = On ajoute une transition de { $from } vers { $to } par { $symbol }.
edit-remove-move = On supprime la transition de { $from } vers { $to } par { $symbol }.
edit-flip = { $accepting ->
        [yes] L’état { $state } devient final.
       *[no] L’état { $state } n’est plus final.
    }
edit-move-start = L’état initial devient { $state } au lieu de { $old }.
edit-add-state = On ajoute un { $accepting ->
        [yes] état final
       *[no] état
    } { $state }{ $count ->
        [0] {"."}
       *[other] , qui va { $moves }.
    }
edit-regex = { $change ->
        [insert] On insère { $piece }
        [delete] On supprime { $piece }
        [replace] On remplace { $piece } par { $other }
       *[regroup] On change les parenthèses
    } : { $old } devient { $new }.
edit-piece = { $piece ->
        [union] une union
        [star] une étoile
        [empty] l’alternative { $epsilon }
       *[repeat] une répétition
    }

## Hints, which point to a place and give no edit away

hint-states = Revoyez { $count ->
        [one] l’état
       *[other] les états
    } { $states }.
hint-memory = L’automate doit retenir plus qu’il ne le fait.
hint-part = Revoyez la partie { $part }.
hint-whole = Revoyez comment ses parties s’assemblent.
hint-afresh = Aucun petit changement n’y suffit ; repartez de l’énoncé.
hint-words = Suivez tous les choix de l’automate sur { $word }.

## Generated questions

exercise-nfa = Construisez un AFN pour cette expression régulière.
exercise-dfa = Transformez cet AFN en AFD par la construction des sous-ensembles.
exercise-minimize = Minimisez cet AFD.
exercise-regex = Trouvez une expression régulière pour le langage de cet automate en éliminant ses états.
exercise-design = Concevez un AFD pour le langage suivant. { $language }.
exercise-words = Lesquels de ces mots l’automate accepte-t-il ? Donnez-en la liste.

## Problem sheets, and the page that a student gets back

sheet-title = { $solutions ->
        [yes] Corrigé
       *[no] Feuille d’exercices
    }
sheet-question = Exercice { $number }
sheet-points = { $points } { $one ->
        [yes] point
       *[no] points
    }
sheet-solution = Solution
marks-verdict = { $verdict ->
        [right] juste
        [wrong] faux
       *[unreadable] illisible
    }
marks-no-file = Aucun fichier ne répond à cet exercice. Son nom doit finir par { $name }.
marks-stray = { $file } ne répond à aucun exercice.
