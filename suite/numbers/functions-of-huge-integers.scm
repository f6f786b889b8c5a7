;; log and sqrt take an integer that is too large for a float.
;; tags: r5rs-6.2.5 dialect

(< (abs (- (log (expt 10 400)) 921.034037197618)) 1e-9)
;=> #t

(< 3.16e200 (sqrt (expt 10 401)) 3.17e200)
;=> #t
