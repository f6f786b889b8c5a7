;; a body gives the value of its first expression, not of its last
;; section: R5RS 4.1.4
;; blames: long-bodies

((lambda () 1 2))
;=> 2
;; wrongly: 1
