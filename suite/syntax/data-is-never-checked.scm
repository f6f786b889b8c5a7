;; Analysis does not look for forms in quotations, templates or the data of a case.
;; tags: sicp-4.1.7 r5rs-4.1.2 mistake

'(if)
;=> (if)

`((lambda) (let 5) ,(+ 1 1))
;=> ((lambda) (let 5) 2)

(case 'if ((if) 'keyword) ((quote) 'other))
;=> keyword

'#((define) ())
;=> #((define) ())
