;; + and * take any number of arguments, and give their identity for none.
;; tags: r5rs-6.2.5 sicp-1.1.1

(+)
;=> 0

(*)
;=> 1

(+ 7)
;=> 7

(* -7)
;=> -7

(+ 1 2 3 4 5)
;=> 15

(* 2 3 -4 5)
;=> -120
