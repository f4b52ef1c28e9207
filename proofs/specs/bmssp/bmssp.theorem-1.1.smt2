; Theorem 1.1 of Duan, Mao, Mao, Shu and Yin, STOC 2025, from the ledger: Lemma 3.12 at the
; outermost call, with the paper's k and t.
;
; claim: bmssp.theorem-1.1
; subject: ledger
; statement: If every call of the repaired BMSSP keeps the ledger, then on a simple graph of
;   n >= 2 vertices it takes at most 66,000 (m + n) log^(2/3) n operations.
; premise: The transform leaves degree 2 and at most 2m + n nodes, and so fewer than n^3
;   (bmssp.transform, which is held).
; include: bmssp.lemma-3.12.smt2

; x^3 is the logarithm of the number of nodes, and y^3 that of n.
(declare-const x Real)
(declare-const y Real)
(declare-const nodes Real)
(declare-const m+n Real)

; k = floor(x), t = floor(x^2) and level = ceil(x^3/t).
(define-fun papers-own () Bool
  (and (>= k 1.0) (<= k x) (< x (+ k 1.0))
       (>= t 1.0) (<= t (* x x)) (< (* x x) (+ t 1.0))
       (>= level 1.0) (< (* (- level 1.0) t) (* x x x))
       (<= 0.0 log-k (- k 1.0))))

(define-fun near-x () Bool
  (and (>= x 1.0) (<= 1.0 k x) (<= 0.0 t/k (* 2.0 x)) (<= 1.0 level (+ (* 2.0 x) 1.0))
       (<= 1.0 t (* x x)) (<= 0.0 log-k (- x 1.0))))
(echo "proof, expect unsat: With floors, t/k <= 2x and there are at most 2x + 1 levels.")
(push)
(assert (and papers-own (product x (* 2.0 k) x x) (product t (* 2.0 k x) (over-k 1.0) (over-k 1.0))
             (product (* x x) (* 2.0 t) x x) (product (* 2.0 x) (- level 1.0) t t)
             (product (* k (over-k 1.0)) 1.0 x x) (not near-x)))
(check-sat) (pop)

(define-fun for-vertex () Real (* (+ k (* 2.0 t/k)) (+ level 1.0)))
(define-fun for-edge () Real (+ t (* level log-k)))
(define-fun a-vertex () Bool (<= 0.0 for-vertex (* 20.0 x x)))
(define-fun an-edge () Bool (<= 0.0 for-edge (* 3.0 x x)))
(echo "proof, expect unsat: A node's share of Lemma 3.12 is at most 20 log^(2/3).")
(push)
(assert (and near-x (product (+ k (* 2.0 t/k)) (* 5.0 x) (+ level 1.0) (* 4.0 x)) (not a-vertex)))
(check-sat) (pop)
(echo "proof, expect unsat: An edge's share is at most 3 log^(2/3).")
(push) (assert (and near-x (not an-edge))) (check-sat) (pop)

(define-fun on-nodes () Bool (<= lemma-3.12 (* 26.0 C nodes x x)))
(echo "proof, expect unsat: The outermost call costs at most 26 C log^(2/3) for each node.")
(push)
(assert (and a-vertex an-edge (<= 0.0 U nodes) (<= 0.0 N+ (* 2.0 nodes))
             (product for-vertex (* 20.0 x x) U nodes) (product for-edge (* 3.0 x x) N+ (* 2.0 nodes))
             (not on-nodes)))
(check-sat) (pop)

(define-fun transformed () Bool
  (and (>= x 1.0) (>= y 1.0) (<= 0.0 nodes (* 2.0 m+n)) (<= (* x x x) (* 3.0 y y y))))
(define-fun same-logs () Bool (<= (* x x) (* 2.1 y y)))
(echo "proof, expect unsat: The transform raises log^(2/3) by a factor of at most 2.1.")
(push)
(assert (and transformed (product (* 1.445 y) x (* 1.445 y) x) (product x (* 1.445 y) x (* 1.445 y))
             (product (* 1.445 y) x (* 1.445 y 1.445 y) (* x x)) (not same-logs)))
(check-sat) (pop)

(define-fun theorem-1.1 () Bool (<= lemma-3.12 (* 66000.0 m+n y y)))
(echo "proof, expect unsat: Theorem 1.1: a run costs at most 66,000 (m + n) log^(2/3) n.")
(push)
(assert (and transformed same-logs on-nodes (product nodes (* 2.0 m+n) (* x x) (* 2.1 y y))
             (not theorem-1.1)))
(check-sat) (pop)

; The theorem is homogeneous in the sizes, so they are given for each edge or vertex.
(define-fun huge () Bool
  (and (= x 100.0) (= y 100.0) (= m+n 1.0) (= nodes 2.0) (= U 2.0) (= N+ 4.0) transformed))
(echo "example, expect sat: At 2^1,000,000 nodes, k = 100 and t = 10,000, on 100 levels.")
(push)
(assert (and huge (= k 100.0) (= t 10000.0) (= level 100.0) (= log-k 6.0) papers-own theorem-1.1))
(check-sat) (pop)
(echo "weakening, expect sat: With k = t = 1 there, the bound fails.")
(push)
(assert (and huge (= k 1.0) (= t 1.0) (= level 1000000.0) (= log-k 0.0) (not theorem-1.1)))
(check-sat) (pop)
