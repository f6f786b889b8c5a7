;; An arrow clause passes the value of its test to the receiver.
;; tags: r5rs-4.2.1 sicp-4.1.2 ex-4.5

(define (adder n) (lambda (m) (+ n m)))

(cond ('(1 2) => cdr) (else 'no))
;=> (2)

(cond (#f => car) (5 => (lambda (n) (* n n))))
;=> 25

(cond ((+ 1 2) => (adder 10)))
;=> 13

(cond (1 => (lambda (n) #f)) (else 'fell-through))
;=> #f

(cond (7 => (lambda all all)))
;=> (7)

(list (cond (1 => (lambda (a) (cond (2 => (lambda (b) (list a b))))))) 3)
;=> ((1 2) 3)
