;; Lazy lists: a list with no end
;; on: eager,lazy+pairs=lazy

;; If `cons` delays, a list is
;; built only as far as it is read.
(define (from n)
  (cons n (from (+ n 1))))

(define (third items)
  (car (cdr (cdr items))))

(define counting (from 1))

(third counting)
