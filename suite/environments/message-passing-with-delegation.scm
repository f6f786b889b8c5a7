;; An object passes unknown messages to another, whose state it cannot see.
;; tags: sicp-3.1.1 sicp-2.4.3

(define (make-lamp)
  (define lit #f)
  (lambda (m) (cond ((eq? m 'flip) (set! lit (if lit #f #t)) lit) ((eq? m 'lit?) lit) (else 'unknown))))
(define (make-counted)
  (define inner (make-lamp))
  (define lit 0)
  (lambda (m) (if (eq? m 'uses) lit (begin (set! lit (+ lit 1)) (inner m)))))
(define lamp (make-counted))

(lamp 'flip)
;=> #t

(lamp 'lit?)
;=> #t

(lamp 'sing)
;=> unknown

(lamp 'uses)
;=> 3
