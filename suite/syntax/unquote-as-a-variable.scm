;; Where `unquote` is a variable, a comma in a template is only data.
;; tags: r5rs-4.3.2 dialect

(let ((unquote 1)) `(,missing))
;=> ((unquote missing))
(let ((unquote-splicing 1)) `(,@missing ,(+ 1 2)))
;=> ((unquote-splicing missing) 3)
