;; Procedures bound by letrec see themselves and each other, not outer names.
;; tags: r5rs-4.2.2 ex-4.20

(define (down n) 'outer)

(letrec ((down (lambda (n) (if (= n 0) 'inner (down (- n 1)))))) (down 3))
;=> inner

(letrec ((red (lambda (n) (if (= n 0) 'red (green (- n 1)))))
         (green (lambda (n) (if (= n 0) 'green (blue (- n 1)))))
         (blue (lambda (n) (if (= n 0) 'blue (red (- n 1))))))
  (list (red 3) (red 4) (red 5)))
;=> (red green blue)

(letrec ((get (lambda () k)) (k 7)) (get))
;=> 7

(letrec ((get (lambda () k)) (k 7)) (set! k 8) (get))
;=> 8

(down 3)
;=> outer
