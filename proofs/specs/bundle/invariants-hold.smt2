; The invariants hold at the start, and every action of Algorithm 1 keeps them. Each query denies a
; statement, which is asserted once that is unsat.
;
; include: invariants.smt2

(declare-const s State)
(declare-const t State)
; An action's parameter.
(declare-const chosen V)
(declare-const edge Edge)
; Any vertex but the source, for the step of an induction down the tree.
(declare-const child V)

; The provers are much faster on just the triangles that an argument uses, so these stand in for
; axiom.triangle, of which they are instances.
(define-fun triangles-at ((p V)) Bool
  (forall ((q V) (r V)) (! (and (triangle p q r) (triangle q r p)) :pattern ((dist q r)))))

(push 1)
(assert (and axiom.undirected axiom.metric axiom.edges axiom.tree axiom.bundles axiom.nearest))
(assert (triangles-at source))

(echo "proof, expect unsat: The invariants hold after line 3.")
(push 1) (assert (and (initial s) (not (invariants s)))) (check-sat) (pop 1)

(assert (invariants s))

(define-fun breaks ((action Bool)) Bool (and action (not (invariants t))))

; ---- The actions that need no induction ----

(echo "proof, expect unsat: Line 7 keeps the invariants.")
(push 1) (assert (breaks (action.relax-from-centre s t chosen))) (check-sat) (pop 1)
(echo "proof, expect unsat: Line 9 keeps the invariants.")
(push 1) (assert (breaks (action.relax-from-ball s t chosen))) (check-sat) (pop 1)
(echo "proof, expect unsat: The end of line 8 keeps the invariants.")
(push 1) (assert (breaks (action.end-line-8 s t))) (check-sat) (pop 1)
(echo "proof, expect unsat: Line 12 keeps the invariants.")
(push 1) (assert (breaks (action.relax-from-neighbour s t edge))) (check-sat) (pop 1)
(echo "proof, expect unsat: The end of Step 1 keeps the invariants.")
(push 1) (assert (breaks (action.end-step-1 s t))) (check-sat) (pop 1)
(echo "proof, expect unsat: Line 15 keeps the invariants.")
(push 1) (assert (breaks (action.relax-neighbour s t edge))) (check-sat) (pop 1)
(echo "proof, expect unsat: Line 17 keeps the invariants.")
(push 1) (assert (breaks (action.relax-ball s t chosen))) (check-sat) (pop 1)
(echo "proof, expect unsat: The end of line 16 keeps the invariants.")
(push 1) (assert (breaks (action.end-line-16 s t))) (check-sat) (pop 1)
(echo "proof, expect unsat: The end of Step 2 keeps the invariants.")
(push 1) (assert (breaks (action.end-step-2 s t))) (check-sat) (pop 1)
(echo "proof, expect unsat: The end of line 4 keeps the invariants.")
(push 1) (assert (breaks (action.finish s t))) (check-sat) (pop 1)

; ---- Line 5 ----

; Lemma 5's argument: a path to z could go on to b(z), so while that is in the heap, the least label
; is no greater. For z in R this is Lemma 7.1 and 7.2.
(define-fun no-shortcut ((z V)) Bool
  (=> (in-heap s (b z)) (at-most s chosen (+ (dist source z) (radius z)))))
(define-fun no-shortcut-step ((z V)) Bool
  (=> (distinct z source) (no-shortcut (parent z)) (no-shortcut z)))
(define-fun no-shortcut-steps () Bool (forall ((z V)) (! (no-shortcut-step z) :pattern ((via z)))))
(define-fun induction.no-shortcut () Bool
  (=> (no-shortcut source) no-shortcut-steps
      (forall ((z V)) (! (no-shortcut z) :pattern ((b z))))))

(push 1)
(assert (action.extract s t chosen))
(echo "proof, expect unsat: Line 5, base: the way to a waiting bundle through the source is no shorter than the least label.")
(push 1) (assert (not (no-shortcut source))) (check-sat) (pop 1)
(echo "proof, expect unsat: Line 5, step: nor is the way through a child, if that through its parent is not.")
(push 1) (assert (and axiom.triangle (not (no-shortcut-step child)))) (check-sat) (pop 1)
(assert (and (no-shortcut source) no-shortcut-steps induction.no-shortcut))
(echo "proof, expect unsat: Line 5 keeps the invariants.")
(push 1) (assert (not (invariants t))) (check-sat) (pop 1)
(pop 1)

; ---- The end of line 10 ----

; Lemma 6's argument. Suppose that v is still wrong. A shortest path to it leaves the earlier
; bundles for the last time by an edge to some y. From there it stays near y, where lines 15 and 17
; have made its labels exact. So it never comes near v, or line 12 would have carried such a label
; to v. But it ends at v.
(define-fun earlier ((z V)) Bool (and (not (in-heap s (b z))) (distinct (b z) (u s))))
(define-fun on-the-way ((z V)) Bool (= (+ (dist source z) (dist z (v s))) (dist source (v s))))
(define-fun enters ((e Edge) (z V)) Bool
  (and (E e) (earlier (from e)) (not (earlier (to e))) (near z (to e))
       (= (through e z) (dist source z))))
(define-fun trapped ((z V)) Bool
  (=> (on-the-way z)
      (and (not (near z (v s)))
           (or (earlier z) (exists ((e Edge)) (! (enters e z) :pattern ((E e))))))))
(define-fun trapped-step ((z V)) Bool (=> (distinct z source) (trapped (parent z)) (trapped z)))
(define-fun trapped-steps () Bool (forall ((z V)) (! (trapped-step z) :pattern ((via z)))))
(define-fun induction.trapped () Bool (=> (trapped source) trapped-steps (trapped (v s))))

(push 1)
(assert (action.end-line-10 s t))
(push 1)
(assert (and (triangles-at (v s)) (triangles-at child) (not (exact s (v s)))))
(echo "proof, expect unsat: The end of line 10, base: if v is wrong, the source is not near it, and is in an earlier bundle.")
(push 1) (assert (not (trapped source))) (check-sat) (pop 1)
(echo "proof, expect unsat: The end of line 10, step: a shortest path to a wrong v stays near where it left the earlier bundles.")
(push 1) (assert (not (trapped-step child))) (check-sat) (pop 1)
(echo "proof, expect unsat: At the end of line 10, v has its true distance.")
(push 1) (assert (and (trapped source) trapped-steps induction.trapped)) (check-sat) (pop 1)
(pop 1)
(assert (exact s (v s)))
(echo "proof, expect unsat: The end of line 10 keeps the invariants.")
(push 1) (assert (not (invariants t))) (check-sat) (pop 1)
(pop 1)

(pop 1)
