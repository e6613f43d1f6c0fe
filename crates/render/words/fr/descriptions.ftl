## Languages in words: as a sentence, and as notes beside states.

where-sentence = Les mots sur { $alphabet } { $conditions }
where-and = { $first } et { $second }
where-or = { $first } ou { $second }
where-match = un mot de { $regex }
where-match-after-preposition = un mot de { $regex }
where-starts =
    qui { $holds ->
        [no] ne commencent pas
       *[yes] commencent
    } par { $part }
where-ends =
    qui { $holds ->
        [no] ne se terminent pas
       *[yes] se terminent
    } par { $part }
where-contains =
    qui { $holds ->
        [no] ne contiennent nulle part
       *[yes] contiennent
    } { $part }
where-matches =
    qui { $holds ->
        [no] ne correspondent pas
       *[yes] correspondent
    } à { $regex }
where-subsequence =
    qui { $holds ->
        [no] n’ont pas
       *[yes] ont
    } { $word } pour sous-suite
where-symbol =
    qui { $holds ->
        [no] n’ont pas
       *[yes] ont
    } { $symbol } en position { $place }
where-symbol-from-end =
    qui { $holds ->
        [no] n’ont pas
       *[yes] ont
    } { $symbol } en position { $place } en partant de la fin
where-followed =
    dans lesquels { $holds ->
        [no] au moins un { $symbol } n’est pas
       *[yes] chaque { $symbol } est
    } immédiatement suivi par { $part }
where-runs =
    dans lesquels la longueur { $holds ->
        [no] d’au moins un
       *[yes] de chaque
    } bloc maximal de { $symbol } est { $test }
where-length = dont la longueur est { $test }
where-value = dont la valeur en base { $base } est { $test }
where-test =
    { $test ->
       *[equal] égale à { $number }
        [not-equal] différente de { $number }
        [less] strictement inférieure à { $number }
        [at-most] au plus { $number }
        [greater] strictement supérieure à { $number }
        [at-least] au moins { $number }
        [even] paire
        [odd] impaire
        [multiple] multiple de { $modulus }
        [no-multiple] non multiple de { $modulus }
        [congruent] congrue à { $number } modulo { $modulus }
        [not-congruent] non congrue à { $number } modulo { $modulus }
    }
where-times =
    { $count ->
        [1] 1 fois
       *[other] { $number } fois
    }
where-count =
    { $test ->
       *[equal] qui contiennent { $word } exactement { $times }
        [not-equal] qui ne contiennent pas { $word } exactement { $times }
        [less] qui contiennent { $word } strictement moins de { $times }
        [at-most] qui contiennent { $word } au plus { $times }
        [greater] qui contiennent { $word } strictement plus de { $times }
        [at-least] qui contiennent { $word } au moins { $times }
        [even] qui contiennent { $word } un nombre pair de fois
        [odd] qui contiennent { $word } un nombre impair de fois
        [multiple] dont le nombre d’occurrences de { $word } est multiple de { $modulus }
        [no-multiple] dont le nombre d’occurrences de { $word } n’est pas multiple de { $modulus }
        [congruent] dont le nombre d’occurrences de { $word } est congru à { $number } modulo { $modulus }
        [not-congruent] dont le nombre d’occurrences de { $word } n’est pas congru à { $number } modulo { $modulus }
    }
note-start = début { $word }
note-end = vu { $word }
note-found = contient { $word }
note-subsequence = contient { $word }
note-length = longueur { $test }
note-value = valeur { $test }
note-remainder = reste { $number }
note-run = bloc { $test }
note-parity =
    { $even ->
        [no] `≡ 1 (2)`
       *[yes] `≡ 0 (2)`
    }
