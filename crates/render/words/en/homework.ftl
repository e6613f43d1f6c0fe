## Repair: a word that goes wrong, the edits, and the word going right

repair-title = Repair
repair-mistake = { $belongs ->
        [yes] The answer rejects { $word }, but should accept it.
       *[no] The answer accepts { $word }, but should reject it.
    }
repair-aim = To mend: { $word } should be { $belongs ->
        [yes] accepted
       *[no] rejected
    }
repair-start = The shortest word that goes wrong is { $word }: { $machine } { $does }.
repair-fate = { $fate ->
        [accepted] ends in { $states } and is accepted
        [stuck] gets stuck in { $states } and is rejected
       *[rejected] ends in { $states } and is rejected
    }
repair-wrong = The word { $word } { $fate }, which is wrong.
repair-right = Now { $word } { $fate }, as it should be.
repair-right-regex = Now { $word } is { $verdict }, as it should be.
repair-numbered = Edit { $number } of { $total }. { $edit }
repair-done = { $count ->
        [0] The answer is right: it accepts exactly the words that it should.
        [1] With this one edit, the answer is right on every word.
       *[other] With these { $count } edits, the answer is right on every word.
    }
repair-fewest = Fewer would not do.
repair-unused = { $count ->
        [one] State { $states } is
       *[other] States { $states } are
    } no longer needed.
repair-none = No repair within a few edits was found.
repair-regex = regex
repair-row = { $number ->
        [0] answer
       *[other] edit { $number }
    }

## Edits

edit-redirect = Let the move from { $from } on { $symbol } lead to { $to } instead of { $old }.
edit-add-move = Add a move from { $from } to { $to } on { $symbol }.
edit-remove-move = Remove the move from { $from } to { $to } on { $symbol }.
edit-flip = { $accepting ->
        [yes] Make state { $state } accept.
       *[no] Make state { $state } stop accepting.
    }
edit-move-start = Start in { $state } instead of { $old }.
edit-add-state = Add { $accepting ->
        [yes] an accepting state
       *[no] a state
    } { $state }{ $count ->
        [0] {"."}
       *[other] , which goes { $moves }.
    }
edit-regex = { $change ->
        [insert] Insert { $piece }
        [delete] Delete { $piece }
        [replace] Replace { $piece } by { $other }
       *[regroup] Change the parentheses
    }: { $old } becomes { $new }.
edit-piece = { $piece ->
        [union] a union
        [star] a star
        [empty] the alternative { $epsilon }
       *[repeat] a repetition
    }

## Hints, which point to a place and give no edit away

hint-states = Look again at { $count ->
        [one] state
       *[other] states
    } { $states }.
hint-memory = The automaton has to remember more than it does.
hint-part = Look again at the part { $part }.
hint-whole = Look again at how its parts are put together.
hint-afresh = No small change mends it, so start again from the question.
hint-words = Follow every choice that the automaton has on { $word }.

## Generated questions

exercise-nfa = Construct an NFA for this regular expression.
exercise-dfa = Turn this NFA into a DFA by the subset construction.
exercise-minimize = Minimise this DFA.
exercise-regex = Find a regular expression for the language of this automaton by eliminating its states.
exercise-design = Design a DFA for the following language. { $language }.
exercise-words = Which of these words does the automaton accept? List them.

## Problem sheets, and the page that a student gets back

sheet-title = { $solutions ->
        [yes] Solutions
       *[no] Problem sheet
    }
sheet-question = Question { $number }
sheet-points = { $points } { $one ->
        [yes] point
       *[no] points
    }
sheet-solution = Solution
marks-verdict = { $verdict ->
        [right] right
        [wrong] wrong
       *[unreadable] unreadable
    }
marks-no-file = No file answers this question. Its name must end in { $name }.
marks-stray = { $file } answers no question.
