;; Arithmetic does not join strings, repeat lists or count booleans.
;; tags: r5rs-6.2.5 mistake

(+ "a" "b")
;=> error: type

(+ 1 #t)
;=> error: type

(* 2 '(1))
;=> error: type

(- 'a)
;=> error: type

(/ 6 "2")
;=> error: type

(+ 1 2 #\3)
;=> error: type

(< "a" "b")
;=> error: type

(= 'a 'a)
;=> error: type
