## Union, concatenation, star and power

union-title = União
union-opening = Queremos um AFN para `L(M1) ∪ L(M2)`. Eis `M1` (acima) e `M2` (abaixo).
union-new-start = Um novo estado inicial { $state } tem transições-{ $epsilon } para os antigos. Ele adivinha qual dos dois aceitará.
union-closing = Este AFN aceita `L(M1) ∪ L(M2)`: uma palavra é aceita se alguma das partes a aceita.
union-brief = Um novo estado inicial com transições-{ $epsilon } para ambos dá um AFN para `L(M1) ∪ L(M2)`.
concat-title = Concatenação
concat-opening = Queremos um AFN para `L(M1) L(M2)`. Eis `M1` e, depois dele, `M2`.
concat-link = { $count ->
        [0] Nada liga { $left } a { $right }, pois falta um estado final ou um inicial.
       *[other] De cada estado final de { $left }, uma transição-{ $epsilon } leva ao início de { $right }.
    }
concat-stop = Os estados de { $left } deixam de ser finais: ainda deve vir uma palavra de { $right }.
concat-closing = Este AFN aceita `L(M1) L(M2)`: ele adivinha onde a primeira palavra acaba e a segunda começa.
concat-brief = Os estados finais de `M1` vão com { $epsilon } ao início de `M2` e deixam de ser finais. Isso dá `L(M1) L(M2)`.
star-title = Estrela de Kleene
star-opening = Queremos um AFN para `L(M)*`. Eis `M`.
star-loop-back = { $count ->
        [0] Nenhuma computação aceita, então nada volta ao início.
       *[other] De cada estado final, uma transição-{ $epsilon } volta ao início, para que outra palavra possa seguir.
    }
star-new-start = Um novo estado inicial { $state } vai com { $epsilon } para o antigo. Ele é final, pois uma estrela sempre contém a palavra vazia.
star-closing = Este AFN aceita `L(M)*`: qualquer número de palavras de `M` em sequência, ou nenhuma.
star-brief = Transições-{ $epsilon } voltam dos estados finais, e um novo estado inicial é final. Isso dá `L(M)*`.
power-title = Potência
power-opening = Queremos um AFN para `L(M){ $exponent }`. { $count ->
        [1] Eis uma cópia de `M`.
       *[other] Eis { $count } cópias de `M`, chamadas `M1`, `M2` etc.
    }
power-new-start = A potência 0 não usa nenhuma cópia de `M`: basta o estado final { $state }.
power-closing = Este AFN aceita `L(M){ $exponent }`: { $count ->
        [0] só a palavra vazia
        [1] as palavras de `M`
       *[other] exatamente { $count } palavras de `M` em sequência
    }.
power-brief = { $count ->
        [0] Um estado final
        [1] A única cópia
       *[other] Ligar cada cópia à seguinte com { $epsilon }
    } dá um AFN para `L(M){ $exponent }`.

## Complement and reversal

complement-title = Complemento
complement-panel = AFD do complemento
complement-opening = O complemento contém as palavras sobre `Σ = { $alphabet }` que não estão em `L`. É preciso um AFD em que cada palavra tenha uma única computação.
complement-opening-brief = Queremos as palavras sobre `Σ = { $alphabet }` que não estão em `L`.
complement-copy = O autômato já é determinístico, então começamos com uma cópia.
complement-flip = Estados finais e não finais trocam de papel. As transições ficam como estão.
complement-closing = Cada palavra termina no mesmo estado de antes, com o veredito oposto. Logo, este AFD aceita exatamente as palavras fora de `L`.
complement-brief = Em um AFD completo, trocar estados finais e não finais dá o complemento.
reverse-title = Reversão
reverse-panel = AFN para `L^R`
reverse-opening = `L^R` contém as palavras de `L` lidas de trás para a frente. Fazemos cada computação andar para trás.
reverse-turn = Mantêm-se os estados e inverte-se cada seta.
reverse-accept = { $count ->
        [0] Não havia estado inicial, então nenhum estado é final.
       *[other] Uma computação reversa termina onde a antiga começava: { $count ->
            [1] o estado { $states } passa a ser final
           *[other] os estados { $states } passam a ser finais
        }.
    }
reverse-new-start = { $count ->
        [0] Nenhum estado era final, então o novo estado inicial { $state } não leva a nada.
       *[other] Ela começa onde a antiga terminava: um novo estado inicial { $state } vai com { $epsilon } para { $states }.
    }
reverse-closing = Cada computação de aceitação é agora uma antiga ao contrário, então este AFN aceita `L^R`.
reverse-brief = As setas são invertidas, o início antigo é final e um novo início vai com { $epsilon } para os antigos estados finais.

## The product

product-title = { $operation ->
        [union] União pelo produto
        [intersection] Interseção
       *[difference] Diferença
    }
product-panel = Produto
product-language = `L(M1) { $sign } L(M2)`
product-opening = Para { $language }, executamos os dois autômatos ao mesmo tempo: um estado do produto é um par, com um estado de cada.
product-start = O produto começa em { $state }, o par dos dois estados iniciais.
product-move = { $formula }{ $new ->
        [yes] : um par novo
       *[no] {""}
    }.
product-both = Ao ler { $symbol }, `M1` { $first }, e `M2` { $second }.
product-row = A partir do par { $state }, os dois avançam juntos: { $moves }.
product-accepting = Um par é final se { $operation ->
        [union] algum dos seus estados é final
        [intersection] os dois estados são finais
       *[difference] o primeiro estado é final e o segundo não
    }.
product-closing = O produto tem { $count } { $count ->
        [one] par alcançável
       *[other] pares alcançáveis
    } e aceita { $language }. { $complete ->
        [yes] {""}
       *[no] Onde um deles trava, não há transição.
    }
