;; Lengths and indexes count characters, not bytes or UTF-16 units.
;; tags: r5rs-6.3.5 dialect

(define word (string-copy "aλ中😀z"))

(string-length word)
;=> 5

(string-ref word 4)
;=> #\z

(substring word 1 4)
;=> "λ中😀"

(map char->integer (string->list word))
;=> (97 955 20013 128512 122)

(string-set! word 0 #\中)
(string-set! word 3 #\b)

word
;=> "中λ中bz"

(string-ci=? "ÉTÉ" "été")
;=> #t
