;; a name such as `i` or `inf` is read as a number
;; section: R5RS 2.1
;; blames: names

((lambda (a b c d) (+ (+ a b) (+ c d))) 1 2 3 4)
((lambda (i j inf nan) (+ (+ i j) (+ inf nan))) 1 2 3 4)
;=> 10
;; wrongly: anything
