## Repair: a word that goes wrong, the edits, and the word going right

repair-title = Correção
repair-mistake = { $belongs ->
        [yes] A resposta rejeita { $word }, mas deveria aceitá-la.
       *[no] A resposta aceita { $word }, mas deveria rejeitá-la.
    }
repair-aim = A corrigir: { $word } deve ser { $belongs ->
        [yes] aceita
       *[no] rejeitada
    }
repair-start = A palavra mais curta que falha é { $word }: { $machine } { $does }.
repair-fate = { $fate ->
        [accepted] termina em { $states } e é aceita
        [stuck] fica presa em { $states } e é rejeitada
       *[rejected] termina em { $states } e é rejeitada
    }
repair-wrong = A palavra { $word } { $fate }, o que está errado.
repair-right = Agora { $word } { $fate }, como deve ser.
repair-right-regex = Agora { $word } é { $verdict }, como deve ser.
repair-numbered = Alteração { $number } de { $total }. { $edit }
repair-done = { $count ->
        [0] A resposta está certa: aceita exatamente as palavras que deve.
        [1] Com esta única alteração, a resposta fica certa para toda palavra.
       *[other] Com estas { $count } alterações, a resposta fica certa para toda palavra.
    }
repair-fewest = Menos não bastam.
repair-unused = { $count ->
        [one] O estado { $states } já não é necessário.
       *[other] Os estados { $states } já não são necessários.
    }
repair-none = Não foi achada uma correção com poucas alterações.
repair-regex = expressão
repair-row = { $number ->
        [0] resposta
       *[other] alteração { $number }
    }

## Edits

edit-redirect = A transição de { $from } com { $symbol } deve ir para { $to } em vez de { $old }.
edit-add-move = Acrescenta-se uma transição de { $from } para { $to } com { $symbol }.
edit-remove-move = Remove-se a transição de { $from } para { $to } com { $symbol }.
edit-flip = { $accepting ->
        [yes] O estado { $state } passa a ser final.
       *[no] O estado { $state } deixa de ser final.
    }
edit-move-start = O estado inicial passa a ser { $state } em vez de { $old }.
edit-add-state = Acrescenta-se um { $accepting ->
        [yes] estado final
       *[no] estado
    } { $state }{ $count ->
        [0] {"."}
       *[other] , que vai { $moves }.
    }
edit-regex = { $change ->
        [insert] Insere-se { $piece }
        [delete] Apaga-se { $piece }
        [replace] Troca-se { $piece } por { $other }
       *[regroup] Mudam-se os parênteses
    }: { $old } passa a ser { $new }.
edit-piece = { $piece ->
        [union] uma união
        [star] uma estrela
        [empty] a alternativa { $epsilon }
       *[repeat] uma repetição
    }

## Hints, which point to a place and give no edit away

hint-states = Reveja { $count ->
        [one] o estado
       *[other] os estados
    } { $states }.
hint-memory = O autômato precisa lembrar mais do que lembra.
hint-part = Reveja a parte { $part }.
hint-whole = Reveja como as suas partes se combinam.
hint-afresh = Nenhuma mudança pequena resolve; recomece pelo enunciado.
hint-words = Siga todas as escolhas que o autômato tem com { $word }.

## Generated questions

exercise-nfa = Construa um AFN para esta expressão regular.
exercise-dfa = Converta este AFN num AFD pela construção de subconjuntos.
exercise-minimize = Minimize este AFD.
exercise-regex = Ache uma expressão regular para a linguagem deste autômato eliminando os seus estados.
exercise-design = Projete um AFD para a seguinte linguagem. { $language }.
exercise-words = Quais destas palavras o autômato aceita? Liste-as.

## Problem sheets, and the page that a student gets back

sheet-title = { $solutions ->
        [yes] Soluções
       *[no] Lista de exercícios
    }
sheet-question = Questão { $number }
sheet-points = { $points } { $one ->
        [yes] ponto
       *[no] pontos
    }
sheet-solution = Solução
marks-verdict = { $verdict ->
        [right] certa
        [wrong] errada
       *[unreadable] ilegível
    }
marks-no-file = Nenhum arquivo responde a esta questão. O nome deve terminar em { $name }.
marks-stray = { $file } não responde a nenhuma questão.
