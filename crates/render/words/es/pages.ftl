## A figure in words, for readers who cannot see it

figure-title = { $title }, paso { $step } de { $total }
alt-states = { $count ->
        [0] Ningún estado.
        [1] 1 estado: { $items }.
       *[other] { $count } estados: { $items }.
    }
alt-starts = { $count ->
        [0] Ningún estado inicial.
        [1] 1 estado inicial: { $items }.
       *[other] { $count } estados iniciales: { $items }.
    }
alt-accepting = { $count ->
        [0] Ningún estado final.
        [1] 1 estado final: { $items }.
       *[other] { $count } estados finales: { $items }.
    }
alt-arrows = { $count ->
        [0] Ninguna flecha.
        [1] 1 flecha: { $items }.
       *[other] { $count } flechas: { $items }.
    }
alt-arrow = de { $from } a { $to } con { $label }
alt-labelled = { $name }, con la etiqueta { $label }
alt-mark = { $mark ->
        [source] se usa en este paso
        [both] se usa en este paso y se resalta
        [faded] en gris
        [accepted] con marca de aceptación
        [rejected] con marca de rechazo
       *[new] se resalta
    }
alt-part = la parte { $part }
alt-columns = Columnas: { $cells }.
alt-row = Fila { $number }: { $cells }.
alt-blank = vacía
