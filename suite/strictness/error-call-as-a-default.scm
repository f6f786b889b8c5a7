;; A call to error can stand as a default argument only if it is delayed.
;; tags: sicp-4.2.1

(define (lookup key table default)
  (cond ((null? table) default)
        ((eq? key (car (car table))) (cdr (car table)))
        (else (lookup key (cdr table) default))))

(lookup 'b '((a . 1) (b . 2)) (error "no such key"))
;=> error: user
;=> [order=normal] 2

(lookup 'c '((a . 1) (b . 2)) (error "no such key"))
;=> error: user
