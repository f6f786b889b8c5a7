;; A conditional with no branch to take returns #f, as does a do with no result.
;; tags: sicp-4.1.2 dialect

(if #f 1)
;=> #f

(cond (#f 1) ((= 1 2) 2))
;=> #f

(case 3 ((1 2) 'low))
;=> #f

(when #f 1)
;=> #f

(unless #t 1)
;=> #f

(do ((i 0 (+ i 1))) ((= i 2)))
;=> #f

(list ((lambda () (if #f 1))) (cond (#f => car)))
;=> (#f #f)
