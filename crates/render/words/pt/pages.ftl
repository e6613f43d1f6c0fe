## A figure in words, for readers who cannot see it

figure-title = { $title }, passo { $step } de { $total }
alt-states = { $count ->
        [0] Nenhum estado.
        [1] 1 estado: { $items }.
       *[other] { $count } estados: { $items }.
    }
alt-starts = { $count ->
        [0] Nenhum estado inicial.
        [1] 1 estado inicial: { $items }.
       *[other] { $count } estados iniciais: { $items }.
    }
alt-accepting = { $count ->
        [0] Nenhum estado final.
        [1] 1 estado final: { $items }.
       *[other] { $count } estados finais: { $items }.
    }
alt-arrows = { $count ->
        [0] Nenhuma seta.
        [1] 1 seta: { $items }.
       *[other] { $count } setas: { $items }.
    }
alt-arrow = de { $from } para { $to } com { $label }
alt-labelled = { $name }, com o rótulo { $label }
alt-mark = { $mark ->
        [source] em uso neste passo
        [both] em uso neste passo e em destaque
        [faded] em cinza
        [accepted] com marca de aceitação
        [rejected] com marca de rejeição
       *[new] em destaque
    }
alt-part = a parte { $part }
alt-columns = Colunas: { $cells }.
alt-row = Linha { $number }: { $cells }.
alt-blank = vazia
