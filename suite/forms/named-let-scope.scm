;; The name of a named let is visible in its body only, not in its initial values.
;; tags: r5rs-4.2.4 ex-4.8

(define (walk n) 'outer)

(let walk ((a (walk 1))) a)
;=> outer

(let ((walk 5)) (let walk ((n walk)) (if (= n 0) 'inner (walk (- n 1)))))
;=> inner

(let walk ((walk 3)) walk)
;=> 3

(let - ((n (- 1))) n)
;=> -1

(walk 0)
;=> outer
