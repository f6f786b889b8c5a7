;; upper and lower case letters in names are the same
;; section: R5RS 2
;; blames: names
;; tags: allowed

(define size 1)
(define SIZE 2)
size
;=> 1
;; wrongly: 2
