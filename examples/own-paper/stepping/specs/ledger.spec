; What a run may spend. The audit holds every run to these bounds, and Z3 proves what they add up to.

(theory logarithms products)

(declare-const n Real)
(declare-const m Real)
(declare-const rounds Real)

; A round tries each edge at most once, with a sum and a comparison. To choose delta takes m more.
(define-fun bound.edges () Real (+ (* 2.0 rounds m) m))

; In a round, each vertex may be tested and leave the heap, and each edge may send a key up it.
; One test ends the round. A bucket has at least one round, and takes a sum and one more test.
(define-fun queue-round () Real (+ n (* 2.0 n (lg n)) (* m (lg n)) 3.0))
(define-fun bound.queue () Real (* rounds queue-round))

(define-fun bound.run () Real (+ bound.edges bound.queue))

; Each round takes the least label that waits, which is final.
(define-fun few-rounds () Bool (and (<= 1.0 rounds n) (<= 0.0 m)))

; Provers are poor at products of unknowns, so the hints name each one that is needed.
(define-fun whole-round () Real (+ (* 3.0 m) queue-round))
(define-fun allowance () Real (* 4.0 (+ m n) (+ (lg n) 1.0)))
(lemma one-round () (=> few-rounds (<= 0.0 whole-round allowance))
  :by ((lg-grows n n) (scaled 0.0 n (lg n)) (scaled 0.0 m (lg n))))
(lemma all-rounds () (=> few-rounds (<= bound.run (* rounds whole-round)))
  :by ((scaled 1.0 rounds m)))
(lemma total () (=> few-rounds (<= bound.run (* n allowance)))
  :by (one-round all-rounds (product rounds n whole-round allowance)))

(claim stepping.cost :subject ledger
  :statement "If the lines keep their bounds and there are at most n rounds, which the audit tests."
  (holds total))
