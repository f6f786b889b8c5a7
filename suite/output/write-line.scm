;; write-line is write, then newline.
;; tags: sicp-3.5.1 r5rs-6.6.3 dialect

(write-line 42)
;prints "42\n"

(write-line "text")
;prints "\"text\"\n"

(write-line '(a #\b))
;prints "(a #\\b)\n"

(for-each write-line '(1 2))
;prints "1\n2\n"
