;; append joins any number of lists, one level deep.
;; tags: r5rs-6.3.2 sicp-2.2.1

(append)
;=> ()

(append '(1 2))
;=> (1 2)

(append '(1) '(2 3) '(4))
;=> (1 2 3 4)

(append '() '(1) '() '() '(2) '())
;=> (1 2)

(append '((a)) '((b) ()))
;=> ((a) (b) ())
