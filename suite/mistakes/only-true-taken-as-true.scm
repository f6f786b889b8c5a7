;; A test need not be #t: any value but #f will do.
;; tags: r5rs-6.3.1 sicp-4.1.3 mistake

(if 7 1 2)
;=> 1

(if (lambda () 0) 1 2)
;=> 1
