;; Each of the sixteen deepest selectors reaches its own leaf.
;; tags: r5rs-6.3.2

(define t
  '((((aaaa . daaa) . (adaa . ddaa)) . ((aada . dada) . (adda . ddda)))
    . (((aaad . daad) . (adad . ddad)) . ((aadd . dadd) . (addd . dddd)))))

(list (caaaar t) (caaadr t) (caadar t) (caaddr t))
;=> (aaaa aaad aada aadd)

(list (cadaar t) (cadadr t) (caddar t) (cadddr t))
;=> (adaa adad adda addd)

(list (cdaaar t) (cdaadr t) (cdadar t) (cdaddr t))
;=> (daaa daad dada dadd)

(list (cddaar t) (cddadr t) (cdddar t) (cddddr t))
;=> (ddaa ddad ddda dddd)
