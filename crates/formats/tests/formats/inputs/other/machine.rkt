#lang fsm
(make-dfa '(P) '(a) 'P '(P) '((P a P)))
