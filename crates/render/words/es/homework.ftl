## Repair: a word that goes wrong, the edits, and the word going right

repair-title = Corrección
repair-mistake = { $belongs ->
        [yes] La respuesta rechaza { $word }, pero debería aceptarla.
       *[no] La respuesta acepta { $word }, pero debería rechazarla.
    }
repair-aim = Por corregir: { $word } debe ser { $belongs ->
        [yes] aceptada
       *[no] rechazada
    }
repair-start = La palabra más corta que falla es { $word }: { $machine } { $does }.
repair-fate = { $fate ->
        [accepted] acaba en { $states } y se acepta
        [stuck] se bloquea en { $states } y se rechaza
       *[rejected] acaba en { $states } y se rechaza
    }
repair-wrong = La palabra { $word } { $fate }, lo cual es un error.
repair-right = Ahora { $word } { $fate }, como debe ser.
repair-right-regex = Ahora { $word } es { $verdict }, como debe ser.
repair-numbered = Cambio { $number } de { $total }. { $edit }
repair-done = { $count ->
        [0] La respuesta es correcta: acepta exactamente las palabras que debe.
        [1] Con este único cambio, la respuesta es correcta para toda palabra.
       *[other] Con estos { $count } cambios, la respuesta es correcta para toda palabra.
    }
repair-fewest = Con menos no basta.
repair-unused = { $count ->
        [one] El estado { $states } ya no hace
       *[other] Los estados { $states } ya no hacen
    } falta.
repair-none = No se ha hallado una corrección con pocos cambios.
repair-regex = expresión
repair-row = { $number ->
        [0] respuesta
       *[other] cambio { $number }
    }

## Edits

edit-redirect = La transición desde { $from } con { $symbol } debe ir a { $to } en vez de a { $old }.
edit-add-move = Se añade una transición de { $from } a { $to } con { $symbol }.
edit-remove-move = Se quita la transición de { $from } a { $to } con { $symbol }.
edit-flip = { $accepting ->
        [yes] El estado { $state } pasa a ser final.
       *[no] El estado { $state } deja de ser final.
    }
edit-move-start = El estado inicial pasa a ser { $state } en vez de { $old }.
edit-add-state = Se añade un { $accepting ->
        [yes] estado final
       *[no] estado
    } { $state }{ $count ->
        [0] {"."}
       *[other] , que va { $moves }.
    }
edit-regex = { $change ->
        [insert] Se inserta { $piece }
        [delete] Se borra { $piece }
        [replace] Se cambia { $piece } por { $other }
       *[regroup] Se cambian los paréntesis
    }: { $old } pasa a ser { $new }.
edit-piece = { $piece ->
        [union] una unión
        [star] una estrella
        [empty] la alternativa { $epsilon }
       *[repeat] una repetición
    }

## Hints, which point to a place and give no edit away

hint-states = Revisa { $count ->
        [one] el estado
       *[other] los estados
    } { $states }.
hint-memory = El autómata tiene que recordar más de lo que recuerda.
hint-part = Revisa la parte { $part }.
hint-whole = Revisa cómo se combinan sus partes.
hint-afresh = Ningún cambio pequeño lo arregla; vuelve a partir del enunciado.
hint-words = Sigue todas las opciones que tiene el autómata con { $word }.

## Generated questions

exercise-nfa = Construye un AFN para esta expresión regular.
exercise-dfa = Convierte este AFN en un AFD con la construcción de subconjuntos.
exercise-minimize = Minimiza este AFD.
exercise-regex = Halla una expresión regular para el lenguaje de este autómata eliminando sus estados.
exercise-design = Diseña un AFD para el siguiente lenguaje. { $language }.
exercise-words = ¿Cuáles de estas palabras acepta el autómata? Enuméralas.

## Problem sheets, and the page that a student gets back

sheet-title = { $solutions ->
        [yes] Soluciones
       *[no] Hoja de problemas
    }
sheet-question = Ejercicio { $number }
sheet-points = { $points } { $one ->
        [yes] punto
       *[no] puntos
    }
sheet-solution = Solución
marks-verdict = { $verdict ->
        [right] correcta
        [wrong] incorrecta
       *[unreadable] ilegible
    }
marks-no-file = Ningún archivo responde a este ejercicio. Su nombre debe acabar en { $name }.
marks-stray = { $file } no responde a ningún ejercicio.
