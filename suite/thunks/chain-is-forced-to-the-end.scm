;; A thunk whose value is another thunk is forced until a value appears.
;; tags: sicp-4.2.2 mistake

(define (same x) x)

(same (same (same 7)))
;=> 7

(if (same (same (same #f))) 'yes 'no)
;=> no

(+ 1 (same (same 2)))
;=> 3

((same (same car)) '(a))
;=> a
