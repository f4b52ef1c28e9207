; The invariant is true at the start, and every action keeps it. A query assumes only what it needs:
; axioms, and what an earlier query has proved.
;
; include: lemmas.smt2

(declare-const u V)
(declare-const e Edge)

(echo "proof, expect unsat: The invariant holds when a call begins.")
(push)
(assert (and tree axiom.subtrees (counted S) (initial s) (not (inv s))))
(check-sat) (pop)

; ---- Algorithm 2 ----

(echo "proof, expect unsat: base-start keeps the invariant.")
(push) (assert (and tree (inv s) (action.base-start s t) (not (inv t)))) (check-sat) (pop)

(define-fun nearest-waiting () Bool
  (and (waiting s u) (done s u)
       (forall ((v V)) (=> (and (waiting s v) (distinct v u)) (< (d u) (d v))))))

(echo "proof, expect unsat: The least key of the heap is complete, and the nearest that is left.")
(push)
(assert (and axiom.paths axiom.distances-differ (lemma.heap-covers s)
             (inv s) (action.base-extract s t u) (not nearest-waiting)))
(check-sat) (pop)

(echo "proof, expect unsat: base-extract keeps the invariant.")
(push)
(assert (and tree nearest-waiting (inv s) (action.base-extract s t u) (not (inv t))))
(check-sat) (pop)

(echo "proof, expect unsat: base-relax keeps the invariant.")
(push)
(assert (and tree axiom.extension (inv s) (action.base-relax s t e) (not (inv t))))
(check-sat) (pop)

(echo "proof, expect unsat: The base case returns a vertex.")
(push)
(assert (and tree axiom.parameters axiom.distances-differ (counted (U s)) (lemma.heap-covers s)
             (inv s) (action.base-return s t) (empty (U t))))
(check-sat) (pop)

(echo "proof, expect unsat: base-return meets the contract.")
(push)
(assert (and (not (empty (U t))) (lemma.heap-covers s)
             (inv s) (action.base-return s t) (not (inv t))))
(check-sat) (pop)

; ---- Algorithm 1 ----

(echo "proof, expect unsat: pivots-start keeps the invariant.")
(push)
(assert (and tree axiom.parameters axiom.path-counts axiom.last-edges
             (inv s) (action.pivots-start s t) (not (inv t))))
(check-sat) (pop)

(echo "proof, expect unsat: round-start keeps the invariant.")
(push) (assert (and tree (inv s) (action.round-start s t) (not (inv t)))) (check-sat) (pop)

(echo "proof, expect unsat: round-relax keeps the invariant.")
(push)
(assert (and tree axiom.extension (inv s) (action.round-relax s t e) (not (inv t))))
(check-sat) (pop)

(echo "proof, expect unsat: round-end keeps the invariant.")
(push)
(assert (and tree axiom.path-counts axiom.last-edges (inv s) (action.round-end s t) (not (inv t))))
(check-sat) (pop)

(echo "proof, expect unsat: pivots-early keeps the invariant.")
(push) (assert (and tree (inv s) (action.pivots-early s t) (not (inv t)))) (check-sat) (pop)

(echo "proof, expect unsat: Lemma 3.2: the pivots that F gives cover what the rounds left.")
(push)
(assert (and (lemma.forest-follows s) (inv s) (action.pivots-choose s t) (not (lemma-3.2.cover t))))
(check-sat) (pop)

(echo "proof, expect unsat: pivots-choose keeps the invariant.")
(push)
(assert (and tree (lemma.cover-suffices t) (lemma-3.2.cover t)
             (inv s) (action.pivots-choose s t) (not (inv t))))
(check-sat) (pop)

; ---- Algorithm 3 ----

(define-fun no-nearer-than-progress () Bool
  (forall ((v V)) (=> (T (P s) v) (not (nearer v (progress t))))))

(echo "proof, expect unsat: Nothing under a pivot is nearer than B'_0.")
(push)
(assert (and axiom.paths (lemma.covered s (P s))
             (inv s) (action.loop-start s t) (not no-nearer-than-progress)))
(check-sat) (pop)

(echo "proof, expect unsat: loop-start keeps the invariant.")
(push)
(assert (and tree no-nearer-than-progress (inv s) (action.loop-start s t) (not (inv t))))
(check-sat) (pop)

(echo "proof, expect unsat: pull keeps the invariant.")
(push) (assert (and tree (inv s) (action.pull s t) (not (inv t)))) (check-sat) (pop)

(define-fun lower-call-is-fair () Bool (requires (labels s) (- level 1) (Bi s) (Si s)))

(echo "proof, expect unsat: The lower call gets what it is promised.")
(push)
(assert (and axiom.paths (lemma.keys-cover s) (inv s) (= (line s) at.call)
             (not lower-call-is-fair)))
(check-sat) (pop)

(define-fun pulled-span-the-slice () Bool
  (forall ((v V)) (=> (nearer v (Bi s)) (= (T (Si s) v) (slice s v)))))

(echo "proof, expect unsat: Below B_i, T(S_i) is the slice.")
(push)
(assert (and axiom.paths (lemma.keys-cover s) (lemma.spans (Si s)) (lemma.within (Si s) (P s))
             (inv s) (= (line s) at.call) (not pulled-span-the-slice)))
(check-sat) (pop)

; Remark 3.8: U_i is T_[B'_(i-1),B'_i)(P), is complete, and shares nothing with the earlier ones.
(define-fun remark-3.8 ((s State) (t State)) Bool
  (and (at-most (progress s) (progress t))
       (forall ((v V))
         (and (= (in v (Ui t)) (and (slice s v) (nearer v (progress t))))
              (=> (in v (Ui t)) (and (done t v) (not (in v (U s)))))))))

(echo "proof, expect unsat: Remark 3.8: U_i is the slice between the two bounds.")
(push)
(assert (and lower-call-is-fair pulled-span-the-slice
             (inv s) (action.recurse s t) (not (remark-3.8 s t))))
(check-sat) (pop)

(echo "proof, expect unsat: recurse keeps the invariant.")
(push)
(assert (and tree lower-call-is-fair (remark-3.8 s t) (inv s) (action.recurse s t) (not (inv t))))
(check-sat) (pop)

(echo "proof, expect unsat: delete keeps the invariant.")
(push) (assert (and (inv s) (action.delete s t) (not (inv t)))) (check-sat) (pop)

(echo "proof, expect unsat: relax keeps the invariant.")
(push)
(assert (and tree axiom.extension (inv s) (action.relax s t e) (not (inv t))))
(check-sat) (pop)

(echo "proof, expect unsat: prepend keeps the invariant.")
(push) (assert (and (inv s) (action.prepend s t) (not (inv t)))) (check-sat) (pop)

(define-fun returns-its-subtrees () Bool (lemma-3.7 (labels t) S (progress t) (U t)))

(echo "proof, expect unsat: Lemma 3.7: line 22 returns T_<B'(S), complete.")
(push)
(assert (and (lemma.keys-cover s) (lemma.within (P s) S) lemma.subtrees
             (inv s) (action.return s t) (not returns-its-subtrees)))
(check-sat) (pop)

(echo "proof, expect unsat: return meets the contract.")
(push)
(assert (and tree returns-its-subtrees (counted (U s)) axiom.parameters
             (inv s) (action.return s t) (not (inv t))))
(check-sat) (pop)
