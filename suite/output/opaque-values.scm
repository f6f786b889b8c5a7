;; Values with no written form print as a name in angle brackets.
;; tags: r5rs-6.6.3 dialect

(display (delay 1))
;prints "<promise>"

(display (cons-stream 1 2))
;prints "(1 . <promise>)"

(display user-initial-environment)
;prints "<environment>"

(display (read))
;prints "<eof>"

(display (current-input-port))
;prints "<input-port>"

(display (current-output-port))
;prints "<output-port>"
