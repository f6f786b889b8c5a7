;; Rebinding true and false changes those names and nothing about conditionals.
;; tags: sicp-4.1.3 sicp-4.1.4

(list true false)
;=> (#t #f)

(let ((true #f)) (if true 'yes 'no))
;=> no

(define false 'something)
(define true #f)

(if false 'yes 'no)
;=> yes

(list (and 1 #f) (or #f #f) (and) (< 1 2))
;=> (#f #f #t #t)

(cond (#f 1) (else 2))
;=> 2
