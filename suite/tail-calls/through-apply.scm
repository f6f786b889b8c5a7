;; Apply calls its procedure as a tail call, even when it is itself applied.
;; tags: r5rs-3.5 r5rs-6.4

(define (count n) (if (= n 0) 'done (apply count (list (- n 1)))))
(define (spread a n) (if (= n 0) a (apply spread a (list (- n 1)))))
(define (twice n) (if (= n 0) 'done (apply apply twice (list (list (- n 1))))))

(count 5000)
;=> done

(spread 'kept 5000)
;=> kept

(twice 5000)
;=> done
