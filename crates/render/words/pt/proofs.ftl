## Machines as boxes. $first and $second are their labels.

proof-before = Antes
proof-after = Depois
proof-box-title = Autômato
proof-box-opening = De { $first } só se mostram os estados iniciais e de aceitação. Os pontos representam todo o resto.
proof-union-title = Fecho sob união
proof-union-opening = Queremos um AFN para `L({ $first }) ∪ L({ $second })`. Só importam os estados iniciais e de aceitação das duas máquinas.
proof-union-start = Um novo estado inicial tem transições-{ $epsilon } para os antigos. Ele adivinha qual máquina vai aceitar.
proof-union-closing = O novo AFN aceita uma palavra se e somente se { $first } ou { $second } a aceita, logo aceita `L({ $first }) ∪ L({ $second })`.
proof-concat-title = Fecho sob concatenação
proof-concat-opening = Queremos um AFN para `L({ $first }) L({ $second })`: uma palavra de { $first } e depois uma de { $second }.
proof-concat-link = De cada estado de aceitação de { $first }, uma transição-{ $epsilon } leva aonde { $second } começava.
proof-concat-stop = Os estados de { $first } deixam de aceitar: ainda deve seguir uma palavra de { $second }.
proof-concat-closing = O novo AFN adivinha onde termina a palavra de { $first }, logo aceita `L({ $first }) L({ $second })`.
proof-power-title = Potência
proof-power-opening = Cada caixa é uma cópia do autômato e vai ler uma de suas palavras.
proof-power-closing = Uma execução que aceita lê uma palavra em cada caixa, logo este AFN aceita a potência { $count } da linguagem.
proof-star-title = Fecho sob estrela
proof-star-opening = Queremos um AFN para `L({ $first })*`: qualquer número de palavras de { $first } seguidas, ou nenhuma.
proof-star-back = De cada estado de aceitação, uma transição-{ $epsilon } volta ao início, para que outra palavra possa seguir.
proof-star-start = Um novo estado inicial aceita a palavra vazia. Fazer o antigo aceitar poderia acrescentar palavras, pois setas podem voltar a ele.
proof-star-closing = O novo AFN adivinha onde termina cada palavra de { $first }, logo aceita `L({ $first })*`.
proof-reverse-title = Fecho sob reversão
proof-reverse-opening = Queremos um AFN para as palavras de { $first } ao contrário. As setas da caixa representam todas as suas setas.
proof-reverse-turn = Inverte-se cada seta. Ela mantém seus símbolos.
proof-reverse-swap = Os estados iniciais e de aceitação trocam de papel: uma execução agora começa onde antes terminava.
proof-reverse-start = Um único novo estado inicial os substitui, com uma transição-{ $epsilon } para cada estado que antes aceitava.
proof-reverse-closing = Cada execução que aceita é agora uma antiga ao contrário, logo o novo AFN aceita `L({ $first })^R`.
proof-complement-title = Fecho sob complemento
proof-complement-opening = { $first } é um AFD completo para a linguagem `L`: cada palavra termina em um só estado. Queremos as palavras que não estão em `L`.
proof-complement-swap = Os estados de aceitação deixam de aceitar e todos os outros aceitam, também os dos pontos. As setas não mudam.
proof-complement-closing = Cada palavra termina no mesmo estado de antes, com o veredito oposto. O novo AFD aceita o complemento de `L`.
proof-single-accept-title = Basta um estado de aceitação
proof-single-accept-opening = { $first } tem vários estados de aceitação. Queremos um AFN para a mesma linguagem com apenas um.
proof-single-accept-link = Acrescenta-se um novo estado de aceitação, com uma transição-{ $epsilon } de cada um dos antigos.
proof-single-accept-stop = Os antigos deixam de aceitar: uma execução que termina ali pode dar mais um passo sem ler.
proof-single-accept-closing = Uma palavra chega ao novo estado se e somente se { $first } a aceitava, logo a linguagem é a mesma.

## Removing a state of a generalised NFA.

proof-eliminate-title = Eliminar um estado
proof-eliminate-opening = Cada seta leva uma expressão regular. Queremos remover `q_k` sem perder nenhuma palavra que leve de `q_i` a `q_j`.
proof-eliminate-detour = Um caminho por `q_k` lê `R1`, depois `R2` qualquer número de vezes, depois `R3`. Isso é `R1R2*R3`.
proof-eliminate-join = A seta direta mantém `R4` e assume também essas palavras: { $regex }.
proof-eliminate-remove = Faz-se o mesmo para cada par assim, também se `q_i = q_j`. Então `q_k` pode sair.
proof-eliminate-closing = De `q_i` a `q_j` levam as mesmas palavras de antes, com um estado a menos.

## The pumping lemma.

proof-pump-title = O lema do bombeamento
proof-pump-opening = Um AFD com `p` estados aceita uma palavra `w` de pelo menos `p` símbolos. A linha ondulada é sua execução.
proof-pump-repeat = Nos primeiros `p` símbolos a execução faz `p + 1` visitas a apenas `p` estados. Logo ela volta a algum estado `q`.
proof-pump-cut = Corta-se `w` nessas duas visitas: `x` leva a `q`, `y` volta a `q` e `z` leva ao fim. Então `y ≠ { $epsilon }` e `|xy| ≤ p`.
proof-pump-skip = Sem o laço: `xz` também termina em `f`, logo é aceita.
proof-pump-twice = Com duas voltas no laço: `xyyz` também termina em `f`, logo é aceita.
proof-pump-closing = O laço pode ser percorrido qualquer número de vezes, logo `xy^iz` é aceita para todo `i ≥ 0`.

## An automaton with regexes on its arrows.

show-generalised = Um AFN generalizado: uma seta lê qualquer palavra que sua expressão regular descreve.

## The computation tree. $count is a number of branches.

tree-panel = Árvore de computação
tree-title = Árvore de computação de { $word }
tree-root = início
tree-node = { $state } após { $level }
tree-start =
    { $count ->
        [0] Não há estado inicial, logo a árvore é vazia.
       *[other] A árvore segue todas as escolhas ao mesmo tempo, com um nível por símbolo lido. Ela começa em { $states }.
    }
tree-move = { $from } vai para { $to }
tree-read = Lê-se { $symbol }: { $moves }.
tree-read-many = Lê-se { $symbol }: cada ramo segue todas as suas setas, o que dá { $count } ramos.
tree-deaths =
    { $count ->
        [one] O ramo que estava em { $states } não tem seta para { $symbol } e morre.
       *[other] Os ramos que estavam em { $states } não têm seta para { $symbol } e morrem.
    }
tree-all-die = Lê-se { $symbol }: nenhum ramo tem seta para ele, logo nenhum continua.
tree-forks =
    { $count ->
        [one] Uma transição-{ $epsilon } não lê nada, logo seu ramo para { $states } fica no mesmo nível.
       *[other] As transições-{ $epsilon } não leem nada, logo seus ramos para { $states } ficam no mesmo nível.
    }
tree-accepted =
    { $count ->
        [one] { $word } é aceita: um ramo a lê inteira e termina em um estado de aceitação, e um basta.
       *[other] { $word } é aceita: { $count } ramos a leem inteira e terminam em um estado de aceitação. Um bastaria.
    }
tree-rejected =
    { $count ->
        [0] { $word } é rejeitada: nenhum ramo a lê inteira.
       *[other] { $word } é rejeitada: nenhum ramo que a lê inteira termina em um estado de aceitação.
    }
