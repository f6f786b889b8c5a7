;; An internal definition binds a delayed operand as it is, under every scoping rule.
;; tags: sicp-4.2.2

(define (rename x use?)
  (define y x)
  (display "|")
  (if use? y 'unused))

(rename (begin (display "x") 1) #t)
;prints "x|"
;prints [order=normal] "|x"
;=> 1

(rename (begin (display "x") 1) #f)
;prints "x|"
;prints [order=normal] "|"
;=> unused
