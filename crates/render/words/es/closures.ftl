## Homomorphisms, quotients, parts of words and the shuffle.

automaton-for = Autómata para { $language }
automaton-accepts = Este autómata acepta { $language }.
map-title =
    { $inverse ->
        [yes] Homomorfismo inverso
       *[no] Homomorfismo
    }
map-begin =
    { $inverse ->
        [yes] { $language } tiene las palabras cuyas imágenes están en `L`. Los estados se quedan, y cada símbolo actuará como su imagen.
       *[no] { $language } tiene las imágenes de las palabras de `L`. Los estados se quedan, y cada flecha leerá la imagen de su símbolo.
    }
map-kept = Las transiciones que `h` no cambia se quedan como están.
map-arrow =
    La transición con { $symbol } de { $from } a { $to } pasa a ser { $length ->
        [0] una transición { $epsilon }
        [1] una transición con { $word }
       *[other] un camino que lee { $word }
    }.
map-symbol =
    Cada transición con { $symbol } pasa a ser { $length ->
        [0] una transición { $epsilon }
        [1] una transición con { $word }
       *[other] un camino que lee { $word }
    }.
map-follow =
    { $count ->
        [0] La imagen { $word } no lleva a ningún sitio desde { $from }, así que { $from } no tiene transición con { $symbol }.
       *[other] La imagen { $word } lleva de { $from } a { $to }, así que { $symbol } también.
    }
map-follow-all =
    { $count ->
        [0] Ninguna imagen lleva a algún sitio desde { $from }, así que no tiene transiciones con símbolos.
       *[other] Desde { $from }, cada símbolo lleva adonde lleva su imagen.
    }
cut-title =
    { $part ->
       *[prefix] Prefijos
        [suffix] Sufijos
        [substring] Subcadenas
        [right] Cociente por la derecha
        [left] Cociente por la izquierda
    }
cut-language =
    { $part ->
       *[prefix] los prefijos de `L`
        [suffix] los sufijos de `L`
        [substring] las subcadenas de `L`
        [right] `L1/L2`
        [left] `L2\L1`
    }
cut-begin =
    { $part ->
       *[prefix] Un prefijo es lo que queda de una palabra de `L` al quitarle un final.
        [suffix] Un sufijo es lo que queda de una palabra de `L` al quitarle un principio.
        [substring] Una subcadena es lo que queda de una palabra de `L` al quitarle un principio y un final.
        [right] `L1/L2` tiene lo que queda de una palabra de `L1` al quitarle del final una de `L2`.
        [left] `L2\L1` tiene lo que queda de una palabra de `L1` al quitarle del principio una de `L2`.
    } Los estados y las flechas se quedan.
cut-word =
    { $quotient ->
        [yes] palabra de `L2`
       *[no] palabra
    }
cut-back =
    { $found ->
       *[yes] { $word } es una { $noun } que lleva de { $state } a un antiguo estado de aceptación. Así que { $state } acepta.
        [no] Ninguna { $noun } lleva de { $state } a un antiguo estado de aceptación. Así que { $state } no acepta.
    }
cut-front =
    { $found ->
       *[yes] { $word } es una { $noun } que lleva de un antiguo estado inicial a { $state }. Así que { $state } es inicial.
        [no] Ninguna { $noun } lleva de un antiguo estado inicial a { $state }. Así que { $state } no es inicial.
    }
cut-back-all = Un estado acepta si alguna { $noun } lleva de él a un antiguo estado de aceptación.
cut-front-all = Un estado es inicial si alguna { $noun } lleva a él desde un antiguo estado inicial.
shuffle-title = Mezcla
shuffle-begin = La mezcla intercala una palabra de cada uno. Un estado es un par, y solo se mueve un lado cada vez. Los pares de estados iniciales son iniciales.
shuffle-move =
    Con { $symbol }, { $machine } pasa de { $old } a { $new } mientras el otro espera: { $fresh ->
        [yes] { $from } lleva a un par nuevo, { $to }
       *[no] { $from } lleva a { $to }
    }.
shuffle-row = Desde { $from }, cualquiera de los lados hace una de sus transiciones mientras el otro espera.
shuffle-accepting = Un par acepta si aceptan sus dos estados, pues ambas palabras deben estar completas.
shuffle-done =
    La mezcla tiene { $count ->
        [1] 1 par alcanzable
       *[other] { $count } pares alcanzables
    } y acepta toda intercalación de una palabra de `M1` con una de `M2`.
