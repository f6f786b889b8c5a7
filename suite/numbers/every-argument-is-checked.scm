;; A non-number is refused even when the answer does not depend on it.
;; tags: r5rs-6.2.5 dialect

(+ 'a)
;=> error: type

(* 'a)
;=> error: type

(* 0 'a)
;=> error: type

(< 2 1 'a)
;=> error: type

(max 'a)
;=> error: type
