; Observation 2 and Lemma 7, for every run of Algorithm 1, with any R, zero weights and ties.
;
; claim: bundle.observation-2
; claim: bundle.lemma-7.1
; claim: bundle.lemma-7.2
; claim: bundle.lemma-7.3
; subject: specification
; include: invariants-hold.smt2
; include: lines-needed.smt2
; axiom: The graph is undirected and connected. Its weights are real, and may be zero.
; axiom: Distance is a metric that may be zero between two vertices, and is at most the weight of
;   an edge. A shortest-path tree attains the distances from the source.
; axiom: Line 1: R is any set that holds the source, b(v) is any member nearest to v, and is v
;   within R. Ball(v) is as the paper defines it.
; induction: On the actions of a run; and twice down the shortest-path tree, at line 5 and at the
;   end of line 10.

; Observation 2 is inv.sound. As the invariants hold in every state of a run, they may be assumed
; both before and after an action.
(push 1)
(assert (and axioms (invariants s) (invariants t)))
(declare-const z V)

(echo "proof, expect unsat: Lemma 7.1: a vertex has its true distance when it is extracted.")
(push 1) (assert (and (action.extract s t chosen) (not (exact s chosen)))) (check-sat) (pop 1)

(echo "proof, expect unsat: Lemma 7.2: after an iteration, no label in the heap is below the extracted one.")
(push 1)
(assert (and (action.end-step-2 s t) (in-heap t z) (labelled t z) (not (at-most t (u t) (d t z)))))
(check-sat)
(pop 1)
(echo "proof, expect unsat: So R leaves the heap in order of distance.")
(push 1)
(assert (and (action.extract s t chosen) (< (dist source chosen) (dist source (u s)))))
(check-sat)
(pop 1)

(echo "proof, expect unsat: Lemma 7.3: after Step 1, the whole bundle has its true distances.")
(push 1)
(assert (and (action.end-step-1 s t) (= (b z) (u t)) (not (exact t z))))
(check-sat)
(pop 1)
(pop 1)
