;; Names, strings and comments may be in any script.
;; tags: r5rs-2.1 dialect

(define π 3)
(define (平方 数) (* 数 数)) ; 注释 ☃

(平方 π)
;=> 9

((lambda (λ) (+ λ 1)) 1)
;=> 2

(string-length (symbol->string 'größe))
;=> 5

(eq? 'число (string->symbol "число"))
;=> #t

(display "héllo, 世界")
;prints "héllo, 世界"
