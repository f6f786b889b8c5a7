;; A procedure or promise made by one eval still works after later expressions are analyzed.
;; tags: sicp-4.1.7 r5rs-6.5

(define (run e) (eval e user-initial-environment))
(define tag (run (list 'lambda '(x) (list 'list (list 'quote (list 'fresh)) 'x))))
(define promised (run '(delay (list 'kept (+ 1 2)))))

(run '(list 1 2 (+ 3 4) '(5 6)))
;=> (1 2 7 (5 6))

(tag 1)
;=> ((fresh) 1)

(force promised)
;=> (kept 3)
