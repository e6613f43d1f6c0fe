## The pumping lemma and the Myhill–Nerode classes.

minimal-dfa-heading = AFD mínimo
pump-title = Bombeamento de { $word }
pump-run-heading = Execução
pump-begin =
    Executamos { $word } { $minimised ->
        [yes] no AFD mínimo da linguagem
       *[no] no AFD
    } e anotamos cada estado visitado. Começa em { $state }.
pump-read = Lê-se { $symbol }: de { $from } para { $to }.
pump-accepted = A execução termina em { $state }, logo a palavra é aceita.
pump-repeat = { $state } é o primeiro estado visitado duas vezes. Entre as duas visitas, a execução percorre um ciclo.
pump-cut = Corta-se a palavra nessas visitas: `x` leva a { $state }, `y` percorre o ciclo e `z` segue até { $end }.
pump-without = Sem o ciclo, `xz = { $word }` também termina em { $end } e é aceita.
pump-twice = Com duas voltas, `xyyz = { $word }` também termina em { $end }.
pump-done = Cada `y` volta a { $state }, logo `xy^iz` é aceita para todo `i ≥ 0`. Além disso, `|xy| ≤ { $states }`, o número de estados.
least-title = Comprimento mínimo de bombeamento
least-splits-heading = Divisões
least-begin = `p` é um comprimento de bombeamento se cada palavra de `L` com pelo menos `p` símbolos é `xyz` com `y ≠ { $epsilon }`, `|xy| ≤ p` e todo `xy^iz` em `L`.
least-witness = { $length } basta? A palavra { $word } está em `L` e é longa o bastante. Testamos cada divisão com `|xy| ≤ { $length }`.
least-fails = Esta divisão falha com `i = { $times }`: a palavra { $word } não está em `L`.
least-too-short =
    { $count ->
        [1] A única divisão falha
       *[other] As { $count } divisões falham
    }, logo { $word } não pode ser bombeada: nem { $length } nem nada menor é um comprimento de bombeamento.
least-example = Com `p = { $length }`, a primeira palavra longa o bastante é { $word }. Esta divisão mantém todo `xy^iz` em `L`.
least-done =
    { $finite ->
        [yes] Nenhuma palavra de `L` tem comprimento { $length } ou mais, logo não há nada a bombear.
       *[no] Uma busca no AFD mostra que todas essas palavras podem ser bombeadas.
    } O comprimento mínimo de bombeamento é { $length }.
classes-title = Classes de Myhill–Nerode
classes-heading = AFD das classes
classes-table-heading = Sufixos separadores
classes-begin = Um sufixo separa duas palavras se leva só uma delas a `L`. Testamos as palavras da menor para a maior: { $epsilon } abre a primeira classe.
classes-alike = Dos símbolos que se comportam do mesmo modo, testamos só o primeiro.
classes-opens = { $word } abre uma classe nova: sua linha tem um sufixo que a separa de cada uma das anteriores.
classes-joins = Nenhum sufixo separa { $word } de { $first }, logo ela entra na classe { $class }.
classes-row = Acrescenta-se cada símbolo a { $first }: { $outcomes }.
classes-outcome =
    { $word } { $new ->
        [yes] abre
       *[no] entra em
    } { $class }
classes-closed = Acrescentar um símbolo não leva a nenhuma classe nova, logo não há outras. Uma classe aceita se suas palavras estão em `L`.
classes-done =
    { $count ->
        [1] Todas as palavras estão em uma classe, logo basta um estado.
       *[other] A tabela separa cada par destas { $count } palavras, logo todo AFD completo para `L` precisa de { $count } estados.
    }
