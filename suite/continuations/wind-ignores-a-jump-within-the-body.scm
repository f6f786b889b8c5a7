;; A jump that starts and ends in the same body runs neither the before nor the after procedure.
;; tags: r5rs-6.4

(dynamic-wind (lambda () (display "<"))
              (lambda () (display (call-with-current-continuation (lambda (k) (k 1) 2))) 'done)
              (lambda () (display ">")))
;prints "<1>"
;=> done
