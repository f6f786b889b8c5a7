;; Defining one name as another shares the thunk without forcing it.
;; tags: sicp-4.2.2 ex-4.27

(define (same x) x)
(define calls 0)
(define (noted x) (set! calls (+ calls 1)) x)
(define original (same (noted 'v)))
(define copy original)

calls
;=> 1
;=> [order=normal] 0

copy
;=> v

original
;=> v

calls
;=> 1
;=> [memo=off] 2
