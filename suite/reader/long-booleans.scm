;; #true and #false are other spellings of #t and #f.
;; tags: r5rs-6.3.1 dialect

(eq? #true #t)
;=> #t

(eq? #false #f)
;=> #t

(if #false 1 2)
;=> 2

(map boolean? '(#true #false))
;=> (#t #t)
