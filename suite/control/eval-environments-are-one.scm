;; A definition made through any environment is seen through the others, and by the program.
;; tags: r5rs-6.5 sicp-4.1.5 dialect

(eval '(define made 1) system-global-environment)

made
;=> 1

(eval 'made user-initial-environment)
;=> 1

(eval '(define made 2) (scheme-report-environment 5))

(eval 'made system-global-environment)
;=> 2

(eval 'made (interaction-environment))
;=> 2
