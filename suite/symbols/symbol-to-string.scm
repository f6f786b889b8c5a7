;; symbol->string gives the bare name.
;; tags: r5rs-6.3.3

(symbol->string 'kettle)
;=> "kettle"

(symbol->string 'set-car!)
;=> "set-car!"

(symbol->string '+)
;=> "+"

(symbol->string (string->symbol "Two Words"))
;=> "Two Words"

(symbol->string (string->symbol ""))
;=> ""
