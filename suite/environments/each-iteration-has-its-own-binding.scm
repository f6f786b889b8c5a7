;; Closures made in a loop each keep the value from their own turn.
;; tags: r5rs-4.2.4 sicp-3.2.1

(define (call-all fs) (if (null? fs) '() (cons ((car fs)) (call-all (cdr fs)))))
(define (collect i fs) (if (= i 3) fs (collect (+ i 1) (cons (lambda () i) fs))))

(call-all (collect 0 '()))
;=> (2 1 0)

(call-all (let go ((i 0) (fs '())) (if (= i 3) fs (go (+ i 1) (cons (lambda () i) fs)))))
;=> (2 1 0)

(call-all (do ((i 0 (+ i 1)) (fs '() (cons (lambda () i) fs))) ((= i 3) fs)))
;=> (2 1 0)
