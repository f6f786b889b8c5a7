;; A symbol is not a string, and a quoted constant is not a symbol.
;; tags: r5rs-6.3.3 sicp-2.3.1 mistake

(symbol? 'word)
;=> #t

(symbol? "word")
;=> #f

(string? 'word)
;=> #f

(symbol? '12)
;=> #f

(symbol? '())
;=> #f

(symbol? '#t)
;=> #f

(list (symbol? 'car) (symbol? car))
;=> (#t #f)

(symbol? 'lambda)
;=> #t
