;; Both the initial values of a named let and the operands of its calls are delayed.
;; tags: sicp-4.2.2 r5rs-4.2.4 ex-4.8

(let loop ((n 0) (spare (car '()))) (if (= n 2) 'done (loop (+ n 1) spare)))
;=> error: type
;=> [order=normal] done

(let loop ((n 2) (ratio 0)) (if (< n 0) 'done (loop (- n 1) (/ 6 n))))
;=> error: division-by-zero
;=> [order=normal] done

(let loop ((n 2) (ratio 0)) (if (< n 0) ratio (loop (- n 1) (/ 6 n))))
;=> error: division-by-zero
