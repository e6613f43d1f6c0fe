## Languages in words: as a sentence, and as notes beside states.

where-sentence = Las palabras sobre { $alphabet } { $conditions }
where-and = { $first } y { $second }
where-or = { $first } o { $second }
where-match = una palabra de { $regex }
where-match-after-preposition = una palabra de { $regex }
where-starts =
    que { $holds ->
        [no] no empiezan
       *[yes] empiezan
    } por { $part }
where-ends =
    que { $holds ->
        [no] no terminan
       *[yes] terminan
    } en { $part }
where-contains =
    que { $holds ->
        [no] no contienen
       *[yes] contienen
    } { $part }
where-matches =
    que { $holds ->
        [no] no encajan
       *[yes] encajan
    } con { $regex }
where-subsequence =
    que { $holds ->
        [no] no tienen
       *[yes] tienen
    } { $word } como subsecuencia
where-symbol =
    que { $holds ->
        [no] no tienen
       *[yes] tienen
    } { $symbol } en la posición { $place }
where-symbol-from-end =
    que { $holds ->
        [no] no tienen
       *[yes] tienen
    } { $symbol } en la posición { $place } desde el final
where-followed =
    en las que { $holds ->
        [no] algún símbolo { $symbol } no va
       *[yes] cada símbolo { $symbol } va
    } seguido inmediatamente de { $part }
where-runs =
    en las que la longitud de { $holds ->
        [no] algún
       *[yes] cada
    } bloque maximal de { $symbol } es { $test }
where-length = cuya longitud es { $test }
where-value = cuyo valor en base { $base } es { $test }
where-test =
    { $test ->
       *[equal] exactamente { $number }
        [not-equal] diferente de { $number }
        [less] menor que { $number }
        [at-most] como máximo { $number }
        [greater] mayor que { $number }
        [at-least] al menos { $number }
        [even] par
        [odd] impar
        [multiple] múltiplo de { $modulus }
        [no-multiple] indivisible por { $modulus }
        [congruent] congruente con { $number } módulo { $modulus }
        [not-congruent] incongruente con { $number } módulo { $modulus }
    }
where-times =
    { $count ->
        [1] una vez
       *[other] { $number } veces
    }
where-count =
    { $test ->
       *[equal] que contienen { $word } exactamente { $times }
        [not-equal] que no contienen { $word } exactamente { $times }
        [less] que contienen { $word } menos de { $times }
        [at-most] que contienen { $word } como máximo { $times }
        [greater] que contienen { $word } más de { $times }
        [at-least] que contienen { $word } al menos { $times }
        [even] que contienen { $word } un número par de veces
        [odd] que contienen { $word } un número impar de veces
        [multiple] en las que el número de apariciones de { $word } es múltiplo de { $modulus }
        [no-multiple] en las que el número de apariciones de { $word } no es múltiplo de { $modulus }
        [congruent] en las que el número de apariciones de { $word } es congruente con { $number } módulo { $modulus }
        [not-congruent] en las que el número de apariciones de { $word } no es congruente con { $number } módulo { $modulus }
    }
note-start = inicio { $word }
note-end = visto { $word }
note-found = contiene { $word }
note-subsequence = tiene { $word }
note-length = longitud { $test }
note-value = valor { $test }
note-remainder = resto { $number }
note-run = bloque { $test }
note-parity =
    { $even ->
        [no] impar
       *[yes] par
    }
