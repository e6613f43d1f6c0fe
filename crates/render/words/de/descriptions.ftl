## Languages in words: as a sentence, and as notes beside states.

where-sentence = Die Wörter über { $alphabet }, { $conditions }
where-and = { $first } und { $second }
where-or = { $first } oder { $second }
where-match = ein Wort aus { $regex }
where-match-after-preposition = einem Wort aus { $regex }
where-starts =
    die { $holds ->
        [no] nicht mit
       *[yes] mit
    } { $part } beginnen
where-ends =
    die { $holds ->
        [no] nicht mit
       *[yes] mit
    } { $part } enden
where-contains =
    die { $holds ->
        [no] nirgends { $part }
       *[yes] { $part }
    } enthalten
where-matches =
    die { $holds ->
        [no] nicht zu
       *[yes] zu
    } { $regex } passen
where-subsequence =
    die { $word } { $holds ->
        [no] nicht als
       *[yes] als
    } Teilfolge enthalten
where-symbol =
    die an Position { $place } { $holds ->
        [no] nicht das Zeichen
       *[yes] das Zeichen
    } { $symbol } haben
where-symbol-from-end =
    die an Position { $place } von hinten { $holds ->
        [no] nicht das Zeichen
       *[yes] das Zeichen
    } { $symbol } haben
where-followed =
    in denen { $holds ->
        [no] nicht auf
       *[yes] auf
    } jedes Zeichen { $symbol } direkt { $part } folgt
where-runs =
    in denen die Länge { $holds ->
        [no] mindestens eines
       *[yes] jedes
    } maximalen { $symbol }-Blocks { $test } ist
where-length = deren Länge { $test } ist
where-value = deren Wert zur Basis { $base } { $test } ist
where-test =
    { $test ->
       *[equal] genau { $number }
        [not-equal] nicht { $number }
        [less] kleiner als { $number }
        [at-most] höchstens { $number }
        [greater] größer als { $number }
        [at-least] mindestens { $number }
        [even] gerade
        [odd] ungerade
        [multiple] durch { $modulus } teilbar
        [no-multiple] nicht durch { $modulus } teilbar
        [congruent] kongruent zu { $number } modulo { $modulus }
        [not-congruent] nicht kongruent zu { $number } modulo { $modulus }
    }
where-times =
    { $count ->
        [1] einmal
        [2] zweimal
       *[other] { $number }-mal
    }
where-count =
    { $test ->
       *[equal] die { $word } genau { $times } enthalten
        [not-equal] die { $word } nicht genau { $times } enthalten
        [less] die { $word } weniger als { $times } enthalten
        [at-most] die { $word } höchstens { $times } enthalten
        [greater] die { $word } mehr als { $times } enthalten
        [at-least] die { $word } mindestens { $times } enthalten
        [even] in denen die Anzahl der Vorkommen von { $word } gerade ist
        [odd] in denen die Anzahl der Vorkommen von { $word } ungerade ist
        [multiple] in denen die Anzahl der Vorkommen von { $word } durch { $modulus } teilbar ist
        [no-multiple] in denen die Anzahl der Vorkommen von { $word } nicht durch { $modulus } teilbar ist
        [congruent] in denen die Anzahl der Vorkommen von { $word } kongruent zu { $number } modulo { $modulus } ist
        [not-congruent] in denen die Anzahl der Vorkommen von { $word } nicht kongruent zu { $number } modulo { $modulus } ist
    }
note-start = Anfang { $word }
note-end = zuletzt { $word }
note-found = enthält { $word }
note-subsequence = hat { $word }
note-length = Länge { $test }
note-value = Wert { $test }
note-remainder = Rest { $number }
note-run = Block { $test }
note-parity =
    { $even ->
        [no] ungerade
       *[yes] gerade
    }
