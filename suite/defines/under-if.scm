;; A definition in either arm of an if hides the outer name even when that arm is not taken, once scanned out.
;; tags: sicp-4.1.6 ex-4.16 dialect

(define a 'outer-a)
(define b 'outer-b)
(define (get-a first?) (if first? (define a 1) (define b 2)) a)
(define (get-b first?) (if first? (define a 1) (define b 2)) b)

(get-a #t)
;=> 1

(get-b #f)
;=> 2

(get-a #f)
;=> outer-a
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable

(get-b #t)
;=> outer-b
;=> [defines=scan-out|letrec|simultaneous] error: unassigned-variable
