;; A long loop leaves alone the calls and built-ins that wait for its result.
;; tags: r5rs-3.5 sicp-5.4.2

(define (drain n) (define (go) (set! n (- n 1)) (if (< 0 n) (go) 'empty)) (go))
(define (wrap a) (list a (drain 5000) a))

(wrap 'x)
;=> (x empty x)

(map drain '(5000 1 5000))
;=> (empty empty empty)

(force (delay (drain 5000)))
;=> empty
