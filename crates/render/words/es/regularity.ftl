## The pumping lemma and the Myhill–Nerode classes.

minimal-dfa-heading = AFD mínimo
pump-title = Bombeo de { $word }
pump-run-heading = Ejecución
pump-begin =
    Ejecutamos { $word } en { $minimised ->
        [yes] el AFD mínimo del lenguaje
       *[no] el AFD
    } y anotamos cada estado que visita. Empieza en { $state }.
pump-read = Se lee { $symbol }: de { $from } a { $to }.
pump-accepted = La ejecución termina en { $state }, así que se acepta la palabra.
pump-repeat = { $state } es el primer estado que se visita dos veces. Entre las dos visitas, la ejecución recorre un ciclo.
pump-cut = Se corta la palabra en esas visitas: `x` lleva a { $state }, `y` recorre el ciclo y `z` sigue hasta { $end }.
pump-without = Sin el ciclo, `xz = { $word }` también termina en { $end } y se acepta.
pump-twice = Con dos vueltas, `xyyz = { $word }` también termina en { $end }.
pump-done = Cada `y` vuelve a { $state }, así que `xy^iz` se acepta para todo `i ≥ 0`. Además `|xy| ≤ { $states }`, el número de estados.
least-title = Longitud mínima de bombeo
least-splits-heading = Divisiones
least-begin = `p` es una longitud de bombeo si cada palabra de `L` con al menos `p` símbolos es `xyz` con `y ≠ { $epsilon }`, `|xy| ≤ p` y todo `xy^iz` en `L`.
least-witness = ¿Basta { $length }? La palabra { $word } está en `L` y es suficientemente larga. Probamos cada división con `|xy| ≤ { $length }`.
least-fails = Esta división falla con `i = { $times }`: la palabra { $word } no está en `L`.
least-too-short =
    { $count ->
        [1] Su única división falla
       *[other] Las { $count } divisiones fallan
    }, así que { $word } no se puede bombear: ni { $length } ni nada menor es una longitud de bombeo.
least-example = Con `p = { $length }`, la primera palabra suficientemente larga es { $word }. Esta división mantiene todo `xy^iz` en `L`.
least-done =
    { $finite ->
        [yes] Ninguna palabra de `L` tiene longitud { $length } o más, así que no hay nada que bombear.
       *[no] Una búsqueda en el AFD muestra que todas esas palabras se pueden bombear.
    } La longitud mínima de bombeo es { $length }.
classes-title = Clases de Myhill–Nerode
classes-heading = AFD de las clases
classes-table-heading = Sufijos separadores
classes-begin = Un sufijo separa dos palabras si lleva solo una de ellas a `L`. Probamos las palabras de menor a mayor: { $epsilon } abre la primera clase.
classes-alike = De los símbolos que se comportan igual, solo probamos el primero.
classes-opens = { $word } abre una clase nueva: su fila tiene un sufijo que la separa de cada una de las anteriores.
classes-joins = Ningún sufijo separa { $word } de { $first }, así que entra en la clase { $class }.
classes-row = Se añade cada símbolo a { $first }: { $outcomes }.
classes-outcome =
    { $word } { $new ->
        [yes] abre
       *[no] entra en
    } { $class }
classes-closed = Añadir un símbolo no lleva a ninguna clase nueva, así que no hay más. Una clase acepta si sus palabras están en `L`.
classes-done =
    { $count ->
        [1] Todas las palabras están en una clase, así que basta un estado.
       *[other] La tabla separa cada par de estas { $count } palabras, así que todo AFD completo para `L` necesita { $count } estados.
    }
