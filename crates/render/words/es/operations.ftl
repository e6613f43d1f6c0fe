## Union, concatenation, star and power

union-title = Unión
union-opening = Queremos un AFN para `L(M1) ∪ L(M2)`. Estos son `M1` (arriba) y `M2` (abajo).
union-new-start = Un nuevo estado inicial { $state } tiene transiciones-{ $epsilon } a los anteriores. Adivina cuál de los dos aceptará.
union-closing = Este AFN acepta `L(M1) ∪ L(M2)`: una palabra se acepta si alguna de las partes la acepta.
union-brief = Un nuevo estado inicial con transiciones-{ $epsilon } a ambos da un AFN para `L(M1) ∪ L(M2)`.
concat-title = Concatenación
concat-opening = Queremos un AFN para `L(M1) L(M2)`. Estos son `M1` y, tras él, `M2`.
concat-link = { $count ->
        [0] Nada enlaza { $left } con { $right }, pues falta un estado final o uno inicial.
       *[other] De cada estado final de { $left }, una transición-{ $epsilon } lleva al inicio de { $right }.
    }
concat-stop = Los estados de { $left } dejan de ser finales: aún debe venir una palabra de { $right }.
concat-closing = Este AFN acepta `L(M1) L(M2)`: adivina dónde acaba la primera palabra y empieza la segunda.
concat-brief = Los estados finales de `M1` van con { $epsilon } al inicio de `M2` y dejan de ser finales. Eso da `L(M1) L(M2)`.
star-title = Estrella de Kleene
star-opening = Queremos un AFN para `L(M)*`. Este es `M`.
star-loop-back = { $count ->
        [0] Ningún cómputo acepta, así que nada vuelve al inicio.
       *[other] De cada estado final, una transición-{ $epsilon } vuelve al inicio, para que pueda seguir otra palabra.
    }
star-new-start = Un nuevo estado inicial { $state } va con { $epsilon } al anterior. Es final, pues una estrella siempre contiene la palabra vacía.
star-closing = Este AFN acepta `L(M)*`: cualquier número de palabras de `M` seguidas, o ninguna.
star-brief = Transiciones-{ $epsilon } vuelven desde los estados finales, y un nuevo estado inicial es final. Eso da `L(M)*`.
power-title = Potencia
power-opening = Queremos un AFN para `L(M){ $exponent }`. { $count ->
        [1] Esta es una copia de `M`.
       *[other] Estas son { $count } copias de `M`, llamadas `M1`, `M2`, etc.
    }
power-new-start = La potencia 0 no usa ninguna copia de `M`: basta el estado final { $state }.
power-closing = Este AFN acepta `L(M){ $exponent }`: { $count ->
        [0] solo la palabra vacía
        [1] las palabras de `M`
       *[other] exactamente { $count } palabras de `M` seguidas
    }.
power-brief = { $count ->
        [0] Un estado final
        [1] La única copia
       *[other] Enlazar cada copia con la siguiente mediante { $epsilon }
    } da un AFN para `L(M){ $exponent }`.

## Complement and reversal

complement-title = Complemento
complement-panel = AFD del complemento
complement-opening = El complemento contiene las palabras sobre `Σ = { $alphabet }` que no están en `L`. Hace falta un AFD donde cada palabra tenga un único cómputo.
complement-opening-brief = Queremos las palabras sobre `Σ = { $alphabet }` que no están en `L`.
complement-copy = El autómata ya es determinista, así que empezamos con una copia.
complement-flip = Los estados finales y los no finales se intercambian. Las transiciones quedan igual.
complement-closing = Cada palabra acaba en el mismo estado que antes, con el veredicto opuesto. Así, este AFD acepta justo las palabras que no están en `L`.
complement-brief = En un AFD completo, intercambiar estados finales y no finales da el complemento.
reverse-title = Inversión
reverse-panel = AFN para `L^R`
reverse-opening = `L^R` contiene las palabras de `L` leídas al revés. Hacemos que cada cómputo vaya hacia atrás.
reverse-turn = Se conservan los estados y se invierte cada flecha.
reverse-accept = { $count ->
        [0] No había estado inicial, así que ningún estado es final.
       *[other] Un cómputo inverso acaba donde empezaba el original: { $count ->
            [1] el estado { $states } pasa a ser final
           *[other] los estados { $states } pasan a ser finales
        }.
    }
reverse-new-start = { $count ->
        [0] Ningún estado era final, así que el nuevo estado inicial { $state } no lleva a nada.
       *[other] Empieza donde acababa el original: un nuevo estado inicial { $state } va con { $epsilon } a { $states }.
    }
reverse-closing = Cada cómputo de aceptación es ahora uno original al revés, así que este AFN acepta `L^R`.
reverse-brief = Las flechas se invierten, el inicio anterior es final y un nuevo inicio va con { $epsilon } a los antiguos estados finales.

## The product

product-title = { $operation ->
        [union] Unión por el producto
        [intersection] Intersección
       *[difference] Diferencia
    }
product-panel = Producto
product-language = `L(M1) { $sign } L(M2)`
product-opening = Para { $language } ejecutamos ambos autómatas a la vez: un estado del producto es un par, con un estado de cada uno.
product-start = El producto empieza en { $state }, el par de los dos estados iniciales.
product-move = { $formula }{ $new ->
        [yes] : un par nuevo
       *[no] {""}
    }.
product-both = Al leer { $symbol }, `M1` { $first }, y `M2` { $second }.
product-row = Desde el par { $state }, ambos avanzan a la vez: { $moves }.
product-accepting = Un par es final si { $operation ->
        [union] alguno de sus estados lo es
        [intersection] sus dos estados lo son
       *[difference] su primer estado lo es y el segundo no
    }.
product-closing = El producto tiene { $count } { $count ->
        [one] par accesible
       *[other] pares accesibles
    } y acepta { $language }. { $complete ->
        [yes] {""}
       *[no] Donde uno se bloquea, no tiene transición.
    }
