## Machines as boxes. $first and $second are their labels.

proof-before = Antes
proof-after = Después
proof-box-title = Autómata
proof-box-opening = De { $first } solo se muestran los estados iniciales y de aceptación. Los puntos representan todo lo demás.
proof-union-title = Clausura bajo la unión
proof-union-opening = Buscamos un AFN para `L({ $first }) ∪ L({ $second })`. Solo importan los estados iniciales y de aceptación de las dos máquinas.
proof-union-start = Un nuevo estado inicial tiene transiciones-{ $epsilon } a los antiguos. Adivina qué máquina aceptará.
proof-union-closing = El nuevo AFN acepta una palabra si y solo si la acepta { $first } o { $second }, así que acepta `L({ $first }) ∪ L({ $second })`.
proof-concat-title = Clausura bajo la concatenación
proof-concat-opening = Buscamos un AFN para `L({ $first }) L({ $second })`: una palabra de { $first } y luego una de { $second }.
proof-concat-link = De cada estado de aceptación de { $first }, una transición-{ $epsilon } lleva a donde empezaba { $second }.
proof-concat-stop = Los estados de { $first } dejan de aceptar: aún debe seguir una palabra de { $second }.
proof-concat-closing = El nuevo AFN adivina dónde termina la palabra de { $first }, así que acepta `L({ $first }) L({ $second })`.
proof-power-title = Potencia
proof-power-opening = Cada caja es una copia del autómata y leerá una de sus palabras.
proof-power-closing = Una ejecución que acepta lee una palabra en cada caja, así que este AFN acepta la potencia { $count } del lenguaje.
proof-star-title = Clausura bajo la estrella
proof-star-opening = Buscamos un AFN para `L({ $first })*`: cualquier número de palabras de { $first } seguidas, o ninguna.
proof-star-back = De cada estado de aceptación, una transición-{ $epsilon } vuelve al inicio, para que pueda seguir otra palabra.
proof-star-start = Un nuevo estado inicial acepta la palabra vacía. Hacer que acepte el antiguo podría añadir palabras, pues pueden volver flechas a él.
proof-star-closing = El nuevo AFN adivina dónde termina cada palabra de { $first }, así que acepta `L({ $first })*`.
proof-reverse-title = Clausura bajo la inversión
proof-reverse-opening = Buscamos un AFN para las palabras de { $first } al revés. Las flechas de la caja representan todas sus flechas.
proof-reverse-turn = Se invierte cada flecha. Conserva sus símbolos.
proof-reverse-swap = Los estados iniciales y de aceptación cambian de papel: una ejecución empieza ahora donde antes terminaba.
proof-reverse-start = Un solo estado inicial nuevo los sustituye, con una transición-{ $epsilon } a cada estado que antes aceptaba.
proof-reverse-closing = Cada ejecución que acepta es ahora una antigua al revés, así que el nuevo AFN acepta `L({ $first })^R`.
proof-complement-title = Clausura bajo el complemento
proof-complement-opening = { $first } es un AFD completo para el lenguaje `L`: cada palabra termina en un solo estado. Buscamos las palabras que no están en `L`.
proof-complement-swap = Los estados de aceptación dejan de aceptar y todos los demás aceptan, también los de los puntos. Las flechas no cambian.
proof-complement-closing = Cada palabra termina en el mismo estado que antes, con el veredicto opuesto. El nuevo AFD acepta el complemento de `L`.
proof-single-accept-title = Basta un estado de aceptación
proof-single-accept-opening = { $first } tiene varios estados de aceptación. Buscamos un AFN para el mismo lenguaje con uno solo.
proof-single-accept-link = Se añade un nuevo estado de aceptación, con una transición-{ $epsilon } desde cada uno de los antiguos.
proof-single-accept-stop = Los antiguos dejan de aceptar: una ejecución que termina allí puede dar un paso más sin leer.
proof-single-accept-closing = Una palabra llega al nuevo estado si y solo si { $first } la aceptaba, así que el lenguaje es el mismo.

## Removing a state of a generalised NFA.

proof-eliminate-title = Eliminar un estado
proof-eliminate-opening = Cada flecha lleva una expresión regular. Queremos quitar `q_k` sin perder ninguna palabra que lleve de `q_i` a `q_j`.
proof-eliminate-detour = Un camino por `q_k` lee `R1`, luego `R2` cualquier número de veces y luego `R3`. Eso es `R1R2*R3`.
proof-eliminate-join = La flecha directa conserva `R4` y asume también esas palabras: { $regex }.
proof-eliminate-remove = Se hace lo mismo con cada par así, también si `q_i = q_j`. Entonces puede quitarse `q_k`.
proof-eliminate-closing = De `q_i` a `q_j` llevan las mismas palabras que antes, con un estado menos.

## The pumping lemma.

proof-pump-title = El lema de bombeo
proof-pump-opening = Un AFD con `p` estados acepta una palabra `w` de al menos `p` símbolos. La línea ondulada es su ejecución.
proof-pump-repeat = Con los primeros `p` símbolos la ejecución hace `p + 1` visitas a solo `p` estados. Así que vuelve a algún estado `q`.
proof-pump-cut = Se corta `w` en esas dos visitas: `x` lleva a `q`, `y` vuelve a `q` y `z` lleva al final. Entonces `y ≠ { $epsilon }` y `|xy| ≤ p`.
proof-pump-skip = Sin el bucle: `xz` también termina en `f`, así que se acepta.
proof-pump-twice = Con dos vueltas al bucle: `xyyz` también termina en `f`, así que se acepta.
proof-pump-closing = El bucle puede recorrerse cualquier número de veces, así que `xy^iz` se acepta para todo `i ≥ 0`.

## An automaton with regexes on its arrows.

show-generalised = Un AFN generalizado: una flecha lee cualquier palabra que encaje con su expresión regular.

## The computation tree. $count is a number of branches.

tree-panel = Árbol de cómputo
tree-title = Árbol de cómputo de { $word }
tree-root = inicio
tree-node = { $state } tras { $level }
tree-start =
    { $count ->
        [0] No hay estado inicial, así que el árbol está vacío.
       *[other] El árbol sigue todas las opciones a la vez, con un nivel por símbolo leído. Empieza en { $states }.
    }
tree-move = { $from } va a { $to }
tree-read = Se lee { $symbol }: { $moves }.
tree-read-many = Se lee { $symbol }: cada rama sigue todas sus flechas, lo que da { $count } ramas.
tree-deaths =
    { $count ->
        [one] La rama que estaba en { $states } no tiene flecha para { $symbol } y muere.
       *[other] Las ramas que estaban en { $states } no tienen flecha para { $symbol } y mueren.
    }
tree-all-die = Se lee { $symbol }: ninguna rama tiene flecha para él, así que ninguna sigue.
tree-forks =
    { $count ->
        [one] Una transición-{ $epsilon } no lee nada, así que su rama a { $states } queda en el mismo nivel.
       *[other] Las transiciones-{ $epsilon } no leen nada, así que sus ramas a { $states } quedan en el mismo nivel.
    }
tree-accepted =
    { $count ->
        [one] { $word } se acepta: una rama la lee entera y termina en un estado de aceptación, y con una basta.
       *[other] { $word } se acepta: { $count } ramas la leen entera y terminan en un estado de aceptación. Bastaría con una.
    }
tree-rejected =
    { $count ->
        [0] { $word } se rechaza: ninguna rama la lee entera.
       *[other] { $word } se rechaza: ninguna rama que la lee entera termina en un estado de aceptación.
    }
