;; The empty list is true.
;; tags: r5rs-6.3.1 sicp-4.1.3 mistake

(if (quote ()) 1 2)
;=> 1
