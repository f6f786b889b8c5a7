;; A compound procedure shows its parameters and body, and a built-in its name.
;; tags: sicp-4.1.4 dialect

(define (twice x) (* 2 x))

(display twice)
;prints "(compound-procedure (x) ((* 2 x)) <procedure-env>)"

(write (lambda (a . rest) "doc" a))
;prints "(compound-procedure (a . rest) (\"doc\" a) <procedure-env>)"

(display car)
;prints "(primitive car)"

(display (list + map))
;prints "((primitive +) (primitive map))"
