;; An event-driven simulator builds an adder, a latch and an oscillator from NAND gates.
;; tags: sicp-3.3.4 large

;; Events wait on a wheel with one slot for each of the next few ticks.
(define wheel (make-vector 8 '()))
(define now 0)
(define waiting 0)

(define (schedule! ticks event)
  (define slot (remainder (+ now ticks) (vector-length wheel)))
  (vector-set! wheel slot (append (vector-ref wheel slot) (list event)))
  (set! waiting (+ waiting 1)))

(define (tick!)
  (set! now (+ now 1))
  (let ()
    (define due (vector-ref wheel (remainder now (vector-length wheel))))
    (vector-set! wheel (remainder now (vector-length wheel)) '())
    (set! waiting (- waiting (length due)))
    (for-each (lambda (event) (event)) due)))

;; Runs until nothing is waiting, or gives up after so many ticks.
(define (settle! patience)
  (define deadline (+ now patience))
  (let run ()
    (cond ((= waiting 0) 'settled)
          ((= now deadline) 'restless)
          (else (tick!) (run)))))

(define (make-wire)
  (define level 0)
  (define watchers '())
  (lambda (message . arguments)
    (case message
      ((level) level)
      ((watch) (set! watchers (append watchers arguments)))
      ((drive) (if (not (= level (car arguments)))
                   (begin (set! level (car arguments))
                          (for-each (lambda (watcher) (watcher)) watchers))))
      (else (error "a wire cannot" message)))))

;; Each gate returns its output wire. It reads its inputs now and drives it a tick later.
(define (nand-into! out a b)
  (define (react)
    (define level (- 1 (* (a 'level) (b 'level))))
    (schedule! 1 (lambda () (out 'drive level))))
  (a 'watch react)
  (b 'watch react)
  (react)
  out)

;; Taking its inputs as a rest list makes them once each, in any evaluation order.
(define (nand . inputs)
  (define out (make-wire))
  (nand-into! out (car inputs) (car (reverse inputs))))

;; The exclusive or of two wires, and the NAND that it computes on the way.
(define (half-stage a b)
  (define both (nand a b))
  (list (nand (nand a both) (nand b both)) both))

(define (full-stage a b carry)
  (define first (half-stage a b))
  (let ()
    (define second (half-stage (car first) carry))
    (list (car second) (nand (cadr first) (cadr second)))))

;; Buses are lists of wires, lowest bit first.
(define (adder as bs carry)
  (if (null? as)
      (list carry)
      (let ()
        (define stage (full-stage (car as) (car bs) carry))
        (append (list (car stage)) (adder (cdr as) (cdr bs) (cadr stage))))))

(define (make-bus width)
  (if (= width 0) '() (append (list (make-wire)) (make-bus (- width 1)))))

(define (put! bus n)
  (if (pair? bus)
      (begin ((car bus) 'drive (remainder n 2))
             (put! (cdr bus) (quotient n 2)))))

(define (get bus)
  (if (null? bus) 0 (+ ((car bus) 'level) (* 2 (get (cdr bus))))))

(define (probe! wire)
  (define start now)
  (wire 'watch (lambda () (display (list (- now start) (wire 'level))))))

(define xs (make-bus 4))
(define ys (make-bus 4))
(define ground (make-wire))
(define sum (adder xs ys ground))

(define (add x y)
  (put! xs x)
  (put! ys y)
  (settle! 100)
  (get sum))

(add 0 0)
;=> 0

(add 5 9)
;=> 14

(add 15 1)
;=> 16

(add 15 15)
;=> 30

;; A latch remembers which of its inputs was last pulled low.
(define set-line (make-wire))
(define reset-line (make-wire))
(define q (make-wire))
(define not-q (nand reset-line q))

(define (pulse! line)
  (line 'drive 0)
  (settle! 20)
  (line 'drive 1)
  (settle! 20)
  (list (q 'level) (not-q 'level)))

(begin (nand-into! q set-line not-q) (reset-line 'drive 1) (pulse! set-line))
;=> (1 0)

(pulse! reset-line)
;=> (0 1)

(pulse! reset-line)
;=> (0 1)

;; A signal and its own inverse are both high for one tick, which shows as a glitch.
(define input (make-wire))
(define steady (nand input (nand input)))

(begin (settle! 20) (probe! steady) (input 'drive 1) (settle! 20))
;prints "(1 0)(2 1)"
;=> settled

;; Three gates in a ring never settle while they are enabled.
(define enable (make-wire))
(define ring (make-wire))
(define echo (nand (nand ring)))

(begin (nand-into! ring enable echo) (settle! 20))
;=> settled

(begin (probe! ring) (enable 'drive 1) (settle! 11))
;prints "(1 0)(4 1)(7 0)(10 1)"
;=> restless

(ring 'cut)
;=> error: user
