;; Every binding form can take a keyword's name.
;; tags: r5rs-4.2.2 r5rs-4.3

(let ((when list)) (when #f 1))
;=> (#f 1)

(let* ((case +) (n (case 1 2))) n)
;=> 3

(letrec ((or (lambda (n) (if (= n 0) 'mine (or (- n 1)))))) (or 2))
;=> mine

(let do ((n 2)) (if (= n 0) 'mine (do (- n 1))))
;=> mine

(do ((and list)) (#t (and #f 1)))
;=> (#f 1)

(let () (define (unless a b) (list a b)) (unless #t 2))
;=> (#t 2)
