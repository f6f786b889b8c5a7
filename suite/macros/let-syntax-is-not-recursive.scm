;; The templates of a let-syntax see the outer meanings of the keywords that it binds.
;; tags: r5rs-4.3.1

(define-syntax level (syntax-rules () ((_) 'outer)))

(let-syntax ((level (syntax-rules () ((_) (list 'inner (level)))))
             (sibling (syntax-rules () ((_) (level)))))
  (list (level) (sibling)))
;=> ((inner outer) outer)
