;; A field that the constructor leaves out still has a place, which a modifier can fill.
;; tags: r7rs-5.5

(define-record-type job (make-job name) job? (result job-result set-job-result!) (name job-name))
(define j (make-job 'wash))

(begin (set-job-result! j 'clean) (list (job-name j) (job-result j)))
;=> (wash clean)
