;; An underscore matches any form without binding it, so a pattern can have several.
;; tags: r7rs-4.3.2 dialect

(define-syntax middle (syntax-rules () ((_ _ x _) '(x _))))

(middle (a b) 2 c)
;=> (2 _)
