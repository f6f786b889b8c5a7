;; memq gives the list from the first match on, or #f.
;; tags: r5rs-6.3.2 sicp-2.3.1 mistake

(define items (list 'a 'b 'c 'b))

(memq 'b items)
;=> (b c b)

(eq? (memq 'c items) (cddr items))
;=> #t

(memq 'z items)
;=> #f

(memq 'a '())
;=> #f

(memq 'a '((a) b))
;=> #f

(memq #f '(() #f))
;=> (#f)
