;; Calling a continuation abandons the work that was waiting, but not the work outside the capture.
;; tags: r5rs-6.4

(+ 100 (call-with-current-continuation (lambda (k) (* 7 (k 5)))))
;=> 105

(call-with-current-continuation (lambda (k) (display "a") (k #f) (display "b") #t))
;prints "a"
;=> #f
