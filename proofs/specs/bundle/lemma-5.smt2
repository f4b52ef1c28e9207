; Lemma 5. If a path from s to a member of R goes through y, then dist(s, b(y)) is at most the
; length of that path.
;
; claim: bundle.lemma-5
; subject: specification
; include: path.smt2
; axiom: The graph is undirected and connected. Its weights are real, and may be zero.
; axiom: Distance is a metric that may be zero between two vertices, and is at most the weight of
;   an edge. A shortest-path tree attains the distances from the source.
; axiom: Line 1: R is any set that holds the source, b(v) is any member nearest to v, and is v
;   within R. Ball(v) is as the paper defines it.
; induction: Along the path.

(define-fun ends-in-R () Bool (R (at last)))
(define-fun conclusion () Bool (<= (dist source (b y)) (upto last)))

(echo "proof, expect unsat: The distance to b(y) is at most the length of the path.")
(push 1) (assert (and axioms known-path ends-in-R (not conclusion))) (check-sat) (pop 1)

(push 1)
(assert (and along-the-line (= y v1)))
(echo "example, expect sat: The premises hold on a line of four vertices, with y outside R.")
(push 1) (assert (and axioms ends-in-R)) (check-sat) (pop 1)
(echo "weakening, expect sat: If the path may end outside R, the bound fails.")
(push 1) (assert (and axioms (not conclusion))) (check-sat) (pop 1)
(echo "weakening, expect sat: If b(y) may be any member of R, the bound fails.")
(push 1)
(assert (and axiom.undirected axiom.metric axiom.triangle axiom.edges axiom.tree axiom.bundles))
(assert (and ends-in-R (not conclusion)))
(check-sat)
(pop 1)
(pop 1)
