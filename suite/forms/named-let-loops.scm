;; A named let can loop, recur, or never call its name at all.
;; tags: r5rs-4.2.4 ex-4.8

(let sum ((i 1) (total 0)) (if (< 5 i) total (sum (+ i 1) (+ total i))))
;=> 15

(let doubles ((l '(1 2 3))) (if (null? l) '() (cons (* 2 (car l)) (doubles (cdr l)))))
;=> (2 4 6)

(let unused ((a 1)) a)
;=> 1

(let none () 'empty)
;=> empty

(let rows ((i 2))
  (if (= i 0)
      0
      (let columns ((j 3))
        (if (= j 0) (rows (- i 1)) (+ (* i j) (columns (- j 1)))))))
;=> 18
