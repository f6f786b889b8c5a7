;; A macro can expand to a record definition made from its operands.
;; tags: r7rs-5.5

(define-syntax define-plain
  (syntax-rules () ((_ type make is? (field get) ...) (define-record-type type (make field ...) is? (field get) ...))))
(define-plain letter seal letter? (to letter-to) (text letter-text))

(letter-text (seal 'ann "hello"))
;=> "hello"
