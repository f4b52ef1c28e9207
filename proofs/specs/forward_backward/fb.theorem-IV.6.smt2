; Theorem IV.6 of Wilson and Zwick, FOCS 2013, with the lemmas that lead to it: the forward-backward
; search finds a tree of shortest paths. Ties may break in any way, in the lists and in the queues.
;
; claim: fb.queue-sizes
; claim: fb.extracted-corrected
; claim: fb.lemma-IV.1
; claim: fb.lemma-IV.2
; claim: fb.lemma-IV.3
; claim: fb.lemma-IV.4
; claim: fb.lemma-IV.5
; claim: fb.theorem-IV.6
; claim: fb.lemma-IV.7
; subject: specification
; axiom: Weights are non-negative reals.
; axiom: True distances are non-negative, zero at the source, and improved by no edge.
; axiom: The vertices within reach form a shortest-path tree.
; induction: On the steps of a run, forward for the invariants and backward for M; and down the
;   shortest-path tree. The provers check each base and step.
; include: invariants-hold.smt2
; include: termination.smt2
; include: examples.smt2

; The lemmas speak of the M that the run ends with, even in the first stage, before it is known.
; `foreseen` holds of the last state by the choice of these two, and so of each state before it.
(declare-const has-median Bool)
(declare-const median Real)
(define-fun foreseen ((s State)) Bool
  (ite (has-M s) (and has-median (= median (M s))) (=> has-median (<= (last-key s) median))))
(define-fun is-out-pertinent ((e Edge)) Bool (out-pertinent-for has-median median e))
(define-fun is-in-pertinent ((e Edge)) Bool (in-pertinent-for has-median median e))

; `size` starts at 1, and grows by 1 just when a new vertex joins S.
(define-fun M-is-the-median () Bool
  (=> (action.set-M s t)
      (and (half-settled s) (S s (its-v s)) (= (M t) (dist (its-v s)))
           (forall ((v V))
             (=> (reachable v) (ite (S s v) (<= (dist v) (M t)) (<= (M t) (dist v))))))))

; Section IV.A. A vertex has at most one out-edge in P, and at most one in-edge in Q.
(define-fun queue-sizes () Bool
  (forall ((e Edge) (f Edge))
    (=> (or (and (in-P s e) (in-P s f) (= (tail e) (tail f)))
            (and (in-Q s e) (in-Q s f) (= (head e) (head f))))
        (= e f))))

; Section IV.A, corrected. Without the premise on the head it is false: see erratum 5.
(define-fun extracted-corrected () Bool
  (=> (and (action.extract-from-Q s t a) (not (S s (head a)))) (is-in-pertinent a)))

(define-fun lemma-IV.1 () Bool
  (forall ((v V)) (=> (S s v) (and (reachable v) (<= (dist v) (d s v))))))

; Parts (i) and (iv) compare each extraction with the one before it.
(define-fun lemma-IV.2.i () Bool (=> (action.extract-from-Q s t a) (<= (last-weight s) (c a))))
(define-fun lemma-IV.2.ii () Bool
  (=> (action.request s t) (forall ((e Edge)) (=> (requested s e) (<= (c e) (c (edge s)))))))
(define-fun lemma-IV.2.iii () Bool
  (=> forward-inserts
      (forall ((e Edge)) (=> (and (entered-P s e) (= (tail e) (tail a))) (<= (c e) (c a))))))
(define-fun lemma-IV.2.iv () Bool (=> (action.extract-from-P s t a) (<= (last-key s) (key s a))))

; It holds before every line, but for a vertex u whose call of forward(u) is that very line.
(define-fun not-yet-extracted ((e Edge)) Bool (or (in-P s e) (not (entered-P s e))))
(define-fun lemma-IV.3 () Bool
  (forall ((e Edge))
    (=> (and (S s (tail e)) (not (calls-forward s (tail e)))
             (or (is-out-pertinent e) (requested s e)) (not-yet-extracted e))
        (exists ((f Edge)) (and (in-P s f) (= (tail f) (tail e)) (<= (c f) (c e)))))))

(define-fun lemma-IV.4 () Bool (=> (at s 12) (forall ((v V)) (= (S s v) (reachable v)))))

(define-fun lemma-IV.5 () Bool
  (=> (action.extract-from-P s t a)
      (forall ((e Edge)) (=> (and (= (head e) (head a)) (is-in-pertinent e)) (requested s e)))))

(define-fun theorem-IV.6 () Bool
  (=> (at s 12)
      (forall ((v V))
        (and (= (S s v) (reachable v))
             (=> (S s v) (and (= (d s v) (dist v)) (or (= v source) (has-parent s v))))))))

; With Remark IV.8.
(define-fun lemma-IV.7 () Bool
  (forall ((e Edge)) (=> (requested s e) (and (is-in-pertinent e) (not (is-out-pertinent e))))))

; ---- Proofs: invariants-hold.smt2 gives these premises ----

(push 1)
(assert (and axioms (invariant s)))

(push 1)
(assert (and step (invariant t)))
(echo "proof, expect unsat: The M that a run ends with is foreseen in each earlier state.")
(push 1) (assert (and (foreseen t) (not (foreseen s)))) (check-sat) (pop 1)
(pop 1)
(echo "proof, expect unsat: M is the distance of rank ceil(n/2).")
(push 1) (assert (not M-is-the-median)) (check-sat) (pop 1)

(assert (foreseen s))
(echo "proof, expect unsat: A vertex has at most one out-edge in P, and one in-edge in Q.")
(push 1) (assert (not queue-sizes)) (check-sat) (pop 1)
(echo "proof, expect unsat: An edge that leaves Q with its head outside S is in-pertinent.")
(push 1) (assert (and cover (not extracted-corrected))) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.1: no label is below the true distance.")
(push 1) (assert (not lemma-IV.1)) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.2 (i): weights never fall as edges leave Q.")
(push 1) (assert (not lemma-IV.2.i)) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.2 (ii): weights never fall as edges are requested.")
(push 1) (assert (not lemma-IV.2.ii)) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.2 (iii): weights never fall as a vertex's edges enter P.")
(push 1) (assert (not lemma-IV.2.iii)) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.2 (iv): keys never fall as edges leave P.")
(push 1) (assert (not lemma-IV.2.iv)) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.3: P holds an edge as light as any that its tail has pending.")
(push 1) (assert (not lemma-IV.3)) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.4: S ends as the set of vertices within reach.")
(push 1) (assert (not lemma-IV.4)) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.5: when (u, v) leaves P, v's in-pertinent edges have been requested.")
(push 1) (assert (and (foreseen t) (not lemma-IV.5))) (check-sat) (pop 1)
(echo "proof, expect unsat: Theorem IV.6: the labels are the true distances, and the parents a tree of shortest paths.")
(push 1) (assert (not theorem-IV.6)) (check-sat) (pop 1)
(echo "proof, expect unsat: Lemma IV.7: a requested edge is in-pertinent, and not out-pertinent.")
(push 1) (assert (not lemma-IV.7)) (check-sat) (pop 1)
(pop 1)
