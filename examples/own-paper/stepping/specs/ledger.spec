; What a run may spend. The audit holds every run to these bounds, and Z3 proves what they add up to.

(theory logarithms)

(declare-const n Real)
(declare-const m Real)
(declare-const rounds Real)

; A round tries each edge at most once, with a sum and a comparison. To choose delta takes m more.
(define-fun bound.edges () Real (+ (* 2.0 rounds m) m))

; In a round, each vertex may be tested and leave the heap, and each edge may send a key up it.
; One test ends the round. A bucket has at least one round, and takes a sum and one more test.
(define-fun bound.queue () Real
  (* rounds (+ (* n (+ 1.0 (* 2.0 (lg n)))) (* m (lg n)) 3.0)))

(define-fun bound.run () Real (+ bound.edges bound.queue))

; Each round takes the least label that waits, which is final.
(define-fun few-rounds () Bool (and (<= 1.0 rounds n) (<= 0.0 m)))

(lemma total () (=> few-rounds (<= bound.run (* 4.0 n (+ m n) (+ (lg n) 1.0)))) :by ((lg-grows n n)))

(claim stepping.cost :subject ledger
  :statement "If the lines keep their bounds and there are at most n rounds, both of which are only tested."
  (holds total))
