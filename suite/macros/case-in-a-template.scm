;; The data of a case in a template match ordinary symbols, whoever wrote them.
;; tags: r5rs-4.3.2 r5rs-4.2.1

(define-syntax classify
  (syntax-rules () ((_ e extra ...) (case e ((red blue) 'colour) ((extra ...) 'listed) (else 'other)))))

(let ((red 0)) (list (classify 'red dog) (classify 'dog cat dog) (classify 'cow dog)))
;=> (colour listed other)
