;; Variables are found at every depth and offset of a chain of frames.
;; tags: sicp-3.2.1 sicp-5.5.6

(define (chain a b)
  (lambda (c)
    (lambda ()
      (lambda (d e f)
        (let ((g 7))
          (lambda (b) (list a b c d e f g)))))))
(define part (((chain 1 2) 3)))

((part 4 5 6) 'new)
;=> (1 new 3 4 5 6 7)

((part 'd 'e 'f) 0)
;=> (1 0 3 d e f 7)

(((((chain 'a 'b) 'c)) 4 5 6) 2)
;=> (a 2 c 4 5 6 7)
