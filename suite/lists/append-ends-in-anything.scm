;; The last argument of append becomes the tail, list or not.
;; tags: r5rs-6.3.2

(append '(1 2) 3)
;=> (1 2 . 3)

(append '(1) '(2 . 3))
;=> (1 2 . 3)

(append '() 'x)
;=> x

(append '() '() 7)
;=> 7

(append 7)
;=> 7
