;; `map` that can call its procedures
;; for: applicative amb
;; has: map

;; wrong: `map` does not call a procedure that the program made
(car (map (lambda (x) (+ x 1)) '(6)))
;=> 7
