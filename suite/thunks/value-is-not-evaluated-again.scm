;; A remembered value that looks like code is still data.
;; tags: sicp-4.2.2 mistake

(define (look-twice x) (list x x))

(look-twice '(car 5))
;=> ((car 5) (car 5))

(look-twice 'nowhere)
;=> (nowhere nowhere)

(look-twice ''a)
;=> ('a 'a)
