; Algorithm 1, FindPivots. The code is solvers/bmssp/find_pivots.hpp.
;
; include: state.smt2

; Algorithm 1, lines 2-3: W and W_0 are S.
(define-fun action.pivots-start ((s State) (t State)) Bool
  (and (goes s t at.entry at.rounds) (> level 0)
       (= (W t) S) (= (layer t) S) (= (rounds t) 0)
       (= (next-layer t) (next-layer s)) (= (P t) (P s))
       (idle t) (keeps.labels s t) (keeps.loop s t)))

; The test of line 12.
(define-fun too-many ((s State)) Bool (> (size (W s)) (* k (size S))))

; Algorithm 1, lines 4-6: one of the k rounds begins, over the edges that leave W_(i-1).
(define-fun action.round-start ((s State) (t State)) Bool
  (and (goes s t at.rounds at.round) (< (rounds s) k) (not (too-many s))
       (empty (next-layer t))
       (will-visit-edges-from t (layer s))
       (= (rounds t) (rounds s)) (= (layer t) (layer s))
       (keeps.labels s t) (keeps.pivots s t) (keeps.loop s t)))

; Algorithm 1, lines 7-10: an offer that is no worse becomes the label, and if it is below B its
; vertex joins W_i.
(define-fun action.round-relax ((s State) (t State) (e Edge)) Bool
  (and (goes s t at.round at.round) (visits s t e)
       (ite (admits (labels s) e) (assigns (labels s) (labels t) e) (keeps.labels s t))
       (ite (and (admits (labels s) e) (below (offer (labels s) e) B))
            (adds (next-layer s) (next-layer t) (to e))
            (= (next-layer t) (next-layer s)))
       (= (rounds t) (rounds s)) (= (layer t) (layer s)) (keeps.pivots s t) (keeps.loop s t)))

; Algorithm 1, line 11: when the round has visited every edge, W_i joins W.
(define-fun action.round-end ((s State) (t State)) Bool
  (and (goes s t at.round at.rounds) (idle s)
       (unites (W s) (W t) (next-layer s))
       (= (layer t) (next-layer s)) (= (rounds t) (+ (rounds s) 1))
       (= (next-layer t) (next-layer s)) (= (P t) (P s))
       (idle t) (keeps.labels s t) (keeps.loop s t)))

; Algorithm 1, lines 12-14: if |W| > k|S|, all of S are pivots.
(define-fun action.pivots-early ((s State) (t State)) Bool
  (and (goes s t at.rounds at.pivots-found) (too-many s)
       (= (P t) S)
       (= (W t) (W s)) (idle t) (keeps.labels s t) (keeps.rounds s t) (keeps.loop s t)))

; Line 15: the edge is in F.
(define-fun in-forest ((s State) (e Edge)) Bool
  (and (present e) (in (from e) (W s)) (in (to e) (W s))
       (= (label (labels s) (to e)) (offer (labels s) e))))

(define-fun forest-root ((s State) (y V)) Bool
  (forall ((e Edge)) (=> (= (to e) y) (not (in-forest s e)))))

; The tree of y in F. The proofs use only that it holds y, and that no edge of F leaves it.
(declare-fun tree-of (State V) Vertices)
(define-fun spans-tree ((s State) (y V)) Bool
  (and (in y (tree-of s y))
       (forall ((e Edge))
         (=> (and (in (from e) (tree-of s y)) (in-forest s e)) (in (to e) (tree-of s y))))))

; Algorithm 1, lines 15-17: after k rounds, or once they have nothing left to visit, the pivots are
; the members of S that root a tree of at least k vertices in F.
(define-fun action.pivots-choose ((s State) (t State)) Bool
  (and (goes s t at.rounds at.pivots-found) (not (too-many s))
       (or (= (rounds s) k) (empty (layer s)))
       (forall ((y V)) (=> (in y S) (spans-tree s y)))
       (forall ((y V))
         (= (in y (P t)) (and (in y S) (forest-root s y) (>= (size (tree-of s y)) k))))
       (= (W t) (W s)) (idle t) (keeps.labels s t) (keeps.rounds s t) (keeps.loop s t)))
