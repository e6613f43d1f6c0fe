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

## The page of a sequence

page-no-script = Esta página precisa de JavaScript para mostrar seus passos.
page-sequences = Sequências
page-tables = Tabelas
page-steps = Passos
page-step = Passo
page-position = Passo { $step } de { $total }
page-previous = Passo anterior
page-next = Próximo passo
page-link = Um link para este passo
page-full-screen = Tela cheia
page-try = Teste uma palavra
page-run = Executar
page-unread = Voltar um símbolo
page-read = Ler um símbolo
play-invite = Digite uma palavra e veja o autômato lê-la.
play-alphabet = sobre { $alphabet }{ $spaced ->
        [yes] , com espaços entre os símbolos
       *[no] {""}
    }
play-at-start = No início, { $where }.
play-after = Após { $symbol }, símbolo { $position } de { $length }, { $where }.
play-in = ele está em { $states }
play-nowhere = nenhum estado está ativo
play-foreign = { $symbol } não está no alfabeto.
play-accepts = Aceita { $word }.
play-rejects = Rejeita { $word }.
play-word = a palavra
play-empty-word = a palavra vazia

## The gallery of a batch

gallery-title = Figuras
gallery-lead = { $sequences } { $sequences ->
        [one] sequência
       *[other] sequências
    } de { $examples } { $examples ->
        [one] exemplo
       *[other] exemplos
    }. Escolha uma para percorrê-la.
gallery-search = Buscar
gallery-frame = Este quadro
gallery-close = Fechar
gallery-steps = { $count } { $count ->
        [one] passo
       *[other] passos
    }
gallery-slides = Slides
gallery-failed = Falhou: { $reason }
gallery-warning = Aviso: { $reason }
