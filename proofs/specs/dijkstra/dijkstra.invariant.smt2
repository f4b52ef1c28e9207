; In Dijkstra's algorithm a settled label is the true distance and is final, vertices settle in
; order of distance, and the labels returned are the true distances.
;
; claim: dijkstra.invariant
; subject: specification
; axiom: Weights are non-negative reals.
; axiom: True distances are non-negative, zero at the source, and improved by no edge.
; axiom: The vertices within reach form a shortest-path tree.
; induction: On the steps of a run, and down the shortest-path tree; each base and step is proved.
; include: invariants.smt2

(declare-const s State)
(declare-const t State)
(declare-const u V)
(declare-const key Real)
(declare-const e Edge)

; ---- Proofs: each query denies a statement, which may be asserted once that is unsat ----

(push)
(assert axioms)
(echo "proof, expect unsat: The invariant holds at the start.")
(push) (assert (and (initial s) (not (invariant s)))) (check-sat) (pop)
(assert (invariant s))

(push)
(assert (action.extract s t u key))
(echo "proof, expect unsat: Line 3: every vertex nearer than the extracted label is settled.")
(push) (assert (and (induction s key) (not (covered.all s key)))) (check-sat) (pop)
(assert (covered.all s key))
(echo "proof, expect unsat: Line 3 keeps the invariant: it settles a nearest vertex, at its true distance.")
(push) (assert (not (invariant t))) (check-sat) (pop)
(pop)

(echo "proof, expect unsat: Line 5 keeps the invariant.")
(push) (assert (and (action.insert s t e) (not (invariant t)))) (check-sat) (pop)
(echo "proof, expect unsat: Line 6 keeps the invariant.")
(push) (assert (and (action.decrease s t e) (not (invariant t)))) (check-sat) (pop)
(echo "proof, expect unsat: Line 7 keeps the invariant.")
(push) (assert (and (action.keep s t e) (not (invariant t)))) (check-sat) (pop)
(echo "proof, expect unsat: Line 8 keeps the invariant.")
(push) (assert (and (action.return s t) (not (invariant t)))) (check-sat) (pop)

(push)
(assert (or (action.extract s t u key) (action.insert s t e) (action.decrease s t e)
            (action.keep s t e) (action.return s t)))
(echo "proof, expect unsat: No action changes a settled label.")
(push) (assert (not (settled-final s t))) (check-sat) (pop)
(echo "proof, expect unsat: Every action settles a vertex, uses up a pending edge, or ends the run.")
(push) (assert (not (progress s t))) (check-sat) (pop)
(pop)

; The vertex u stands for any, and every vertex on the way to it is nearer than its distance plus 1.
(echo "proof, expect unsat: On return, just the vertices within reach have labels, and those are their distances.")
(push)
(assert (and (returned s) (induction s (+ (dist u) 1.0)) (not (right-label s u))))
(check-sat) (pop)
(pop)

; ---- Guards: the same definitions on a concrete graph ----

; source>a:3 source>b:1 b>a:w x>source:0, where x is out of reach.
(declare-const a V) (declare-const b V) (declare-const x V)
(declare-const sa Edge) (declare-const sb Edge) (declare-const ba Edge) (declare-const xs Edge)
(define-fun arc ((f Edge) (from V) (to V) (w Real)) Bool
  (and (present f) (= (tail f) from) (= (head f) to) (= (weight f) w)))
(define-fun graph ((w Real)) Bool
  (and (distinct source a b x) (forall ((v V)) (or (= v source) (= v a) (= v b) (= v x)))
       (forall ((f Edge)) (or (= f sa) (= f sb) (= f ba) (= f xs)))
       (arc sa source a 3.0) (arc sb source b 1.0) (arc ba b a w) (arc xs x source 0.0)
       (not (reachable x))))
(define-fun premises ((w Real)) Bool (and (graph w) axioms (invariant s)))

(echo "example, expect sat: Line 3 runs from the start, on a graph with a zero edge and a vertex out of reach.")
(push)
(assert (and (premises 0.0) (initial s) (action.extract s t u key) (induction s key)))
(check-sat) (pop)
(echo "example, expect sat: Line 5 runs on it.")
(push) (assert (and (premises 0.0) (action.insert s t e))) (check-sat) (pop)
(echo "example, expect sat: Line 6 runs on it.")
(push) (assert (and (premises 0.0) (action.decrease s t e))) (check-sat) (pop)
(echo "example, expect sat: Line 7 runs on a tie.")
(push) (assert (and (premises 2.0) (action.keep s t e))) (check-sat) (pop)
(echo "example, expect sat: Line 8 runs.")
(push)
(assert (and (premises 0.0) (action.return s t) (induction t (+ (dist a) 1.0))))
(check-sat) (pop)

(echo "weakening, expect sat: If any queued vertex may be extracted, one settles with a wrong label.")
(push) (assert (and (premises 0.0) (settle s t u) (not (exact t u)))) (check-sat) (pop)
(echo "weakening, expect sat: If line 7 may pass over a better offer, the invariant breaks.")
(push)
(assert (and (premises 0.0) (take s t e) (labelled s (head e)) (same-labels s t)
             (not (invariant t))))
(check-sat) (pop)
(echo "weakening, expect sat: With a negative weight, vertices settle out of order.")
(push)
(assert (and (graph (- 1.0)) true-distances (invariant s) (action.extract s t u key)
             (not (inv.in-order t))))
(check-sat) (pop)
