;; Letters that share a capital are the same when case is ignored.
;; tags: r5rs-6.3.4 dialect

(char-ci=? #\ς #\σ)
;=> #t
(string-ci=? "οδος" "ΟΔΟΣ")
;=> #t
(char=? #\ς #\σ)
;=> #f
