;; Assigning a parameter leaves the caller's variable alone, but changing a pair is seen.
;; tags: sicp-3.2.1 r5rs-4.1.4

(define p (list 1 2))
(define (rebind x) (set! x 'gone) x)
(define (alter x) (set-car! x 'changed) 'done)

(rebind p)
;=> gone

p
;=> (1 2)

(alter p)
;=> done

p
;=> (changed 2)
