;; Zero is true, whatever the host language thinks.
;; tags: r5rs-6.3.1 sicp-4.1.3 mistake

(if 0 1 2)
;=> 1
