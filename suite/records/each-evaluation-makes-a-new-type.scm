;; A record definition makes a new type each time that it is evaluated.
;; tags: r7rs-5.5 dialect

(define (new-kind)
  (define-record-type kind (make) kind?)
  (list make kind?))
(define a (new-kind))
(define b (new-kind))

(list ((cadr a) ((car a))) ((cadr a) ((car b))))
;=> (#t #f)
