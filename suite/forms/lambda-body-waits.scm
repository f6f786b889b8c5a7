;; A body runs in order at each call, and not when the procedure is made.
;; tags: r5rs-4.1.4 sicp-3.2.1

(define noisy (lambda () (display "a") (display "b") 'done))

(noisy)
;prints "ab"
;=> done

(begin (noisy) (noisy))
;prints "abab"
;=> done

(begin (lambda () (car '())) 'made)
;=> made

((lambda () "a string comes first" 5))
;=> 5
