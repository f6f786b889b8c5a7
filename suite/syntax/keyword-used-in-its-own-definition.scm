;; A keyword is still a keyword in the expression that computes its replacement.
;; tags: sicp-4.1.7 dialect

(define when (when #t 1))

when
;=> 1
