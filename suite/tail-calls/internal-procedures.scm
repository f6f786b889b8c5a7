;; Tail calls between internal procedures use no space.
;; tags: r5rs-3.5 sicp-4.1.6

(define (rally n)
  (define (ping) (set! n (- n 1)) (if (= n 0) 'ping (pong)))
  (define (pong) (set! n (- n 1)) (if (= n 0) 'pong (ping)))
  (ping))

(rally 6001)
;=> ping

(rally 2)
;=> pong
