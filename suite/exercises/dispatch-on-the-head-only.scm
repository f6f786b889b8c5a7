;; Only a keyword at the head makes a special form, not an operator whose value is that symbol.
;; tags: sicp-4.1.2 ex-4.3

(define head 'if)

(list 'if #f 1 2)
;=> (if #f 1 2)

(head #f 1 2)
;=> error: not-a-procedure

((car '(quote)) 1)
;=> error: not-a-procedure
