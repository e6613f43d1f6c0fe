## Regex to NFA

sipser-title = De expressão regular para AFN
thompson-title = Construção de Thompson
glushkov-title = Construção de Glushkov
nfa-spelled-out = Primeiro as abreviações são expandidas: restam apenas união, concatenação e estrela.
nfa-closing = O AFN está pronto. Tem { $count } { $count ->
        [one] estado
       *[other] estados
    } e aceita exatamente as palavras da expressão.
nfa-symbol = O símbolo { $part }: dois estados e uma transição que o lê.
nfa-class = A classe { $part }: dois estados e uma transição que lê qualquer um dos seus símbolos.
nfa-leaves = Cada uma das partes mais simples da expressão recebe seu próprio AFN.
sipser-epsilon = A palavra vazia { $epsilon }: um estado, que já é final.
thompson-epsilon = A palavra vazia { $epsilon }: dois estados e uma transição que não lê nada.
sipser-empty-set = O conjunto vazio `∅`: um estado, que não é final.
thompson-empty-set = O conjunto vazio `∅`: dois estados, sem caminho de um para o outro.
sipser-union = União de { $left } e { $right }: um novo estado inicial tem transições-{ $epsilon } para os dois inícios, e assim adivinha qual serve.
thompson-union = União de { $left } e { $right }: um novo início tem transições-{ $epsilon } para os dois inícios, e os dois fins levam a um novo estado final.
sipser-loop-back = Estrela de { $right }: { $count ->
        [0] seu AFN não tem estado final, então nada volta.
       *[other] de cada estado final do seu AFN, uma transição-{ $epsilon } volta ao início, para poder repetir.
    }
sipser-star = Uma estrela também contém a palavra vazia: um novo estado inicial é final e vai com { $epsilon } ao início antigo.
thompson-star = Estrela de { $right }: seu AFN ganha um novo início e um novo fim. Uma transição-{ $epsilon } o repete e outra o pula.
sipser-link = Concatenação: { $count ->
        [0] o AFN de { $left } não tem estado final, então nada leva ao de { $right }.
       *[other] de cada estado final do AFN de { $left }, uma transição-{ $epsilon } leva ao início do de { $right }.
    }
sipser-stop = { $count ->
        [0] Nenhum estado deixa de ser final
        [1] O estado marcado deixa de ser final
       *[other] Os estados marcados deixam de ser finais
    }: após uma palavra de { $left }, ainda deve vir uma de { $right }.
thompson-merge = Concatenação: o fim do AFN de { $left } e o início do de { $right } tornam-se um só estado.
sipser-brief = { $operator ->
        [union] A união { $part }: um novo estado inicial tem transições-{ $epsilon } para as partes.
        [star] A estrela { $part }: transições-{ $epsilon } voltam, e um novo estado inicial é final.
       *[concat] A concatenação { $part }: transições-{ $epsilon } ligam as partes, e só a última aceita.
    }
thompson-brief = { $operator ->
        [union] A união { $part }: um novo início e um novo fim, com transições-{ $epsilon } por cada parte.
        [star] A estrela { $part }: um novo início e um novo fim, com transições-{ $epsilon } para repetir e pular.
       *[concat] A concatenação { $part }: o fim de uma parte torna-se o início da seguinte.
    }
glushkov-positions = Numeram-se os símbolos. Cada um ganha um estado, que indica que ele acabou de ser lido. Mais um estado é o inicial.
glushkov-follow = { $star ->
        [yes] Quando a estrela se repete
       *[no] Nesta concatenação
    }, { $first } { $count ->
        [one] pode
       *[other] podem
    } vir após { $last }. Cada transição lê o símbolo do estado em que entra.
glushkov-follow-brief = Onde um símbolo pode vir após outro, uma transição liga seus estados e lê o segundo.
glushkov-first = { $count ->
        [0] Nenhuma palavra começa por um símbolo, então nada sai do início.
        [1] { $first } pode vir primeiro, então o início leva ao seu estado.
       *[other] { $first } podem vir primeiro, então o início leva aos seus estados.
    }
glushkov-last = { $count ->
        [0] Nenhuma palavra termina em um símbolo.
        [1] { $last } pode vir por último, então seu estado é final.
       *[other] { $last } podem vir por último, então seus estados são finais.
    } { $nullable ->
        [yes] O início é final, pois a expressão contém a palavra vazia.
       *[no] {""}
    }

## Closures, and removing ε-moves

closure-title = Fechos-{ $epsilon }
closure-column-of = de
closure-begin = O { closure-name } de { $set } contém o próprio { $set }, sem nenhuma transição.
closure-round = De { $from }, mais uma transição-{ $epsilon } alcança { $to }.
closure-done = { $formula }: nenhuma transição-{ $epsilon } sai deste conjunto.
closure-whole = { $formula }: o próprio { $set } e tudo o que as transições-{ $epsilon } alcançam dali.
closure-of-sets = O fecho de um conjunto de estados é a união dos fechos dos seus elementos.
remove-epsilon-title = Remoção de transições-{ $epsilon }
remove-epsilon-opening = { $any ->
        [yes] Para dispensar as transições-{ $epsilon }, cada estado assume o que o seu { closure-name } pode fazer.
       *[no] Este autômato não tem transições-{ $epsilon }, então fica como está.
    }
remove-epsilon-gains = { $formula }, então o estado { $state } { $count ->
        [0] não ganha nenhuma transição
        [1] ganha uma transição { $moves }
       *[other] ganha { $few ->
            [yes] transições { $moves }
           *[no] as transições marcadas desses estados
        }
    }.
remove-epsilon-move = com { $symbol } para o estado { $state }
remove-epsilon-accepts = Ele passa a ser final, como { $state }.
remove-epsilon-drop = As transições-{ $epsilon } já não acrescentam nada e podem sair.
remove-epsilon-brief = Cada estado marcado recebe as transições do seu { closure-name }, e é final se este contém um final. As transições-{ $epsilon } podem sair.
remove-epsilon-closing = Este AFN não tem transições-{ $epsilon } e aceita as mesmas palavras. { $unreachable ->
        [0] {""}
        [1] O estado esmaecido é inalcançável.
       *[other] Os estados esmaecidos são inalcançáveis.
    }

## The subset construction

subset-title = Construção de subconjuntos
subset-column = subconjunto
subset-opening = Cada estado do AFD representará um conjunto de estados em que o AFN pode estar.
subset-closures-first = Primeiro vemos aonde levam as transições-{ $epsilon }.
subset-closures-rest = Os demais estados são seu próprio fecho.
subset-all = O AFN tem { $count } { $count ->
        [1] estado
       *[other] estados
    }, então há { $power } subconjuntos. { $every ->
        [yes] Cada um
       *[no] Cada um a partir do qual algo é aceito
    } é um estado do AFD.
subset-start = O AFD começa em { $formula }: onde o AFN começa{ $closed ->
        [yes] , e tudo o que as transições-{ $epsilon } alcançam
       *[no] {""}
    }.
subset-read-first = Para { $cell }, primeiro a transição.
subset-move = { $formula }{ $outcome ->
        [new] : um estado novo
        [dead] : dali nada é aceito, então a transição é omitida
       *[known] {""}
    }.
subset-moves = Ao ler { $symbol }, o AFN vai { $moves }.
subset-from-to = do estado { $state } para { $set }
subset-many-moves = Ao ler { $symbol }, o AFN segue as setas marcadas até { $set }.
subset-no-move = Nenhum estado de { $set } tem transição que leia { $symbol }.
subset-from-nothing = Sem nenhum estado ativo, o AFN nunca se recupera.
subset-row = A linha de { $state }: { $count ->
        [0] nenhuma transição leva a aceitar uma palavra
       *[other] vai { $moves }
    }.
subset-accepting = Um subconjunto é final se contém { $count ->
        [1] o estado final { $state }
       *[other] um estado final
    } do AFN.
subset-closing = Todas as linhas estão preenchidas: o AFD está pronto. { $all ->
        [yes] Todos os { $power } subconjuntos foram usados.
       *[no] Só { $needed } dos { $power } subconjuntos { $needed ->
            [one] foi usado
           *[other] foram usados
        }.
    } { $faded ->
        [0] {""}
       *[other] O que está esmaecido é inalcançável.
    }
subset-closing-brief = Um subconjunto é final se contém um estado final do AFN. As palavras alcançam { $needed } dos { $power } subconjuntos.

## Minimisation

minimize-title = Minimização
minimize-panel = { $complete ->
        [yes] AFD mínimo
       *[no] AFD parcial mínimo
    }
minimize-opening = Dois estados podem ser fundidos, a menos que uma palavra os distinga: é aceita a partir de um e não do outro.
minimize-merge = { $count ->
        [0] Não há dois estados equivalentes, então nada é fundido.
        [1] Os estados { $states } são fundidos em um, com as transições de qualquer um deles.
       *[other] Cada classe de estados equivalentes vira um estado, com as transições de qualquer um deles.
    }
minimize-dead-dropped = O estado morto é omitido.
minimize-one-state = O resultado tem um estado, e nenhum autômato com estado inicial tem menos.
minimize-closing = { $kind ->
        [partial] Não há AFD parcial menor; um completo precisa também do estado morto.
        [unreachable] Nada mais pode ser fundido.
       *[complete] Não existe AFD menor.
    } Alguma palavra distingue cada par de estados, como a palavra { $word } distingue { $first } e { $second }.
partition-title = Blocos
partition-column = bloco
partition-column-new = novo bloco
partition-first-round = Rodada 0: { $count ->
        [0] todos os estados são finais ou nenhum é, então formam um bloco.
       *[other] a palavra vazia { $epsilon } distingue os estados finais dos demais. Ficam dois blocos.
    }
partition-round = Rodada { $round }: anota-se o bloco em que cada transição termina. Estados só ficam juntos se esses blocos coincidem.
partition-split = O bloco { $block } divide-se em { $parts }. Ao ler { $symbol }, o estado { $first } vai para { $first_to }, mas o estado { $second } para { $second_to }: a palavra { $word } os distingue.
partition-round-brief = Rodada { $round }: { $count ->
        [one] o bloco { $blocks } se divide
       *[other] os blocos { $blocks } se dividem
    }, pois as transições dos seus estados terminam em blocos diferentes.
partition-stable = Rodada { $round }: em cada bloco, as transições terminam nos mesmos blocos. Nada se divide: nenhuma palavra distingue dois estados de um bloco.
pairs-title = Pares de estados
pairs-opening = A tabela tem uma célula para cada par de estados. Ao achar uma palavra que distingue um par, nós a anotamos ali.
pairs-first-round = Rodada 0: { $count ->
        [0] todos os estados são finais ou nenhum é: a palavra vazia não distingue nenhum par.
       *[other] a palavra vazia { $epsilon } distingue cada estado final de cada não final.
    }
pairs-round = Rodada { $round }: ao ler { $symbol }, os estados { $first } e { $second } vão para os estados { $first_to } e { $second_to }, já distinguidos. Logo, a palavra { $word } os distingue.
pairs-round-brief = Rodada { $round }: um símbolo leva { $count ->
        [one] o par marcado
       *[other] cada par marcado
    } a outro já distinguido. Esse símbolo, seguido da palavra do outro, o distingue.
pairs-stable = { $count ->
        [0] Cada célula tem sua palavra, então não há dois estados equivalentes.
       *[other] A rodada { $round } não acha nada novo, então nenhuma palavra distingue os outros pares: { $classes }.
    }

## State elimination

eliminate-title = Eliminação de estados
eliminate-opening = Para achar uma expressão regular, removemos os estados um a um, e as setas levam expressões que os substituem.
eliminate-opening-brief = O AFN generalizado: nenhuma seta entra no início { $start }, nenhuma sai do único estado final { $accept }, e cada uma leva uma expressão.
eliminate-stand-in = Outro autômato para a mesma linguagem dá uma expressão mais curta: { $source ->
        [minimal] seu AFD mínimo, sem estado morto
        [reversed] o AFD mínimo da linguagem reversa, invertido
        [thinned] seu AFD mínimo, reduzido a um AFN com menos transições
       *[both] o AFD mínimo da linguagem reversa, reduzido e invertido
    }.
eliminate-ends = { $added ->
        [both] Nenhuma seta entra no novo início { $start }, e nenhuma sai do novo estado final { $accept }. Transições-{ $epsilon } os ligam aos antigos.
        [start] Nenhuma seta pode entrar no início, então um novo, { $start }, vai com { $epsilon } para o antigo.
        [accept] Deve haver um só estado final, sem setas de saída: os antigos vão com { $epsilon } para o novo, { $accept }.
       *[none] Nenhuma seta entra no início { $start } nem sai do único estado final { $accept }: não é preciso acrescentar estados.
    }
eliminate-joined = As transições entre os mesmos dois estados são unidas, de modo que cada seta leva uma expressão.
eliminate-useless = Nenhum caminho do início ao fim passa pelo estado { $state }, então ele sai sem desvio.
eliminate-mark = Eliminamos o estado { $state }. Ele tem { $ins ->
        [1] uma seta
       *[other] { $ins } setas
    } de entrada e { $outs ->
        [1] uma
       *[other] { $outs }
    } de saída, então { $ways ->
        [1] um caminho precisa
       *[other] { $ways } caminhos precisam
    } de desvio.
eliminate-fold = O laço do estado { $state } pode repetir-se à vontade, então { $star } { $count ->
        [1] na
       *[other] em cada
    } seta de entrada o substitui{ $few ->
        [yes] : { $formulas }
       *[no] {""}
    }.
eliminate-bypass = { $closed ->
        [yes] Um novo laço
       *[no] Uma nova seta
    } substitui { $path }: { $formula }.
eliminate-bypass-joined = O caminho { $path } é unido { $closed ->
        [yes] ao laço
       *[no] à seta
    } que já existe: { $formula }.
eliminate-simplify = Um rótulo mais simples tem as mesmas palavras: { $formula }.
eliminate-remove = Nenhum caminho precisa mais do estado { $state }, então ele sai com suas setas. A linguagem não muda.
eliminate-brief = O estado { $state } sai. { $ways ->
        [1] O caminho
       *[other] Cada caminho
    } por ele vira `R1R2*R3`{ $union }`R4`: entrada, laço e saída, ou a seta que havia.
eliminate-closing = { $empty ->
        [yes] Nenhum caminho vai do início ao fim, então a expressão é o conjunto vazio
       *[no] Resta uma seta, e seu rótulo é a expressão regular
    }{ $short ->
        [yes] : { $regex }
       *[no] {""}
    }.
eliminate-rewrite = Reescrever a expressão mantém sua linguagem e a encurta de { $before } símbolos para { $after }.
eliminate-long = uma expressão de { $count } símbolos
