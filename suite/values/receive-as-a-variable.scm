;; A program that defines or binds the name receive gets its own procedure.
;; tags: r5rs-5.2.1

((lambda (receive) (receive 1 2 3)) +)
;=> 6

(define (receive message from to) (list from message to))

(receive 'hello 'ann 'bob)
;=> (ann hello bob)
