; The proofs are not vacuous: on one small graph the axioms hold, and three runs from an initial
; state take every action. A fourth, without repair 1, goes wrong.
;
; include: invariants-hold.smt2

(push)

; source>a:1 a>b:1 source>b:5, with k = 1 and t = 2. No two paths tie, so a tuple's length serves as
; its place.
(declare-const a V) (declare-const b V)
(declare-const sa Edge) (declare-const ab Edge) (declare-const sb Edge)
(define-fun edge ((f Edge) (x V) (y V)) Bool (and (present f) (= (from f) x) (= (to f) y)))
(define-fun vertex ((v V) (distance Real) (under-a Bool)) Bool
  (and (reachable v) (= (d v) distance)
       (on-path source v) (= (on-path a v) under-a) (= (on-path b v) (= v b))))
(assert (and (forall ((v V)) (or (= v source) (= v a) (= v b))) (= n 3)
             (forall ((f Edge)) (or (= f sa) (= f ab) (= f sb)))
             (edge sa source a) (edge ab a b) (edge sb source b)
             (tree-edge sa) (tree-edge ab) (not (tree-edge sb))
             (vertex source 0.0 false) (vertex a 1.0 true) (vertex b 2.0 true)
             (= k 1) (= (width 0) 1) (= (width 1) 4)))

; The sets and the labels that the runs meet.
(define-fun one-if ((x Bool)) Int (ite x 1 0))
(define-fun members ((X Vertices) (x Bool) (y Bool) (z Bool)) Bool
  (and (= (in source X) x) (= (in a X) y) (= (in b X) z)
       (= (size X) (+ (one-if x) (one-if y) (one-if z)))
       (= (T X source) x) (= (T X a) (or x y)) (= (T X b) (or x y z))
       (= (depth X source) 0) (= (depth X a) (one-if x)) (= (depth X b) (ite x 2 (one-if y)))
       (= (streak X source) (one-if x)) (= (streak X a) (ite y (ite x 2 1) 0))
       (= (streak X b) (ite z (ite y (ite x 3 2) 1) 0))))
(declare-const none Vertices) (declare-const just-s Vertices) (declare-const just-a Vertices)
(declare-const s-and-a Vertices) (declare-const a-and-b Vertices) (declare-const all Vertices)
(assert (and (members none false false false) (members just-s true false false)
             (members just-a false true false) (members s-and-a true true false)
             (members a-and-b false true true) (members all true true true)
             (forall ((X Vertices))
               (or (= X none) (= X just-s) (= X just-a) (= X s-and-a) (= X a-and-b) (= X all)))))

(define-fun estimates ((L Labels) (has-a Bool) (has-b Bool) (of-b Real)) Bool
  (and (labelled L source) (= (labelled L a) has-a) (= (labelled L b) has-b)
       (= (label L source) 0.0) (= (label L a) 1.0) (= (label L b) of-b)
       (= (offer L sa) 1.0) (= (offer L ab) 2.0) (= (offer L sb) 5.0)))
(declare-const a-seen Labels) (declare-const b-seen Labels) (declare-const final Labels)
(assert (and (estimates given false false 5.0) (estimates a-seen true false 5.0)
             (estimates b-seen true true 5.0) (estimates final true true 2.0)
             (forall ((L Labels)) (or (= L given) (= L a-seen) (= L b-seen) (= L final)))))

; All that the axioms speak of is now fixed, so every model below is a model of them.
(echo "proof, expect unsat: The axioms are true of the small graph.")
(push) (assert (not axioms)) (check-sat) (pop)

; The state after i steps.
(declare-fun at (Int) State)
(assert (and (= S just-s) (initial (at 0))
             (distinct (at 0) (at 1) (at 2) (at 3) (at 4) (at 5) (at 6) (at 7) (at 8) (at 9) (at 10)
                       (at 11) (at 12) (at 13) (at 14) (at 15) (at 16) (at 17) (at 18))))

(echo "example, expect sat: A base case takes each of its actions, and stops at k + 1 vertices.")
(push)
(assert (and (not (finite B))
             (action.base-start (at 0) (at 1))
             (action.base-extract (at 1) (at 2) source)
             (action.base-relax (at 2) (at 3) sa)
             (action.base-relax (at 3) (at 4) sb)
             (action.base-extract (at 4) (at 5) a)
             (action.base-relax (at 5) (at 6) ab)
             (action.base-return (at 6) (at 7))))
(check-sat) (pop)

(define-fun first-round () Bool
  (and (= level 1)
       (action.pivots-start (at 0) (at 1))
       (action.round-start (at 1) (at 2))
       (action.round-relax (at 2) (at 3) sa)
       (action.round-relax (at 3) (at 4) sb)
       (action.round-end (at 4) (at 5))))

; The lower call returns just the source, and the bound 1.
(define-fun first-iteration () Bool
  (and (action.loop-start (at 6) (at 7))
       (action.pull (at 7) (at 8))
       (action.recurse (at 8) (at 9)) (= (Ui (at 9)) just-s) (is-at (progress (at 9)) 1.0)
       (= (labels (at 9)) b-seen)
       (action.delete (at 9) (at 10))
       (action.relax (at 10) (at 11) sa)
       (action.relax (at 11) (at 12) sb)
       (action.prepend (at 12) (at 13))))

(echo "example, expect sat: The outermost call takes a round of FindPivots, which exits early.")
(push) (assert (and outermost first-round (action.pivots-early (at 5) (at 6)))) (check-sat) (pop)

(echo "example, expect sat: With B = 1, a call takes its pivots from F, and each action of the loop.")
(push)
(assert (and (is-at B 1.0) first-round (action.pivots-choose (at 5) (at 6))
             first-iteration (action.return (at 13) (at 14))))
(check-sat) (pop)

; Erratum 1. D holds a at 1 and b at 5. The call on a completes b at 2, and returns the bound 5.
; With no deletion after it, b is still a key when the next iteration begins.
(echo "weakening, expect sat: Without repair 1, the outermost call breaks Lemma 3.10.")
(push)
(assert (and outermost first-round (action.pivots-early (at 5) (at 6)) first-iteration
             (distinct (D (at 7)) (D (at 8)) (K (at 11)) (K (at 12)) (D (at 14)) (K (at 17)))
             (distinct B (progress (at 7)) (progress (at 9)) (Bi (at 14)))
             (action.pull (at 13) (at 14)) (= (Si (at 14)) just-a) (is-at (Bi (at 14)) 5.0)
             (action.recurse (at 14) (at 15)) (= (Ui (at 15)) a-and-b) (= (labels (at 15)) final)
             (= (progress (at 15)) (Bi (at 14)))
             (goes (at 15) (at 16) at.repair at.edges) (= (D (at 16)) (D (at 15)))
             (keeps.all-but-D (at 15) (at 16))
             (action.relax (at 16) (at 17) ab)
             (action.prepend (at 17) (at 18))
             (loop-goes-on (at 18)) (not (lemma-3.10 (at 18)))))
(check-sat) (pop)

(pop)
