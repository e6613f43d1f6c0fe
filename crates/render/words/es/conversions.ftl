## Regex to NFA

sipser-title = De expresión regular a AFN
thompson-title = Construcción de Thompson
glushkov-title = Construcción de Glushkov
nfa-spelled-out = Primero se desarrollan las abreviaturas: solo quedan unión, concatenación y estrella.
nfa-closing = El AFN está terminado. Tiene { $count } { $count ->
        [one] estado
       *[other] estados
    } y acepta exactamente las palabras de la expresión.
nfa-symbol = El símbolo { $part }: dos estados y una transición que lo lee.
nfa-class = La clase { $part }: dos estados y una transición que lee cualquiera de sus símbolos.
nfa-leaves = Cada una de las partes más simples de la expresión recibe su propio AFN.
sipser-epsilon = La palabra vacía { $epsilon }: un estado, que ya es final.
thompson-epsilon = La palabra vacía { $epsilon }: dos estados y una transición que no lee nada.
sipser-empty-set = El conjunto vacío `∅`: un estado, que no es final.
thompson-empty-set = El conjunto vacío `∅`: dos estados, sin camino de uno al otro.
sipser-union = Unión de { $left } y { $right }: un nuevo estado inicial tiene transiciones-{ $epsilon } a ambos inicios, y así adivina cuál sirve.
thompson-union = Unión de { $left } y { $right }: un nuevo inicio tiene transiciones-{ $epsilon } a ambos inicios, y ambos finales llevan a un nuevo estado final.
sipser-loop-back = Estrella de { $right }: { $count ->
        [0] su AFN no tiene estado final, así que nada vuelve.
       *[other] de cada estado final de su AFN, una transición-{ $epsilon } vuelve a su inicio, para poder repetir.
    }
sipser-star = Una estrella también contiene la palabra vacía: un nuevo estado inicial es final y va con { $epsilon } al inicio anterior.
thompson-star = Estrella de { $right }: su AFN recibe un nuevo inicio y un nuevo final. Una transición-{ $epsilon } lo repite y otra lo salta.
sipser-link = Concatenación: { $count ->
        [0] el AFN de { $left } no tiene estado final, así que nada lleva al de { $right }.
       *[other] de cada estado final del AFN de { $left }, una transición-{ $epsilon } lleva al inicio del de { $right }.
    }
sipser-stop = { $count ->
        [0] Ningún estado deja de ser final
        [1] El estado marcado deja de ser final
       *[other] Los estados marcados dejan de ser finales
    }: tras una palabra de { $left } aún debe venir una de { $right }.
thompson-merge = Concatenación: el final del AFN de { $left } y el inicio del de { $right } se funden en un estado.
sipser-brief = { $operator ->
        [union] La unión { $part }: un nuevo estado inicial tiene transiciones-{ $epsilon } a las partes.
        [star] La estrella { $part }: transiciones-{ $epsilon } vuelven atrás, y un nuevo estado inicial es final.
       *[concat] La concatenación { $part }: transiciones-{ $epsilon } enlazan las partes, y solo la última acepta.
    }
thompson-brief = { $operator ->
        [union] La unión { $part }: un nuevo inicio y un nuevo final, con transiciones-{ $epsilon } por cada parte.
        [star] La estrella { $part }: un nuevo inicio y un nuevo final, con transiciones-{ $epsilon } para repetir y saltar.
       *[concat] La concatenación { $part }: el final de una parte pasa a ser el inicio de la siguiente.
    }
glushkov-positions = Se numeran los símbolos. Cada uno recibe un estado, que indica que acaba de leerse. Un estado más es el inicial.
glushkov-follow = { $star ->
        [yes] Al repetirse la estrella
       *[no] En esta concatenación
    }, { $first } { $count ->
        [one] puede
       *[other] pueden
    } seguir a { $last }. Cada transición lee el símbolo del estado al que llega.
glushkov-follow-brief = Donde un símbolo puede seguir a otro, una transición une sus estados y lee el segundo.
glushkov-first = { $count ->
        [0] Ninguna palabra empieza por un símbolo, así que nada sale del inicio.
        [1] { $first } puede ir primero, así que el inicio lleva a su estado.
       *[other] { $first } pueden ir primero, así que el inicio lleva a sus estados.
    }
glushkov-last = { $count ->
        [0] Ninguna palabra acaba en un símbolo.
        [1] { $last } puede ir al final, así que su estado es final.
       *[other] { $last } pueden ir al final, así que sus estados son finales.
    } { $nullable ->
        [yes] El inicio es final, pues la expresión contiene la palabra vacía.
       *[no] {""}
    }

## Closures, and removing ε-moves

closure-title = Clausuras-{ $epsilon }
closure-column-of = de
closure-begin = La { closure-name } de { $set } contiene a { $set }, sin transición alguna.
closure-round = Desde { $from }, una transición-{ $epsilon } más alcanza { $to }.
closure-done = { $formula }: ninguna transición-{ $epsilon } sale de este conjunto.
closure-whole = { $formula }: el propio { $set } y todo lo que alcanzan desde ahí las transiciones-{ $epsilon }.
closure-of-sets = La clausura de un conjunto de estados es la unión de las clausuras de sus elementos.
remove-epsilon-title = Eliminación de transiciones-{ $epsilon }
remove-epsilon-opening = { $any ->
        [yes] Para prescindir de las transiciones-{ $epsilon }, cada estado asume lo que puede hacer su { closure-name }.
       *[no] Este autómata no tiene transiciones-{ $epsilon }, así que queda igual.
    }
remove-epsilon-gains = { $formula }, así que el estado { $state } { $count ->
        [0] no gana ninguna transición
        [1] gana una transición { $moves }
       *[other] gana { $few ->
            [yes] transiciones { $moves }
           *[no] las transiciones marcadas de esos estados
        }
    }.
remove-epsilon-move = con { $symbol } al estado { $state }
remove-epsilon-accepts = Pasa a ser final, como { $state }.
remove-epsilon-drop = Las transiciones-{ $epsilon } ya no aportan nada y pueden quitarse.
remove-epsilon-brief = Cada estado marcado recibe las transiciones de su { closure-name }, y es final si esta contiene uno final. Las transiciones-{ $epsilon } sobran.
remove-epsilon-closing = Este AFN no tiene transiciones-{ $epsilon } y acepta las mismas palabras. { $unreachable ->
        [0] {""}
        [1] El estado atenuado es inaccesible.
       *[other] Los estados atenuados son inaccesibles.
    }

## The subset construction

subset-title = Construcción de subconjuntos
subset-column = subconjunto
subset-opening = Cada estado del AFD representará un conjunto de estados en los que puede estar el AFN.
subset-closures-first = Primero vemos adónde llevan las transiciones-{ $epsilon }.
subset-closures-rest = Los demás estados son su propia clausura.
subset-all = El AFN tiene { $count } { $count ->
        [one] estado
       *[other] estados
    }, así que hay { $power } subconjuntos. { $every ->
        [yes] Cada uno
       *[no] Cada uno desde el que se acepta algo
    } es un estado del AFD.
subset-start = El AFD empieza en { $formula }: donde empieza el AFN{ $closed ->
        [yes] , y todo lo que alcanzan las transiciones-{ $epsilon }
       *[no] {""}
    }.
subset-read-first = Para { $cell }, primero la transición.
subset-move = { $formula }{ $outcome ->
        [new] : un estado nuevo
        [dead] : desde ahí no se acepta nada, así que se omite
       *[known] {""}
    }.
subset-moves = Al leer { $symbol }, el AFN va { $moves }.
subset-from-to = del estado { $state } a { $set }
subset-many-moves = Al leer { $symbol }, el AFN va por las flechas marcadas a { $set }.
subset-no-move = Ningún estado de { $set } tiene una transición que lea { $symbol }.
subset-from-nothing = Sin ningún estado activo, el AFN ya no se recupera.
subset-row = La fila de { $state }: { $count ->
        [0] ninguna transición lleva a aceptar una palabra
       *[other] va { $moves }
    }.
subset-accepting = Un subconjunto es final si contiene { $count ->
        [1] el estado final { $state }
       *[other] un estado final
    } del AFN.
subset-closing = Todas las filas están llenas: el AFD está terminado. { $all ->
        [yes] Hicieron falta los { $power } subconjuntos.
       *[no] Solo { $needed ->
            [one] hizo
           *[other] hicieron
        } falta { $needed } de los { $power } subconjuntos.
    } { $faded ->
        [0] {""}
       *[other] Lo atenuado es inaccesible.
    }
subset-closing-brief = Un subconjunto es final si contiene un estado final del AFN. Las palabras alcanzan { $needed } de los { $power } subconjuntos.

## Minimisation

minimize-title = Minimización
minimize-panel = { $complete ->
        [yes] AFD mínimo
       *[no] AFD parcial mínimo
    }
minimize-opening = Dos estados pueden fusionarse salvo que una palabra los distinga: se acepta desde uno y no desde el otro.
minimize-merge = { $count ->
        [0] No hay dos estados equivalentes, así que nada se fusiona.
        [1] Los estados { $states } se fusionan en uno, con las transiciones de cualquiera de ellos.
       *[other] Cada clase de estados equivalentes pasa a ser un estado, con las transiciones de cualquiera de ellos.
    }
minimize-dead-dropped = Se omite el estado sumidero.
minimize-one-state = El resultado tiene un estado, y ningún autómata con estado inicial tiene menos.
minimize-closing = { $kind ->
        [partial] No hay AFD parcial menor; uno completo necesita además el sumidero.
        [unreachable] Nada más puede fusionarse.
       *[complete] No existe un AFD menor.
    } Alguna palabra distingue cada par de estados, como la palabra { $word } a { $first } y { $second }.
partition-title = Bloques
partition-column = bloque
partition-column-new = nuevo bloque
partition-first-round = Ronda 0: { $count ->
        [0] todos los estados son finales o ninguno lo es, así que forman un bloque.
       *[other] la palabra vacía { $epsilon } distingue los estados finales de los demás. Quedan dos bloques.
    }
partition-round = Ronda { $round }: se anota el bloque al que llega cada transición. Los estados siguen juntos solo si esos bloques coinciden.
partition-split = El bloque { $block } se divide en { $parts }. Al leer { $symbol }, el estado { $first } va a { $first_to } pero el estado { $second } a { $second_to }: la palabra { $word } los distingue.
partition-round-brief = Ronda { $round }: { $count ->
        [one] el bloque { $blocks } se divide
       *[other] los bloques { $blocks } se dividen
    }, pues las transiciones de sus estados llegan a bloques distintos.
partition-stable = Ronda { $round }: en cada bloque, las transiciones llegan a los mismos bloques. Nada se divide: ninguna palabra distingue dos estados de un bloque.
pairs-title = Pares de estados
pairs-opening = La tabla tiene una casilla por cada par de estados. Si hallamos una palabra que distingue un par, la anotamos ahí.
pairs-first-round = Ronda 0: { $count ->
        [0] todos los estados son finales o ninguno lo es: la palabra vacía no distingue ningún par.
       *[other] la palabra vacía { $epsilon } distingue cada estado final de cada no final.
    }
pairs-round = Ronda { $round }: al leer { $symbol }, los estados { $first } y { $second } van a los estados { $first_to } y { $second_to }, ya distinguidos. Así, la palabra { $word } los distingue.
pairs-round-brief = Ronda { $round }: un símbolo lleva { $count ->
        [one] el par marcado
       *[other] cada par marcado
    } a otro ya distinguido. Ese símbolo, seguido de la palabra del otro, lo distingue.
pairs-stable = { $count ->
        [0] Cada casilla tiene su palabra, así que no hay dos estados equivalentes.
       *[other] La ronda { $round } no halla nada nuevo: ninguna palabra distingue los demás pares: { $classes }.
    }

## State elimination

eliminate-title = Eliminación de estados
eliminate-opening = Para hallar una expresión regular, quitamos los estados uno a uno, y las flechas llevan expresiones que los sustituyen.
eliminate-opening-brief = El AFN generalizado: ninguna flecha entra en el inicio { $start }, ninguna sale del único estado final { $accept }, y cada una lleva una expresión.
eliminate-stand-in = Otro autómata para el mismo lenguaje da una expresión más corta: { $source ->
        [minimal] su AFD mínimo, sin sumidero
        [reversed] el AFD mínimo del lenguaje inverso, invertido
        [thinned] su AFD mínimo, convertido en un AFN con menos transiciones
       *[both] el AFD mínimo del lenguaje inverso, aligerado e invertido
    }.
eliminate-ends = { $added ->
        [both] Al nuevo inicio { $start } no entra ninguna flecha, y del nuevo estado final { $accept } no sale ninguna. Transiciones-{ $epsilon } los unen a los anteriores.
        [start] Al inicio no debe entrar ninguna flecha, así que uno nuevo, { $start }, va con { $epsilon } al anterior.
        [accept] Debe haber un solo estado final, sin flechas de salida: los anteriores van con { $epsilon } al nuevo, { $accept }.
       *[none] Al inicio { $start } no entra ninguna flecha y del único estado final { $accept } no sale ninguna: no hay que añadir estados.
    }
eliminate-joined = Las transiciones entre los mismos dos estados se unen, de modo que cada flecha lleva una expresión.
eliminate-useless = Ningún camino del inicio al final pasa por el estado { $state }, así que se quita sin más.
eliminate-mark = Eliminamos el estado { $state }. Tiene { $ins ->
        [1] una flecha
       *[other] { $ins } flechas
    } de entrada y { $outs ->
        [1] una
       *[other] { $outs }
    } de salida, así que { $ways ->
        [1] un camino necesita
       *[other] { $ways } caminos necesitan
    } un atajo.
eliminate-fold = El bucle del estado { $state } puede repetirse a voluntad, así que { $star } en { $count ->
        [1] la
       *[other] cada
    } flecha de entrada lo sustituye{ $few ->
        [yes] : { $formulas }
       *[no] {""}
    }.
eliminate-bypass = { $closed ->
        [yes] Un nuevo bucle
       *[no] Una nueva flecha
    } sustituye a { $path }: { $formula }.
eliminate-bypass-joined = El camino { $path } se une { $closed ->
        [yes] al bucle
       *[no] a la flecha
    } que ya existe: { $formula }.
eliminate-simplify = Una etiqueta más simple tiene las mismas palabras: { $formula }.
eliminate-remove = Ningún camino necesita ya el estado { $state }, así que se quita con sus flechas. El lenguaje no cambia.
eliminate-brief = Se quita el estado { $state }. { $ways ->
        [1] El camino
       *[other] Cada camino
    } por él pasa a ser `R1R2*R3`{ $union }`R4`: entrada, bucle y salida, o la flecha que había.
eliminate-closing = { $empty ->
        [yes] Ningún camino va del inicio al final, así que la expresión es el conjunto vacío
       *[no] Queda una flecha, y su etiqueta es la expresión regular
    }{ $short ->
        [yes] : { $regex }
       *[no] {""}
    }.
eliminate-rewrite = Reescribir la expresión conserva su lenguaje y la acorta de { $before } símbolos a { $after }.
eliminate-long = una expresión de { $count } símbolos
