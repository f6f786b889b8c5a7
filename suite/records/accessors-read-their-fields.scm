;; Each accessor returns what the constructor was given for its field.
;; tags: r7rs-5.5

(define-record-type book (make-book title pages) book? (title book-title) (pages book-pages))
(define b (make-book "Tides" 212))

(list (book-title b) (book-pages b))
;=> ("Tides" 212)
