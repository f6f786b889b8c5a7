;; a `let` runs only the first expression of its body
;; section: SICP exercise 4.6
;; blames: let long-bodies

((lambda () 1 2))
(let () 1 2)
;=> 2
;; wrongly: 1
