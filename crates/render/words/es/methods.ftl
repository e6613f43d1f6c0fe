## Derivatives, Arden's equations, Kleene's tables and Brzozowski's minimisation.

derivatives-title = Derivadas
derivatives-regex-heading = expresión
derivative-of = `D{ $symbol }({ $regex })`
derivatives-begin = Un estado es una expresión regular: describe lo que aún puede seguir. Empezamos con la expresión entera, { $state }.
derivatives-move =
    La derivada de { $from } respecto de { $symbol } describe lo que puede seguir a { $symbol }. { $outcome ->
        [new] Es un estado nuevo, { $to }.
       *[old] Es { $to }, que ya tenemos.
        [none] Es `∅`, así que no hay transición.
    }
derivatives-row =
    Se deriva { $from } respecto de cada símbolo. { $count ->
        [0] Ninguna derivada es nueva.
        [1] { $states } es nuevo.
       *[other] { $states } son nuevos.
    }
derivatives-accepting =
    Un estado acepta si su expresión contiene { $epsilon }, pues la palabra puede terminar ahí. { $count ->
        [0] Ninguno lo cumple.
        [1] Lo cumple { $states }.
       *[other] Lo cumplen { $states }.
    }
derivatives-done =
    No quedan derivadas nuevas. El AFD tiene { $count ->
        [1] 1 estado
       *[other] { $count } estados
    } y acepta justo el lenguaje de la expresión.
arden-title = Método de Arden
arden-heading = Ecuaciones
arden-begin = Cada estado recibe una variable, para las palabras que se aceptan desde él.
arden-without-epsilon = El lema de Arden falla con un ciclo de transiciones { $epsilon }, así que primero las eliminamos. Cada estado acepta las mismas palabras que antes.
arden-equation =
    { $variable } tiene un término por cada flecha que sale de { $state }: su etiqueta y la variable de su destino. { $accepting ->
        [yes] Como { $state } acepta, también tiene { $epsilon }.
       *[no] { $state } no acepta.
    }
arden-equations = Una ecuación tiene un término por cada flecha que sale de su estado, y { $epsilon } si el estado acepta.
arden-unreachable =
    Ninguna palabra lleva a { $states }, así que no necesitamos { $count ->
        [1] su ecuación
       *[other] sus ecuaciones
    }.
arden-dead =
    Desde { $states } no se acepta ninguna palabra, así que { $count ->
        [1] su variable es
       *[other] sus variables son
    } `∅` y todo término con `∅` desaparece.
arden-solve = { $variable } aparece en ambos lados. Por el lema de Arden, `X = AX { $union } B` tiene la solución `A*B`; aquí `A = { $repeated }`.
arden-before = Antes: { $equation }
arden-substitute = En la ecuación de { $into }, se sustituye { $variable } por su lado derecho y se agrupan los términos.
arden-variable =
    { $solved ->
        [yes] Se despeja { $variable } con el lema de Arden.
       *[no] { $variable } no aparece en su lado derecho.
    } { $count ->
        [0] No aparece en otra ecuación.
       *[other] Se sustituye en { $others }.
    }
arden-done =
    { $count ->
        [0] No hay estado inicial, así que el lenguaje es vacío.
        [1] El lenguaje es lo que acepta el estado inicial, y en su solución no queda ninguna variable.
       *[other] El lenguaje es la unión de las soluciones de los estados iniciales.
    }
kleene-title = Método de Kleene
kleene-begin = Se numeran los estados. { $cell } describirá las palabras que llevan de `i` a `j` sin pasar por ningún estado mayor que `k`.
kleene-base = Con `k = 0` no hay estados intermedios: cada celda tiene las etiquetas de la flecha de su fila a su columna, y la diagonal también { $epsilon }.
kleene-round =
    Ahora los caminos también pueden pasar por el estado { $state }. { $count ->
        [0] No cambia ninguna celda.
        [1] Cambia una celda.
       *[other] Cambian { $count } celdas.
    }
kleene-needed = Solo conservamos las celdas que necesita el resultado.
kleene-cell = De { $from } a { $to }: como antes, o ir a { $through }, volver a él cuantas veces se quiera y seguir hasta { $to }.
kleene-done = Ahora un camino puede usar todos los estados. El lenguaje es la unión de las celdas de un estado inicial a uno de aceptación.
brzozowski-title = Minimización de Brzozowski
brzozowski-begin = Invertimos el autómata y lo determinizamos, y luego repetimos ambos pasos.
brzozowski-reverse = Se invierte { $machine }: se gira cada flecha y se intercambian los estados iniciales y de aceptación. No se añade ningún estado.
brzozowski-start = Se determiniza { $machine }. El primer subconjunto tiene todos los estados en los que puede empezar.
brzozowski-row =
    { $count ->
        [0] Desde { $state }, ningún símbolo lleva a un subconjunto que aún pueda aceptar.
       *[other] Se sigue cada símbolo desde los estados de { $state }: { $moves }.
    }
brzozowski-backward = La construcción de subconjuntos da { $machine }, un AFD para las palabras de `L` leídas al revés. Todos sus estados son alcanzables.
brzozowski-done = { $machine } acepta `L` y es mínimo: cada estado de { $reversed } acepta palabras que ningún otro acepta, así que no hay dos subconjuntos equivalentes.
