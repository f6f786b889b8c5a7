;; State outside a constructor is shared by all its objects, and state inside is private.
;; tags: sicp-3.2.3

(define make-till
  (let ((all 0))
    (lambda ()
      (let ((mine 0))
        (lambda (n) (set! all (+ all n)) (set! mine (+ mine n)) (list mine all))))))
(define north (make-till))
(define south (make-till))

(north 5)
;=> (5 5)

(south 2)
;=> (2 7)

(north 1)
;=> (6 8)
