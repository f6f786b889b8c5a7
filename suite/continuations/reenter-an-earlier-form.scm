;; A later form that calls an old continuation finishes the old form and takes its value.
;; tags: r5rs-6.4 dialect

(define again #f)

(* 2 (call-with-current-continuation (lambda (k) (set! again k) 1)))
;=> 2

(display "between")
;prints "between"

(list 'dropped (again 21))
;=> 42

(again 5)
;=> 10
