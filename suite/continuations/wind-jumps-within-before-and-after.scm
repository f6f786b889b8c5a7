;; A jump that stays inside a before or after procedure does not disturb the jump that is running it.
;; tags: r5rs-6.4

(define again #f)
(define (local text) (display (call-with-current-continuation (lambda (k) (k text) "never"))))
(define (body out) (call-with-current-continuation (lambda (k) (set! again k) (out #t))) #f)
(define (wind out)
  (dynamic-wind (lambda () (local "<")) (lambda () (body out)) (lambda () (local ">"))))

(if (call-with-current-continuation wind) (again #f) 'done)
;prints "<><>"
;=> done
