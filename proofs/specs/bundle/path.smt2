; A path from the source, for Lemmas 5 and 6. It need not be simple.
;
; include: graph.smt2
; include: small-graphs.smt2

; Its stops are numbered from 0. The stop i is at the vertex (at i), and is reached by the edge
; (hop i) after the length (upto i).
(declare-sort Stop 0)
(declare-const first Stop)
(declare-const last Stop)
(declare-fun number (Stop) Int)
(declare-fun previous (Stop) Stop)
(declare-fun at (Stop) V)
(declare-fun hop (Stop) Edge)
(declare-fun upto (Stop) Real)
(define-fun follows ((i Stop) (j Stop)) Bool
  (and (= (number j) (+ (number i) 1)) (joins (hop j) (at i) (at j))
       (= (upto j) (+ (upto i) (w (hop j))))))
(define-fun path () Bool
  (and (= (number first) 0) (= (at first) source) (= (upto first) 0.0)
       (forall ((i Stop)) (! (<= 0 (number i) (number last)) :pattern ((number i))))
       (forall ((i Stop) (j Stop))
         (! (=> (= (number i) (number j)) (= i j)) :pattern ((number i) (number j))))
       (forall ((i Stop))
         (! (=> (distinct i first) (follows (previous i) i)) :pattern ((previous i))))))

; The path goes through y at this stop.
(declare-const middle Stop)
(define-fun y () V (at middle))

; Any stop, for the step of an induction along the path.
(declare-const stop Stop)

; ---- No stretch of the path is shorter than the distance between its ends ----

(define-fun stretch ((i Stop) (j Stop)) Bool
  (=> (<= (number i) (number j)) (<= (dist (at i) (at j)) (- (upto j) (upto i)))))
(define-fun stretches-to ((j Stop)) Bool (forall ((i Stop)) (! (stretch i j) :pattern ((at i)))))
(define-fun stretches () Bool
  (forall ((i Stop) (j Stop)) (! (stretch i j) :pattern ((at i) (at j)))))
(define-fun stretches-step ((j Stop)) Bool
  (=> (distinct j first) (stretches-to (previous j)) (stretches-to j)))
(define-fun stretches-steps () Bool
  (forall ((j Stop)) (! (stretches-step j) :pattern ((previous j)))))
(define-fun induction.stretches () Bool (=> (stretches-to first) stretches-steps stretches))

(push 1)
(assert (and axioms path))
(echo "proof, expect unsat: Base: a stretch without edges is as long as the distance between its ends.")
(push 1) (assert (not (stretches-to first))) (check-sat) (pop 1)
(echo "proof, expect unsat: Step: with one more edge, a stretch is still no shorter than that distance.")
(push 1) (assert (not (stretches-step stop))) (check-sat) (pop 1)
(pop 1)
(define-fun known-path () Bool (and path (stretches-to first) stretches-steps induction.stretches))

; The path along line-of-four, as far as v2 or v3.
(declare-const second Stop)
(declare-const third Stop)
(define-fun along-the-line () Bool
  (and line-of-four path (not (R v1))
       (forall ((i Stop)) (or (= i first) (= i second) (= i third) (= i last)))
       (= (hop second) e01) (= (number second) 1) (= (hop third) e12) (= (number third) 2)
       (or (= last third) (and (= (hop last) e23) (= (number last) 3)))))
