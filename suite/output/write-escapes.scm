;; write spells out line ends and tabs, and leaves other scripts as they are.
;; tags: r5rs-6.6.3 dialect

(write "a\nb\tc")
;prints "\"a\\nb\\tc\""

(write #\tab)
;prints "#\\tab"

(write "λ中")
;prints "\"λ中\""

(write #\λ)
;prints "#\\λ"

(write 'λ)
;prints "λ"
