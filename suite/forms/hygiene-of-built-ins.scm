;; Derived forms do not call local variables named like the built-ins they need.
;; tags: r5rs-4.3 r5rs-4.2.6

(let ((memv 0) (eqv? 0) (eq? 0) (member 0)) (case 'b ((a) 1) ((b) 2)))
;=> 2

(let ((cons 1) (list 2) (append '(3))) `(,cons ,@append ,list))
;=> (1 3 2)

(let ((vector 1) (list->vector 2)) `#(,vector ,list->vector))
;=> #(1 2)

(let ((cons 1) (delay 2)) (stream-car (stream-cdr (cons-stream cons (cons-stream delay '())))))
;=> 2

(let ((make-promise 1) (memo-proc 2) (lambda 3)) (force (delay (+ make-promise memo-proc lambda))))
;=> 6
