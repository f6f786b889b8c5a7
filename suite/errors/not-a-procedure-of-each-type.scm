;; No kind of data can be called.
;; tags: sicp-4.1.1 r5rs-4.1.3

("text" 0)
;=> error: not-a-procedure

(#t)
;=> error: not-a-procedure

('car '(1))
;=> error: not-a-procedure

('() 1)
;=> error: not-a-procedure

('(lambda (x) x) 1)
;=> error: not-a-procedure

((vector 1 2) 0)
;=> error: not-a-procedure

(#\a)
;=> error: not-a-procedure
