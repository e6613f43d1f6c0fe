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

## The page of a sequence

page-no-script = Esta página necesita JavaScript para mostrar sus pasos.
page-sequences = Secuencias
page-tables = Tablas
page-steps = Pasos
page-step = Paso
page-position = Paso { $step } de { $total }
page-previous = Paso anterior
page-next = Paso siguiente
page-link = Un enlace a este paso
page-full-screen = Pantalla completa
page-try = Pruebe una palabra
page-run = Ejecutar
page-unread = Retroceder un símbolo
page-read = Leer un símbolo
play-invite = Escriba una palabra y vea cómo la lee el autómata.
play-alphabet = sobre { $alphabet }{ $spaced ->
        [yes] , con espacios entre los símbolos
       *[no] {""}
    }
play-at-start = Al principio, { $where }.
play-after = Tras { $symbol }, símbolo { $position } de { $length }, { $where }.
play-in = está en { $states }
play-nowhere = no hay ningún estado activo
play-foreign = { $symbol } no está en el alfabeto.
play-accepts = Acepta { $word }.
play-rejects = Rechaza { $word }.
play-word = la palabra
play-empty-word = la palabra vacía

## The gallery of a batch

gallery-title = Figuras
gallery-lead = { $sequences } { $sequences ->
        [one] secuencia
       *[other] secuencias
    } de { $examples } { $examples ->
        [one] ejemplo
       *[other] ejemplos
    }. Elija una para recorrerla.
gallery-search = Buscar
gallery-frame = Esta imagen
gallery-close = Cerrar
gallery-steps = { $count } { $count ->
        [one] paso
       *[other] pasos
    }
gallery-slides = Diapositivas
gallery-failed = Falló: { $reason }
gallery-warning = Aviso: { $reason }
