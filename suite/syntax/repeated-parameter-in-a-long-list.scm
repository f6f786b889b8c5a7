;; A repeated parameter is found however far along it is.
;; tags: sicp-4.1.2 dialect

(lambda (a b c d e f g h i j k l m n o p q r s r) 0)
;=> error: syntax

(procedure? (lambda (a b c d e f g h i j k l m n o p q r s t) 0))
;=> #t
