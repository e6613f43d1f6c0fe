## Homomorphisms, quotients, parts of words and the shuffle.

automaton-for = Autômato para { $language }
automaton-accepts = Este autômato aceita { $language }.
map-title =
    { $inverse ->
        [yes] Homomorfismo inverso
       *[no] Homomorfismo
    }
map-begin =
    { $inverse ->
        [yes] { $language } tem as palavras cujas imagens estão em `L`. Os estados ficam, e cada símbolo agirá como sua imagem.
       *[no] { $language } tem as imagens das palavras de `L`. Os estados ficam, e cada seta lerá a imagem do seu símbolo.
    }
map-kept = As transições que `h` não altera ficam como estão.
map-arrow =
    A transição com { $symbol } de { $from } para { $to } vira { $length ->
        [0] uma transição { $epsilon }
        [1] uma transição com { $word }
       *[other] um caminho que lê { $word }
    }.
map-symbol =
    Cada transição com { $symbol } vira { $length ->
        [0] uma transição { $epsilon }
        [1] uma transição com { $word }
       *[other] um caminho que lê { $word }
    }.
map-follow =
    { $count ->
        [0] A imagem { $word } não leva a lugar nenhum a partir de { $from }, logo { $from } não tem transição com { $symbol }.
       *[other] A imagem { $word } leva de { $from } a { $to }, logo { $symbol } também.
    }
map-follow-all =
    { $count ->
        [0] Nenhuma imagem leva a algum lugar a partir de { $from }, logo ele não tem transições com símbolos.
       *[other] A partir de { $from }, cada símbolo leva aonde leva sua imagem.
    }
cut-title =
    { $part ->
       *[prefix] Prefixos
        [suffix] Sufixos
        [substring] Subcadeias
        [right] Quociente à direita
        [left] Quociente à esquerda
    }
cut-language =
    { $part ->
       *[prefix] os prefixos de `L`
        [suffix] os sufixos de `L`
        [substring] as subcadeias de `L`
        [right] `L1/L2`
        [left] `L2\L1`
    }
cut-begin =
    { $part ->
       *[prefix] Um prefixo é o que sobra de uma palavra de `L` ao tirar um final.
        [suffix] Um sufixo é o que sobra de uma palavra de `L` ao tirar um começo.
        [substring] Uma subcadeia é o que sobra de uma palavra de `L` ao tirar um começo e um final.
        [right] `L1/L2` tem o que sobra de uma palavra de `L1` ao tirar do seu fim uma de `L2`.
        [left] `L2\L1` tem o que sobra de uma palavra de `L1` ao tirar do seu começo uma de `L2`.
    } Os estados e as setas ficam.
cut-word =
    { $quotient ->
        [yes] palavra de `L2`
       *[no] palavra
    }
cut-back =
    { $found ->
       *[yes] { $word } é uma { $noun } que leva de { $state } a um antigo estado de aceitação. Logo { $state } aceita.
        [no] Nenhuma { $noun } leva de { $state } a um antigo estado de aceitação. Logo { $state } não aceita.
    }
cut-front =
    { $found ->
       *[yes] { $word } é uma { $noun } que leva de um antigo estado inicial a { $state }. Logo { $state } é inicial.
        [no] Nenhuma { $noun } leva de um antigo estado inicial a { $state }. Logo { $state } não é inicial.
    }
cut-back-all = Um estado aceita se alguma { $noun } leva dele a um antigo estado de aceitação.
cut-front-all = Um estado é inicial se alguma { $noun } leva a ele a partir de um antigo estado inicial.
shuffle-title = Embaralhamento
shuffle-begin = O embaralhamento intercala uma palavra de cada um. Um estado é um par, e só um lado se move por vez. Os pares de estados iniciais são iniciais.
shuffle-move =
    Com { $symbol }, { $machine } vai de { $old } para { $new } enquanto o outro espera: { $fresh ->
        [yes] { $from } leva a um par novo, { $to }
       *[no] { $from } leva a { $to }
    }.
shuffle-row = A partir de { $from }, qualquer um dos lados faz uma das suas transições enquanto o outro espera.
shuffle-accepting = Um par aceita se seus dois estados aceitam, pois as duas palavras devem estar completas.
shuffle-done =
    O embaralhamento tem { $count ->
        [1] 1 par alcançável
       *[other] { $count } pares alcançáveis
    } e aceita toda intercalação de uma palavra de `M1` com uma de `M2`.
