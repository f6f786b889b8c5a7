;; A keyword whose redefinition never ran is still a keyword in the next form.
;; tags: sicp-4.1.7 dialect

(if #f (define when list) 'skipped)
;=> skipped

(when #t 1 2)
;=> 2

(begin (define unless list) (if))
;=> error: syntax

(unless #f 2)
;=> (#f 2)
;=> [syntax=early] 2
