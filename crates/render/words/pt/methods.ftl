## Derivatives, Arden's equations, Kleene's tables and Brzozowski's minimisation.

derivatives-title = Derivadas
derivatives-regex-heading = expressão
derivative-of = `D{ $symbol }({ $regex })`
derivatives-begin = Um estado é uma expressão regular: descreve o que ainda pode vir. Começamos com a expressão inteira, { $state }.
derivatives-move =
    A derivada de { $from } em relação a { $symbol } descreve o que pode vir após { $symbol }. { $outcome ->
        [new] É um estado novo, { $to }.
       *[old] É { $to }, que já temos.
        [none] É `∅`, logo não há transição.
    }
derivatives-row =
    Deriva-se { $from } em relação a cada símbolo. { $count ->
        [0] Nenhuma derivada é nova.
        [1] { $states } é novo.
       *[other] { $states } são novos.
    }
derivatives-accepting =
    Um estado aceita se sua expressão contém { $epsilon }, pois a palavra pode terminar aí. { $count ->
        [0] Não é o caso de nenhum.
       *[other] É o caso de { $states }.
    }
derivatives-done =
    Não restam derivadas novas. O AFD tem { $count ->
        [1] 1 estado
       *[other] { $count } estados
    } e aceita exatamente a linguagem da expressão.
arden-title = Método de Arden
arden-heading = Equações
arden-begin = Cada estado recebe uma variável, para as palavras aceitas a partir dele.
arden-without-epsilon = O lema de Arden falha com um ciclo de transições { $epsilon }, por isso primeiro as removemos. Cada estado aceita as mesmas palavras de antes.
arden-equation =
    { $variable } tem um termo para cada seta que sai de { $state }: o rótulo e a variável do destino. { $accepting ->
        [yes] Como { $state } aceita, tem também { $epsilon }.
       *[no] { $state } não aceita.
    }
arden-equations = Uma equação tem um termo para cada seta que sai do seu estado, e { $epsilon } se o estado aceita.
arden-unreachable =
    Nenhuma palavra leva a { $states }, logo não precisamos { $count ->
        [1] da sua equação
       *[other] das suas equações
    }.
arden-dead =
    A partir de { $states } nenhuma palavra é aceita, logo { $count ->
        [1] sua variável é
       *[other] suas variáveis são
    } `∅` e todo termo com `∅` desaparece.
arden-solve = { $variable } aparece nos dois lados. Pelo lema de Arden, `X = AX { $union } B` tem a solução `A*B`; aqui `A = { $repeated }`.
arden-before = Antes: { $equation }
arden-substitute = Na equação de { $into }, substitui-se { $variable } pelo seu lado direito e agrupam-se os termos.
arden-variable =
    { $solved ->
        [yes] Resolve-se { $variable } pelo lema de Arden.
       *[no] { $variable } não aparece no seu lado direito.
    } { $count ->
        [0] Não aparece em outra equação.
       *[other] Substitui-se em { $others }.
    }
arden-done =
    { $count ->
        [0] Não há estado inicial, logo a linguagem é vazia.
        [1] A linguagem é o que o estado inicial aceita, e na sua solução não resta nenhuma variável.
       *[other] A linguagem é a união das soluções dos estados iniciais.
    }
kleene-title = Método de Kleene
kleene-begin = Numeram-se os estados. { $cell } descreverá as palavras que levam de `i` a `j` sem passar por nenhum estado maior que `k`.
kleene-base = Com `k = 0` não há estados intermediários: cada célula tem os rótulos da seta da sua linha para a sua coluna, e a diagonal também { $epsilon }.
kleene-round =
    Agora os caminhos também podem passar pelo estado { $state }. { $count ->
        [0] Nenhuma célula muda.
        [1] Uma célula muda.
       *[other] { $count } células mudam.
    }
kleene-needed = Mantemos só as células de que o resultado precisa.
kleene-cell = De { $from } a { $to }: como antes, ou ir a { $through }, voltar a ele quantas vezes se quiser e seguir até { $to }.
kleene-done = Agora um caminho pode usar todos os estados. A linguagem é a união das células de um estado inicial a um de aceitação.
brzozowski-title = Minimização de Brzozowski
brzozowski-begin = Invertemos o autômato e o determinizamos, e depois repetimos os dois passos.
brzozowski-reverse = Inverte-se { $machine }: vira-se cada seta e trocam-se os estados iniciais e de aceitação. Nenhum estado é acrescentado.
brzozowski-start = Determiniza-se { $machine }. O primeiro subconjunto tem todos os estados em que ele pode começar.
brzozowski-row =
    { $count ->
        [0] A partir de { $state }, nenhum símbolo leva a um subconjunto que ainda possa aceitar.
       *[other] Segue-se cada símbolo a partir dos estados de { $state }: { $moves }.
    }
brzozowski-backward = A construção de subconjuntos dá { $machine }, um AFD para as palavras de `L` lidas ao contrário. Todos os seus estados são alcançáveis.
brzozowski-done = { $machine } aceita `L` e é mínimo: cada estado de { $reversed } aceita palavras que nenhum outro aceita, logo não há dois subconjuntos equivalentes.
