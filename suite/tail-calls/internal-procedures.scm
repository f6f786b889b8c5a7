;; Tail calls between internal procedures use no space.
;; tags: r5rs-3.5 sicp-4.1.6
;; memory: 128K

(define spin
  (lambda (n)
    (define ping (lambda (m) (if (= m 0) 0 (pong (- m 1)))))
    (define pong (lambda (m) (if (= m 0) 0 (ping (- m 1)))))
    (ping n)))

(spin 6000)
;=> 0
;=> [memo=off] error: limit
