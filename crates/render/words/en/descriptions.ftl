## Languages in words: as a sentence, and as notes beside states.

where-sentence = The words over { $alphabet } { $conditions }
where-and = { $first } and { $second }
where-or = { $first } or { $second }
where-match = a word of { $regex }
where-match-after-preposition = a word of { $regex }
where-starts =
    that { $holds ->
        [no] do not start
       *[yes] start
    } with { $part }
where-ends =
    that { $holds ->
        [no] do not end
       *[yes] end
    } with { $part }
where-contains =
    that { $holds ->
        [no] do not contain
       *[yes] contain
    } { $part }
where-matches =
    that { $holds ->
        [no] do not match
       *[yes] match
    } { $regex }
where-subsequence =
    that { $holds ->
        [no] do not have
       *[yes] have
    } { $word } as a subsequence
where-symbol =
    that { $holds ->
        [no] do not have
       *[yes] have
    } { $symbol } at position { $place }
where-symbol-from-end =
    that { $holds ->
        [no] do not have
       *[yes] have
    } { $symbol } at position { $place } from the end
where-followed =
    in which { $holds ->
        [no] some { $symbol } is not
       *[yes] every { $symbol } is
    } directly followed by { $part }
where-runs =
    in which the length of { $holds ->
        [no] some
       *[yes] every
    } maximal run of { $symbol } is { $test }
where-length = whose length is { $test }
where-value = whose value in base { $base } is { $test }
where-test =
    { $test ->
       *[equal] exactly { $number }
        [not-equal] not { $number }
        [less] less than { $number }
        [at-most] at most { $number }
        [greater] more than { $number }
        [at-least] at least { $number }
        [even] even
        [odd] odd
        [multiple] a multiple of { $modulus }
        [no-multiple] not a multiple of { $modulus }
        [congruent] congruent to { $number } modulo { $modulus }
        [not-congruent] not congruent to { $number } modulo { $modulus }
    }
where-times =
    { $count ->
        [1] once
        [2] twice
       *[other] { $number } times
    }
where-count =
    { $test ->
       *[equal] that contain { $word } exactly { $times }
        [not-equal] that do not contain { $word } exactly { $times }
        [less] that contain { $word } less than { $times }
        [at-most] that contain { $word } at most { $times }
        [greater] that contain { $word } more than { $times }
        [at-least] that contain { $word } at least { $times }
        [even] that contain { $word } an even number of times
        [odd] that contain { $word } an odd number of times
        [multiple] in which the number of occurrences of { $word } is a multiple of { $modulus }
        [no-multiple] in which the number of occurrences of { $word } is not a multiple of { $modulus }
        [congruent] in which the number of occurrences of { $word } is congruent to { $number } modulo { $modulus }
        [not-congruent] in which the number of occurrences of { $word } is not congruent to { $number } modulo { $modulus }
    }
note-start = began { $word }
note-end = seen { $word }
note-found = found { $word }
note-subsequence = has { $word }
note-length = length { $test }
note-value = value { $test }
note-remainder = remainder { $number }
note-run = run { $test }
note-parity =
    { $even ->
        [no] odd
       *[yes] even
    }
