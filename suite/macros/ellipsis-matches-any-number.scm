;; An ellipsis matches none, one or many forms.
;; tags: r5rs-4.3.2

(define-syntax framed (syntax-rules () ((_ e ...) (list 'start e ... 'end))))

(framed)
;=> (start end)

(framed 1)
;=> (start 1 end)

(framed 1 (+ 1 1) 3)
;=> (start 1 2 3 end)
