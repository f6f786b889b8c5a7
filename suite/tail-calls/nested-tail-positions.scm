;; Tail position passes through any nesting of the forms that have one.
;; tags: r5rs-3.5
;; memory: 128K

(define spin
  (lambda (n)
    (if (= n 0) 0 (cond (else (let () (and n (or (= n 0) (begin 1 (spin (- n 1)))))))))))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
