;; The built-ins that call a procedure on each element give it values, from a list made by cons.
;; tags: sicp-4.2.3 sicp-2.2.3

(define (countdown n) (if (= n 0) '() (cons (* n 1) (countdown (- n 1)))))

(filter odd? (countdown 5))
;=> (5 3 1)

(reduce + 0 (countdown 4))
;=> 10

(fold-left - 0 (countdown 3))
;=> -6

(fold-right list 'end (countdown 2))
;=> (2 (1 end))

(sort (countdown 3) <)
;=> (1 2 3)

(begin (for-each display (countdown 3)) 'done)
;prints "321"
;=> done
