;; A template writes (... ...) for an ellipsis that belongs to the macro which it defines.
;; tags: r7rs-4.3.2 dialect

(define-syntax define-tagger
  (syntax-rules ()
    ((_ name tag) (define-syntax name (syntax-rules () ((_ e (... ...)) (list 'tag e (... ...))))))))
(define-tagger point xy)

(point 1 (+ 1 1))
;=> (xy 1 2)
