;; Only a proper list can be spliced before other elements, or spread by apply.
;; tags: r5rs-4.2.6 r5rs-6.4

`(1 ,@2 3)
;=> error: type

`(1 ,@'(2 . 3) 4)
;=> error: type

`#(,@'a 1)
;=> error: type

(apply + 1 2)
;=> error: type

(apply (lambda all all) '(1 . 2))
;=> error: type
