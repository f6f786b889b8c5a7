;; Redefining cons and car as closures leaves quoted lists as real pairs, which the new car cannot take.
;; tags: sicp-4.2.3 ex-4.33

(define (cons a d) (lambda (want-head?) (if want-head? a d)))
(define (car p) (p #t))
(define (cdr p) (p #f))
(define (convert items) (fold-right cons '() items))

(car (cons 'a (/ 1 0)))
;=> error: division-by-zero
;=> [order=normal] a

(car (cdr (convert '(a b c))))
;=> b

(car '(a b c))
;=> error: not-a-procedure
