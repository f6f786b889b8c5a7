;; Two more of MIT Scheme's names that the book's code uses.
;; tags: sicp-3.4.2 dialect

(map false? (list #f '() 0))
;=> (#t #f #f)
(without-interrupts (lambda () 'done))
;=> done
