;; A parameter named like a keyword is a variable in its body.
;; tags: r5rs-4.1.4 r5rs-4.3

((lambda (if) (if 1 2 3)) list)
;=> (1 2 3)

((lambda (and or) (and (or 1 2) 4)) * +)
;=> 12

((lambda (begin) (begin 1 2)) list)
;=> (1 2)

((lambda (set!) (set! 1 2)) +)
;=> 3

((lambda (lambda) (lambda 1 2)) -)
;=> -1

((lambda (let cond) (list let cond)) 1 2)
;=> (1 2)

((lambda do do) 1 2)
;=> (1 2)
