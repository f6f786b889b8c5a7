;; Printing a closure pair shows a procedure and forces neither part.
;; tags: sicp-4.2.3 ex-4.34 dialect

(define (kons a d) (lambda (pick) (pick a d)))

(kons (begin (display "head") 1) '())
;prints "head"
;prints [order=normal] ""
;=> (compound-procedure (pick) ((pick a d)) <procedure-env>)

(pair? (kons 1 (car '())))
;=> error: type
;=> [order=normal] #f
