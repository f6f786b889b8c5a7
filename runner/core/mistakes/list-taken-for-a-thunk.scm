;; a list that starts with the symbol `thunk` is taken for a thunk
;; section: SICP 4.2.2
;; blames: constants

(quote (other 1 2))
(quote (thunk 1 2))
;=> (thunk 1 2)
;; wrongly: anything
