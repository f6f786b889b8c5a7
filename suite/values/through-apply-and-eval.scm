;; Apply and eval return as many values as the code that they run.
;; tags: r5rs-6.4 r5rs-6.5

(call-with-values (lambda () (apply values 1 '(2 3))) list)
;=> (1 2 3)

(call-with-values (lambda () (eval '(values 4 5) (scheme-report-environment 5))) list)
;=> (4 5)
