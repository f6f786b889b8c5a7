;; `let*`
;; has: let*
;; blames: let*

;; wrong: `let*` does not bind its names one after another
(let* ((a 1) (b (+ a 1)) (a (* b 3)) (c (+ a 1))) c)
;=> 7

;; wrong: `let*` does not run every form of its body, in order
(let* ((a 0) (b (+ a 1))) (set! b (+ b 1)) (set! b (* b 3)) (+ b 1))
;=> 7
