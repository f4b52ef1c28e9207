; Theorem 1.1 from the ledger: Lemma 3.9 at the outermost call, with the paper's t and degree bound.
; Every logarithm here is rounded up.

(include "cost-lemma-3.9.spec")

(define-fun lg-lg ((x Real)) Real (lg (lg x)))
(define-fun both-logs ((x Real)) Real (* (lg x) (lg-lg x)))

(lemma logs-from-3 ((x Real)) (=> (>= x 4.0) (and (>= (lg x) 1.0) (<= 0.0 (lg-lg x) (lg x))))
  :by (lg-of-1-and-2 (lg-grows 2.0 x) (lg-grows (lg x) (lg x)) (lg-is-smaller (lg x))))
