## Regex to NFA

sipser-title = De l’expression régulière à l’AFN
thompson-title = Construction de Thompson
glushkov-title = Construction de Glushkov
nfa-spelled-out = On développe d’abord les abréviations : il ne reste que l’union, la concaténation et l’étoile.
nfa-closing = L’AFN est terminé. Il a { $count } { $count ->
        [one] état
       *[other] états
    } et accepte exactement les mots de l’expression.
nfa-symbol = Le symbole { $part } : deux états et une transition qui le lit.
nfa-class = La classe { $part } : deux états et une transition qui lit n’importe lequel de ses symboles.
nfa-leaves = Chaque plus petite partie de l’expression reçoit son propre AFN.
sipser-epsilon = Le mot vide { $epsilon } : un seul état, qui est final.
thompson-epsilon = Le mot vide { $epsilon } : deux états et une transition qui ne lit rien.
sipser-empty-set = L’ensemble vide `∅` : un seul état, qui n’est pas final.
thompson-empty-set = L’ensemble vide `∅` : deux états, sans chemin de l’un à l’autre.
sipser-union = Union de { $left } et { $right } : un nouvel état initial a des { $epsilon }-transitions vers les deux débuts, et devine ainsi le bon.
thompson-union = Union de { $left } et { $right } : un nouvel état initial mène par { $epsilon } aux deux débuts, et les deux fins à un nouvel état final.
sipser-loop-back = Étoile de { $right } : { $count ->
        [0] son AFN n’a pas d’état final, donc rien ne revient.
       *[other] de chaque état final de son AFN, une { $epsilon }-transition revient à son début, pour répéter.
    }
sipser-star = Une étoile contient aussi le mot vide : un nouvel état initial est final, et mène par { $epsilon } à l’ancien.
thompson-star = Étoile de { $right } : son AFN reçoit un nouveau début et une nouvelle fin. Une { $epsilon }-transition le répète, une autre le saute.
sipser-link = Concaténation : { $count ->
        [0] l’AFN de { $left } n’a pas d’état final, donc rien ne mène à celui de { $right }.
       *[other] de chaque état final de l’AFN de { $left }, une { $epsilon }-transition mène au début de celui de { $right }.
    }
sipser-stop = { $count ->
        [0] Aucun état ne cesse d’être final
        [1] L’état marqué n’est plus final
       *[other] Les états marqués ne sont plus finaux
    } : après un mot de { $left }, il faut encore un mot de { $right }.
thompson-merge = Concaténation : la fin de l’AFN de { $left } et le début de celui de { $right } deviennent un seul état.
sipser-brief = { $operator ->
        [union] L’union { $part } : un nouvel état initial a des { $epsilon }-transitions vers les parties.
        [star] L’étoile { $part } : des { $epsilon }-transitions reviennent, et un nouvel état initial est final.
       *[concat] La concaténation { $part } : des { $epsilon }-transitions relient les parties, et seule la dernière accepte.
    }
thompson-brief = { $operator ->
        [union] L’union { $part } : un nouveau début et une nouvelle fin, reliés par { $epsilon } à chaque partie.
        [star] L’étoile { $part } : un nouveau début et une nouvelle fin, avec des { $epsilon }-transitions pour répéter et sauter.
       *[concat] La concaténation { $part } : la fin d’une partie devient le début de la suivante.
    }
glushkov-positions = On numérote les symboles. Chacun reçoit un état, qui dit qu’il vient d’être lu. Un état de plus est initial.
glushkov-follow = { $star ->
        [yes] Quand l’étoile se répète
       *[no] Dans cette concaténation
    }, { $first } { $count ->
        [one] peut
       *[other] peuvent
    } suivre { $last }. Une transition lit le symbole de son état d’arrivée.
glushkov-follow-brief = Là où un symbole peut en suivre un autre, une transition relie leurs états et lit le second.
glushkov-first = { $count ->
        [0] Aucun mot ne commence par un symbole, donc rien ne quitte l’état initial.
        [1] { $first } peut commencer un mot, donc l’état initial mène à son état.
       *[other] { $first } peuvent commencer un mot, donc l’état initial mène à leurs états.
    }
glushkov-last = { $count ->
        [0] Aucun mot ne finit par un symbole.
        [1] { $last } peut finir un mot, donc son état est final.
       *[other] { $last } peuvent finir un mot, donc leurs états sont finaux.
    } { $nullable ->
        [yes] L’état initial est final, car l’expression contient le mot vide.
       *[no] {""}
    }

## Closures, and removing ε-moves

closure-title = { $epsilon }-clôtures
closure-column-of = de
closure-begin = L’{ closure-name } de { $set } contient { $set } lui-même, sans aucune transition.
closure-round = Depuis { $from }, une { $epsilon }-transition de plus atteint { $to }.
closure-done = { $formula } : aucune { $epsilon }-transition ne sort de cet ensemble.
closure-whole = { $formula } : { $set } lui-même, et tout ce que les { $epsilon }-transitions atteignent de là.
closure-of-sets = La clôture d’un ensemble d’états est l’union des clôtures de ses éléments.
remove-epsilon-title = Suppression des { $epsilon }-transitions
remove-epsilon-opening = { $any ->
        [yes] Pour se passer des { $epsilon }-transitions, chaque état reprend ce que peut faire son { closure-name }.
       *[no] Cet automate n’a pas d’{ $epsilon }-transition : il reste tel quel.
    }
remove-epsilon-gains = { $formula }, donc l’état { $state } { $count ->
        [0] ne gagne aucune transition
        [1] gagne une transition { $moves }
       *[other] gagne { $few ->
            [yes] des transitions { $moves }
           *[no] les transitions marquées de ces états
        }
    }.
remove-epsilon-move = par { $symbol } vers l’état { $state }
remove-epsilon-accepts = Il devient final, comme { $state }.
remove-epsilon-drop = Les { $epsilon }-transitions n’apportent plus rien : on peut les supprimer.
remove-epsilon-brief = Chaque état marqué reçoit les transitions de son { closure-name }, et est final si elle contient un état final. Les { $epsilon }-transitions partent.
remove-epsilon-closing = Cet AFN n’a pas d’{ $epsilon }-transition et accepte les mêmes mots. { $unreachable ->
        [0] {""}
        [1] L’état grisé est inaccessible.
       *[other] Les états grisés sont inaccessibles.
    }

## The subset construction

subset-title = Construction des sous-ensembles
subset-column = ensemble
subset-opening = Chaque état de l’AFD représentera un ensemble d’états où l’AFN peut se trouver.
subset-closures-first = Voyons d’abord où mènent les { $epsilon }-transitions.
subset-closures-rest = Tout autre état est sa propre clôture.
subset-all = L’AFN a { $count } { $count ->
        [one] état
       *[other] états
    }, d’où { $power } sous-ensembles. { $every ->
        [yes] Chacun
       *[no] Chacun d’où un mot est accepté
    } est un état de l’AFD.
subset-start = L’AFD commence en { $formula } : là où commence l’AFN{ $closed ->
        [yes] , et tout ce qu’atteignent les { $epsilon }-transitions
       *[no] {""}
    }.
subset-read-first = Pour { $cell }, d’abord la transition.
subset-move = { $formula }{ $outcome ->
        [new]  : un nouvel état
        [dead]  : rien n’est accepté de là, on omet la transition
       *[known] {""}
    }.
subset-moves = En lisant { $symbol }, l’AFN va { $moves }.
subset-from-to = de l’état { $state } à { $set }
subset-many-moves = En lisant { $symbol }, l’AFN suit les flèches marquées vers { $set }.
subset-no-move = Aucun état de { $set } n’a de transition qui lise { $symbol }.
subset-from-nothing = Sans aucun état actif, l’AFN ne repart jamais.
subset-row = La ligne de { $state } : { $count ->
        [0] aucune transition ne mène à un mot accepté
       *[other] on va { $moves }
    }.
subset-accepting = Un ensemble est final s’il contient { $count ->
        [1] l’état final { $state }
       *[other] un état final
    } de l’AFN.
subset-closing = Toutes les lignes sont remplies : l’AFD est terminé. { $all ->
        [yes] Il a fallu les { $power } sous-ensembles.
       *[no] Il n’a fallu que { $needed } des { $power } sous-ensembles.
    } { $faded ->
        [0] {""}
       *[other] Ce qui est grisé est inaccessible.
    }
subset-closing-brief = Un ensemble est final s’il contient un état final de l’AFN. Les mots atteignent { $needed } des { $power } sous-ensembles.

## Minimisation

minimize-title = Minimisation
minimize-panel = { $complete ->
        [yes] AFD minimal
       *[no] AFD partiel minimal
    }
minimize-opening = Deux états peuvent fusionner, sauf si un mot les sépare : il est accepté depuis l’un et pas depuis l’autre.
minimize-merge = { $count ->
        [0] Il n’y a pas deux états équivalents : rien ne fusionne.
        [1] Les états { $states } fusionnent en un seul, avec les transitions de l’un d’eux.
       *[other] Chaque classe d’états équivalents devient un état, avec les transitions de l’un de ses membres.
    }
minimize-dead-dropped = On omet l’état puits.
minimize-one-state = Le résultat a un seul état, et aucun automate ayant un état initial n’en a moins.
minimize-closing = { $kind ->
        [partial] Aucun AFD partiel n’est plus petit ; un AFD complet a en plus l’état puits.
        [unreachable] Plus rien ne peut fusionner.
       *[complete] Aucun AFD n’est plus petit.
    } Un mot sépare chaque paire d’états, comme le mot { $word } sépare { $first } et { $second }.
partition-title = Blocs
partition-column = bloc
partition-column-new = nouveau bloc
partition-first-round = Tour 0 : { $count ->
        [0] tous les états sont finaux, ou aucun : ils forment un seul bloc.
       *[other] le mot vide { $epsilon } sépare les états finaux des autres. Cela fait deux blocs.
    }
partition-round = Tour { $round } : on note le bloc où aboutit chaque transition. Des états restent ensemble seulement si ces blocs concordent.
partition-split = Le bloc { $block } se scinde en { $parts }. En lisant { $symbol }, l’état { $first } va dans { $first_to } mais l’état { $second } dans { $second_to } : le mot { $word } les sépare.
partition-round-brief = Tour { $round } : { $count ->
        [one] le bloc { $blocks } se scinde, car les transitions de ses
       *[other] les blocs { $blocks } se scindent, car les transitions de leurs
    } états aboutissent à des blocs différents.
partition-stable = Tour { $round } : dans chaque bloc, les transitions aboutissent aux mêmes blocs. Rien ne se scinde : aucun mot ne sépare deux états d’un bloc.
pairs-title = Paires d’états
pairs-opening = La table a une case par paire d’états. Quand un mot sépare une paire, on l’y inscrit.
pairs-first-round = Tour 0 : { $count ->
        [0] tous les états sont finaux, ou aucun : le mot vide ne sépare aucune paire.
       *[other] le mot vide { $epsilon } sépare chaque état final de chaque état non final.
    }
pairs-round = Tour { $round } : en lisant { $symbol }, les états { $first } et { $second } vont aux états { $first_to } et { $second_to }, déjà séparés. Le mot { $word } les sépare donc.
pairs-round-brief = Tour { $round } : un symbole mène { $count ->
        [one] la paire marquée
       *[other] chaque paire marquée
    } à une paire déjà séparée. Ce symbole, suivi du mot de celle-ci, la sépare.
pairs-stable = { $count ->
        [0] Chaque case a son mot : il n’y a pas deux états équivalents.
       *[other] Le tour { $round } ne trouve rien de neuf, donc aucun mot ne sépare les autres paires : { $classes }.
    }

## State elimination

eliminate-title = Élimination des états
eliminate-opening = Pour trouver une expression régulière, on retire les états un à un ; des expressions sur les flèches les remplacent.
eliminate-opening-brief = L’AFN généralisé : aucune flèche n’entre dans l’état initial { $start }, aucune ne quitte l’unique état final { $accept }, et chacune porte une expression.
eliminate-stand-in = Un autre automate du même langage donne une expression plus courte : { $source ->
        [minimal] son AFD minimal, sans état puits
        [reversed] l’AFD minimal du langage miroir, retourné
        [thinned] son AFD minimal, allégé en un AFN
       *[both] l’AFD minimal du langage miroir, allégé et retourné
    }.
eliminate-ends = { $added ->
        [both] Rien n’entre dans le nouvel état initial { $start }, et rien ne quitte le nouvel état final { $accept }. Des { $epsilon }-transitions les relient aux anciens.
        [start] Rien ne doit entrer dans l’état initial : un nouveau, { $start }, mène par { $epsilon } à l’ancien.
        [accept] Il faut un seul état final, d’où rien ne sort : les anciens mènent par { $epsilon } au nouveau, { $accept }.
       *[none] Rien n’entre dans l’état initial { $start }, et rien ne quitte l’unique état final { $accept } : inutile d’en ajouter.
    }
eliminate-joined = Les transitions entre deux mêmes états sont réunies, si bien que chaque flèche porte une expression.
eliminate-useless = Aucun chemin du début à la fin ne passe par l’état { $state } : on le retire simplement.
eliminate-mark = Éliminons l’état { $state }. Il a { $ins ->
        [1] une flèche entrante
       *[other] { $ins } flèches entrantes
    } et { $outs ->
        [1] une sortante
       *[other] { $outs } sortantes
    }, donc { $ways ->
        [1] un chemin est
       *[other] { $ways } chemins sont
    } à contourner.
eliminate-fold = La boucle de l’état { $state } se répète à volonté, donc { $star } sur { $count ->
        [1] la
       *[other] chaque
    } flèche entrante la remplace{ $few ->
        [yes]  : { $formulas }
       *[no] {""}
    }.
eliminate-bypass = Une nouvelle { $closed ->
        [yes] boucle
       *[no] flèche
    } remplace { $path } : { $formula }.
eliminate-bypass-joined = Le chemin { $path } est réuni à la { $closed ->
        [yes] boucle
       *[no] flèche
    } existante : { $formula }.
eliminate-simplify = Une étiquette plus simple a les mêmes mots : { $formula }.
eliminate-remove = Aucun chemin n’a plus besoin de l’état { $state } : il part avec ses flèches. Le langage reste le même.
eliminate-brief = L’état { $state } part. { $ways ->
        [1] Le chemin
       *[other] Chaque chemin
    } qui y passe devient `R1R2*R3`{ $union }`R4` : entrée, boucle et sortie, ou l’ancienne flèche.
eliminate-closing = { $empty ->
        [yes] Aucun chemin ne va du début à la fin, donc l’expression est l’ensemble vide
       *[no] Il reste une flèche, et son étiquette est l’expression cherchée
    }{ $short ->
        [yes]  : { $regex }
       *[no] {""}
    }.
eliminate-rewrite = Réécrire l’expression garde son langage, et la raccourcit de { $before } symboles à { $after }.
eliminate-long = une expression de { $count } symboles
