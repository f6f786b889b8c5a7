;; Within an infinite tolerance the simplest number is zero, and nothing finite is near an infinity.
;; tags: r5rs-6.2.5 dialect

(rationalize 3 +inf.0)
;=> 0.0
(rationalize -inf.0 3)
;=> -inf.0
(rationalize +inf.0 +inf.0)
;=> +nan.0
