;; Another surface syntax needs only a translation in front of eval.
;; tags: sicp-4.1.2 ex-4.10

(define (prefix e)
  (if (pair? e) (list (cadr e) (prefix (car e)) (prefix (caddr e))) e))
(define (infix e) (eval (prefix e) user-initial-environment))
(define (otherwise a b) (if a a b))

(infix '((1 + 2) * (7 - 3)))
;=> 12

(infix '((1 < 2) or (1 / 0)))
;=> #t

(infix '((1 < 2) otherwise (1 / 0)))
;=> error: division-by-zero
;=> [order=normal] #t
