;; The letters of a composed selector apply from right to left.
;; tags: r5rs-6.3.2 sicp-2.2.1

(define two '((aa . da) . (ad . dd)))
(define three '(((aaa . daa) . (ada . dda)) . ((aad . dad) . (add . ddd))))

(list (caar two) (cadr two) (cdar two) (cddr two))
;=> (aa ad da dd)

(list (caaar three) (caadr three) (cadar three) (caddr three))
;=> (aaa aad ada add)

(list (cdaar three) (cdadr three) (cddar three) (cdddr three))
;=> (daa dad dda ddd)
