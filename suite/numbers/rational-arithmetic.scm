;; The four operations are exact on ratios, alone or mixed with integers.
;; tags: r5rs-6.2.5 sicp-2.1.1

(+ 1/6 1/10)
;=> 4/15

(- 1/4 2/3)
;=> -5/12

(* 3/4 10/9)
;=> 5/6

(/ 3/4 -9/2)
;=> -1/6

(- 2 1/3)
;=> 5/3

(/ 2/3 4)
;=> 1/6
