;; The last required operand is delayed and the first one after it is not, however many are required.
;; tags: sicp-4.2.2 r5rs-4.1.4

(define (none . more) 'called)
(define (three a b c . more) 'called)

(three 1 2 (car '()))
;=> error: type
;=> [order=normal] called

(three 1 2 3 (car '()))
;=> error: type

(none (car '()))
;=> error: type

(none)
;=> called
