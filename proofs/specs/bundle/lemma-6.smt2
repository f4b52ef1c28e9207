; Lemma 6. Let v be outside R, and let a shortest path from s to v be shorter than
; dist(s, b(v)) + dist(b(v), v). If it goes through y, other than v, with
; dist(s, b(y)) >= dist(s, b(v)), then between y and v it has adjacent vertices z1 in Ball(y) + {y}
; and z2 in Ball(v) + {v}.
;
; claim: bundle.lemma-6
; subject: specification
; include: path.smt2
; axiom: The graph is undirected and connected. Its weights are real, and may be zero.
; axiom: Distance is a metric that may be zero between two vertices, and is at most the weight of
;   an edge. A shortest-path tree attains the distances from the source.
; axiom: Line 1: R is any set that holds the source, b(v) is any member nearest to v, and is v
;   within R. Ball(v) is as the paper defines it.
; induction: Along the path, twice.

(define-fun v () V (at last))
(define-fun setting () Bool (and (not (R v)) (= (upto last) (dist source v)) (distinct y v)))
(define-fun through-centre () Real (+ (dist source (b v)) (dist (b v) v)))
(define-fun shorter () Bool (< (upto last) through-centre))
(define-fun y-is-later () Bool (>= (dist source (b y)) (dist source (b v))))
(define-fun after-y ((i Stop)) Bool (> (number i) (number middle)))
(define-fun conclusion () Bool
  (exists ((i Stop))
    (! (and (after-y i) (near (at (previous i)) y) (near (at i) v)) :pattern ((previous i)))))

; Without such a pair, the path stays within the radius of y, and never comes near v.
(define-fun trapped ((i Stop)) Bool
  (=> (after-y i) (and (< (- (upto i) (upto middle)) (radius y)) (not (near (at i) v)))))
(define-fun trapped-step ((i Stop)) Bool (=> (distinct i first) (trapped (previous i)) (trapped i)))
(define-fun trapped-steps () Bool (forall ((i Stop)) (! (trapped-step i) :pattern ((previous i)))))
(define-fun induction.trapped () Bool (=> (trapped first) trapped-steps (trapped last)))
(define-fun radii-overlap () Bool (< (- (upto last) (upto middle)) (+ (radius y) (radius v))))

(push 1)
(assert (and axioms known-path setting shorter y-is-later))
(echo "proof, expect unsat: From y to v the path is shorter than the two radii together.")
(push 1) (assert (not radii-overlap)) (check-sat) (pop 1)
(assert (and radii-overlap (not conclusion)))
(echo "proof, expect unsat: Base: the first stop is not after y.")
(push 1) (assert (not (trapped first))) (check-sat) (pop 1)
(echo "proof, expect unsat: Step: without the pair, the path stays near y and away from v.")
(push 1) (assert (not (trapped-step stop))) (check-sat) (pop 1)
(echo "proof, expect unsat: The adjacent pair exists.")
(push 1) (assert (and (trapped first) trapped-steps induction.trapped)) (check-sat) (pop 1)
(pop 1)

(push 1)
(assert (and axioms along-the-line setting))
(echo "example, expect sat: The premises hold on a line of four vertices, with y and v outside R.")
(push 1) (assert (and (= y v1) shorter y-is-later)) (check-sat) (pop 1)
(echo "weakening, expect sat: If the path may be as long as the way through b(v), there may be no pair.")
(push 1)
(assert (and (= (upto last) through-centre) y-is-later (not conclusion)))
(check-sat)
(pop 1)
(echo "weakening, expect sat: If b(y) may be nearer to s than b(v), there may be no pair.")
(push 1) (assert (and shorter (not conclusion))) (check-sat) (pop 1)
(pop 1)
