;; internal definitions scanned out
;; untouched: 1
;; names: *unassigned*
;; scan: unassigned
;; blames: internal-definitions
;; wrong: a name that a body defines can be read before it has its value, or the scanning out goes wrong

; In normal order the exercise's `let` hides its `*unassigned*` in a thunk.
(define outer 1)
((lambda () (define early outer) (define late 2) early))
((lambda () (define early outer) (define outer 2) early))
;=> error: unassigned-variable
;=> [order=normal] _ or error

;; wrong: the body of a procedure that `define` makes is not scanned out
(define outer 1)
(define (reads-early) (define early outer) (define outer 2) early)
(reads-early)
;=> error: unassigned-variable
;=> [order=normal] _ or error

;; wrong: a definition that is scanned out changes the variable outside
(define a 7)
(define (hides) (define a 1) a)
(begin (hides) a)
;=> 7

;; wrong: a body with internal definitions goes wrong once they are scanned out
((lambda (n) (define (a) (b)) (define (b) n) (a)) 7)
;=> 7
((lambda (n) (set! n (+ n 1)) (define a 3) (+ a n)) 3)
;=> 7
((lambda () (define a 3) (set! a 7) 1 a))
;=> 7

;; wrong: a body does not run its definitions and its other forms in the order in which they stand
(define trail 0)
(define (note n) (set! trail (+ (* trail 10) n)) n)
((lambda () (define a (note 1)) (define b (note 2)) (note 3) (note 4) trail))
;=> 1234

;; wrong: scanning out goes wrong on a body that has no definition
(((lambda () (lambda () 7))))
;=> 7
((lambda (x) x) 7)
;=> 7
((lambda (f) (f) ((lambda () 1)) 'define 7) (lambda () 0))
;=> 7
