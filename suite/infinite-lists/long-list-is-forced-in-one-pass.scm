;; A built-in that walks a whole list takes steps in proportion to its length, even if the pairs are lazy.
;; tags: sicp-4.2.3 dialect large
;; steps: 30000

(define (from-to low high) (if (> low high) '() (apply go-on (list low high))))
(define (go-on low high) (cons low (from-to (+ low 1) high)))

(length (from-to 1 2000))
;=> 2000

(car (reverse (from-to 1 2000)))
;=> 2000

(apply + (from-to 1 2000))
;=> 2001000
