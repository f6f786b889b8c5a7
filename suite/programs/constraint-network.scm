;; A network of constraints narrows ranges of integers in every direction, and can search and undo.
;; tags: sicp-3.3.5 large

;; A cell holds its lowest and highest possible values and the rules that mention it.
(define (cell low high) (vector low high '()))
(define (low c) (vector-ref c 0))
(define (high c) (vector-ref c 1))
(define (known? c) (= (low c) (high c)))
(define (show c) (if (known? c) (low c) (list (low c) (high c))))

(define agenda '())
(define history '())
(define consistent #t)

(define (wake! rule)
  (if (not (memq rule agenda))
      (set! agenda (append agenda (list rule)))))

(define (narrow! c at-least at-most)
  (define new-low (max (low c) at-least))
  (define new-high (min (high c) at-most))
  (cond ((> new-low new-high) (set! consistent #f))
        ((or (> new-low (low c)) (< new-high (high c)))
         (set! history (list (list c (low c) (high c)) history))
         (reset! c new-low new-high)
         (for-each wake! (vector-ref c 2)))))

(define (reset! c new-low new-high)
  (vector-set! c 0 new-low)
  (vector-set! c 1 new-high))

(define (propagate!)
  (if (and consistent (pair? agenda))
      (let ()
        (define rule (car agenda))
        (set! agenda (cdr agenda))
        (rule)
        (propagate!))
      consistent))

(define (rewind! mark)
  (cond ((eq? history mark) (set! agenda '()) (set! consistent #t))
        (else (apply reset! (car history))
              (set! history (cadr history))
              (rewind! mark))))

(define (constrain! rule . cells)
  (for-each (lambda (c) (vector-set! c 2 (append (vector-ref c 2) (list rule)))) cells)
  (wake! rule)
  (propagate!))

;; The constraints. Those that make a cell take a rest list, so that operands
;; which are themselves new cells are made once in any evaluation order.
(define (plus . cells)
  (define a (car cells))
  (define b (cadr cells))
  (define total (cell 0 10000))
  (define (rule)
    (narrow! total (+ (low a) (low b)) (+ (high a) (high b)))
    (narrow! a (- (low total) (high b)) (- (high total) (low b)))
    (narrow! b (- (low total) (high a)) (- (high total) (low a))))
  (constrain! rule a b total)
  total)

(define (times . cells)
  (define a (car cells))
  (define b (cadr cells))
  (define product (cell 0 10000))
  (define (divide! this other)
    (if (> (low other) 0)
        (narrow! this
                 (ceiling (/ (low product) (high other)))
                 (floor (/ (high product) (low other))))))
  (define (rule)
    (narrow! product (* (low a) (low b)) (* (high a) (high b)))
    (divide! a b)
    (divide! b a))
  (constrain! rule a b product)
  product)

(define (below! a b)
  (define (rule)
    (narrow! a (low a) (- (high b) 1))
    (narrow! b (+ (low a) 1) (high b)))
  (constrain! rule a b))

(define (constant n) (cell n n))

;; Assumes a value, reports what follows from it, and takes it all back.
(define (supposing c value report)
  (define mark history)
  (narrow! c value value)
  (let ()
    (define outcome (list (if (propagate!) (report) 'contradiction)))
    (rewind! mark)
    (car outcome)))

(define (fix! c value) (narrow! c value value) (propagate!))

(define (solutions . cells)
  (define found '())
  (define (explore left)
    (if (null? left)
        (set! found (append found (list (map low cells))))
        (let ()
          (define value (low (car left)))
          (define last (high (car left)))
          (do () ((> value last) 'done)
            (supposing (car left) value (lambda () (explore (cdr left))))
            (set! value (+ value 1))))))
  (explore cells)
  found)

;; A fare is 3 to get in and 2 for each mile.
(define miles (cell 0 50))
(define fare (plus (constant 3) (times (constant 2) miles)))

(show fare)
;=> (3 103)

(supposing miles 7 (lambda () (show fare)))
;=> 17

(supposing fare 25 (lambda () (show miles)))
;=> 11

(supposing fare 24 (lambda () (show miles)))
;=> contradiction

(map show (list miles fare))
;=> ((0 50) (3 103))

;; Stools have three legs and chairs four; there are 10 seats and 34 legs.
(define stools (cell 0 100))
(define chairs (cell 0 100))
(define seats (plus stools chairs))
(define legs (plus (times (constant 3) stools) (times (constant 4) chairs)))

(begin (fix! seats 10) (show stools))
;=> (0 10)

(begin (fix! legs 34) (solutions stools chairs))
;=> ((6 4))

;; Narrowing alone cannot factor a number, but search can.
(define width (cell 1 36))
(define height (cell 1 36))
(define area (times width height))

(begin (below! width height) (fix! area 36) (solutions width height))
;=> ((1 36) (2 18) (3 12) (4 9))

(below! height width)
;=> #f
