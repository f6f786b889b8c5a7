;; `do` assigns each variable before it computes the next step
;; section: R5RS 4.2.4
;; blames: do

(do ((i 0 (+ i 1)) (j 0 i)) ((= i 2) j))
;=> 1
;; wrongly: 2
