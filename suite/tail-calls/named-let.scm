;; A named let loops in constant space.
;; tags: r5rs-3.5 r5rs-4.2.4
;; memory: 128K

(define spin (lambda (n) (let again ((m n)) (if (= m 0) 0 (again (- m 1))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
