;; A list made by a delaying cons can be spliced into a template.
;; tags: sicp-4.2.3 r5rs-4.2.6

(define (countdown n) (if (= n 0) '() (cons n (countdown (- n 1)))))

`(start ,@(countdown 3) end)
;=> (start 3 2 1 end)

`#(,@(countdown 2) 0)
;=> #(2 1 0)

(cadr `(a . ,(cons 'b (/ 1 0))))
;=> error: division-by-zero
;=> [pairs=lazy] b
