;; The book's names. A system gets those that it lacks. Each keeps hold of the procedures that it
;; uses, since a program may redefine them.

(define true #t)
(define false #f)
(define nil '())
(define identity (lambda (x) x))
(define inc (let ((+ +)) (lambda (x) (+ x 1))))
(define dec (let ((- -)) (lambda (x) (- x 1))))
(define 1+ (let ((+ +)) (lambda (x) (+ x 1))))
(define -1+ (let ((- -)) (lambda (x) (- x 1))))
(define square (let ((* *)) (lambda (x) (* x x))))
(define cube (let ((* *)) (lambda (x) (* x x x))))

(define-syntax cons-stream
  (syntax-rules () ((_ first rest) `(,first . ,(delay rest)))))
(define the-empty-stream '())
(define stream-null? null?)
(define stream-car car)
(define stream-cdr (let ((force force) (cdr cdr)) (lambda (stream) (force (cdr stream)))))

(define stream-ref
  (let ((force force) (car car) (cdr cdr) (= =) (- -))
    (lambda (stream index)
      (do ((rest stream (force (cdr rest))) (left index (- left 1)))
          ((= left 0) (car rest))))))

(define stream-for-each
  (let ((force force) (car car) (cdr cdr) (null? null?))
    (lambda (visit stream)
      (do ((rest stream (force (cdr rest))))
          ((null? rest))
        (visit (car rest))))))

(define stream-map
  (let ((force force) (cons cons) (car car) (cdr cdr) (memq memq) (map map) (apply apply))
    (lambda (combine . streams)
      (let next ((streams streams))
        (if (memq '() streams)
            '()
            (cons (apply combine (map car streams))
                  (delay (next (map force (map cdr streams))))))))))

(define stream-filter
  (let ((force force) (cons cons) (car car) (cdr cdr) (null? null?))
    (lambda (keep? stream)
      (let next ((rest stream))
        (cond ((null? rest) rest)
              ((keep? (car rest)) (cons (car rest) (delay (next (force (cdr rest))))))
              (else (next (force (cdr rest)))))))))

(define filter
  (let ((cons cons) (car car) (cdr cdr) (null? null?) (reverse reverse))
    (lambda (keep? items)
      (do ((rest items (cdr rest))
           (kept '() (if (keep? (car rest)) (cons (car rest) kept) kept)))
          ((null? rest) (reverse kept))))))
