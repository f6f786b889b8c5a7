;; A cycle of cdrs is printed once with a label, or cut at 20 elements when pairs are lazy.
;; tags: r5rs-6.6.3 sicp-3.3.1 sicp-4.2.3 ex-3.13 dialect

(define ring (list 'a))
(define lasso (list 1 2 3))
(set-cdr! ring ring)
(set-cdr! (cddr lasso) (cdr lasso))

(write ring)
;prints "#0=(a . #0#)"
;prints [pairs=lazy] "(a a a a a a a a a a a a a a a a a a a a ...)"

(display lasso)
;prints "(1 . #0=(2 3 . #0#))"
;prints [pairs=lazy] "(1 2 3 2 3 2 3 2 3 2 3 2 3 2 3 2 3 2 3 2 ...)"

(write (list ring lasso))
;prints "(#0=(a . #0#) (1 . #1=(2 3 . #1#)))"
;prints [pairs=lazy] "((a a a a a a a a a a a a a a a a a a a a ...) (1 2 3 2 3 2 3 2 3 2 3 2 3 2 3 2 3 2 3 2 ...))"
