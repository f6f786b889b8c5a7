;; The first difference decides the order, and a prefix comes first.
;; tags: r5rs-6.3.5

(string<? "car" "cart")
;=> #t

(string=? "car" "cart")
;=> #f

(string<? "" "a")
;=> #t

(string<? "" "")
;=> #f

(string>? "b" "azzz")
;=> #t

(string<? "10" "9")
;=> #t

(eq? (string<? "Zoo" "ant") (char<? #\Z #\a))
;=> #t
