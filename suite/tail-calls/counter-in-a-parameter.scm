;; A loop that counts in a parameter is linear, unless thunks forget their values.
;; tags: r5rs-3.5 sicp-1.2.1 ex-4.29
;; steps: 20000

(define (count-down n) (if (= n 0) 'done (count-down (- n 1))))

(count-down 10)
;=> done

(count-down 2000)
;=> done
;=> [memo=off] error: limit
