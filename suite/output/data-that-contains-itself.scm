;; A list or vector inside itself is printed with a label, or cut at 20 levels when pairs are lazy.
;; tags: r5rs-6.6.3 sicp-3.3.1 sicp-4.2.3 dialect

(define nest (list 1))
(define cells (vector 1))
(set-car! nest nest)
(vector-set! cells 0 cells)

(write nest)
;prints "#0=(#0#)"
;prints [pairs=lazy] "((((((((((((((((((((...))))))))))))))))))))"

(write cells)
;prints "#0=#(#0#)"
;prints [pairs=lazy] "#(#(#(#(#(#(#(#(#(#(#(#(#(#(#(#(#(#(#(#(...))))))))))))))))))))"
