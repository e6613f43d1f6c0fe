## Languages in words: as a sentence, and as notes beside states.

where-sentence = As palavras sobre { $alphabet } { $conditions }
where-and = { $first } e { $second }
where-or = { $first } ou { $second }
where-match = uma palavra de { $regex }
where-match-after-preposition = uma palavra de { $regex }
where-starts =
    que { $holds ->
        [no] não começam
       *[yes] começam
    } por { $part }
where-ends =
    que { $holds ->
        [no] não terminam
       *[yes] terminam
    } em { $part }
where-contains =
    que { $holds ->
        [no] não contêm
       *[yes] contêm
    } { $part }
where-matches =
    que { $holds ->
        [no] não correspondem
       *[yes] correspondem
    } a { $regex }
where-subsequence =
    que { $holds ->
        [no] não têm
       *[yes] têm
    } { $word } como subsequência
where-symbol =
    que { $holds ->
        [no] não têm
       *[yes] têm
    } { $symbol } na posição { $place }
where-symbol-from-end =
    que { $holds ->
        [no] não têm
       *[yes] têm
    } { $symbol } na posição { $place } a contar do fim
where-followed =
    em que { $holds ->
        [no] algum { $symbol } não é
       *[yes] cada { $symbol } é
    } imediatamente seguido de { $part }
where-runs =
    em que o comprimento de { $holds ->
        [no] algum
       *[yes] cada
    } bloco maximal de { $symbol } é { $test }
where-length = cujo comprimento é { $test }
where-value = cujo valor na base { $base } é { $test }
where-test =
    { $test ->
       *[equal] exatamente { $number }
        [not-equal] diferente de { $number }
        [less] menor que { $number }
        [at-most] no máximo { $number }
        [greater] maior que { $number }
        [at-least] pelo menos { $number }
        [even] par
        [odd] ímpar
        [multiple] múltiplo de { $modulus }
        [no-multiple] indivisível por { $modulus }
        [congruent] congruente com { $number } módulo { $modulus }
        [not-congruent] incongruente com { $number } módulo { $modulus }
    }
where-times =
    { $count ->
        [1] uma vez
       *[other] { $number } vezes
    }
where-count =
    { $test ->
       *[equal] que contêm { $word } exatamente { $times }
        [not-equal] que não contêm { $word } exatamente { $times }
        [less] que contêm { $word } menos de { $times }
        [at-most] que contêm { $word } no máximo { $times }
        [greater] que contêm { $word } mais de { $times }
        [at-least] que contêm { $word } pelo menos { $times }
        [even] que contêm { $word } um número par de vezes
        [odd] que contêm { $word } um número ímpar de vezes
        [multiple] em que o número de ocorrências de { $word } é múltiplo de { $modulus }
        [no-multiple] em que o número de ocorrências de { $word } não é múltiplo de { $modulus }
        [congruent] em que o número de ocorrências de { $word } é congruente com { $number } módulo { $modulus }
        [not-congruent] em que o número de ocorrências de { $word } não é congruente com { $number } módulo { $modulus }
    }
note-start = início { $word }
note-end = visto { $word }
note-found = contém { $word }
note-subsequence = tem { $word }
note-length = comprimento { $test }
note-value = valor { $test }
note-remainder = resto { $number }
note-run = bloco { $test }
note-parity =
    { $even ->
        [no] ímpar
       *[yes] par
    }
