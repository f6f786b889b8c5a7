;; When a promise forces itself, the value that is ready first is the one kept.
;; tags: r5rs-6.4

(define entered #f)
(define p
  (delay (if entered
             'inner
             (begin (set! entered #t) (force p) 'outer))))

(force p)
;=> inner
;=> [promises=unmemoized] outer

(force p)
;=> inner
