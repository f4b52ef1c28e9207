; Algorithm 2, the base case. The code is solvers/bmssp/base_case.hpp.
;
; include: state.smt2

; Algorithm 2, lines 2-3: the heap holds x, which joins U_0 as it is extracted.
(define-fun action.base-start ((s State) (t State)) Bool
  (and (goes s t at.entry at.base-loop) (= level 0)
       (holds-labels (D t) (labels s) S)
       (empty (U t))
       (= (progress t) B)
       (idle t) (keeps.labels s t) (keeps.find-pivots s t) (keeps.iteration s t)))

(define-fun base-goes-on ((s State)) Bool (and (not (no-keys (D s))) (<= (size (U s)) k)))

(define-fun least-key ((Q Pairs) (u V)) Bool
  (and (key Q u) (forall ((v V)) (=> (key Q v) (<= (value Q u) (value Q v))))))

; Algorithm 2, lines 4-7: while |U_0| <= k, the least key leaves the heap for U_0.
(define-fun action.base-extract ((s State) (t State) (u V)) Bool
  (and (goes s t at.base-loop at.base-loop) (idle s) (base-goes-on s)
       (least-key (D s) u)
       (forall ((v V)) (ite (= v u) (not (key (D t) v)) (same-pair (D s) (D t) v)))
       (adds (U s) (U t) u)
       (forall ((e Edge)) (= (pending t e) (and (present e) (= (from e) u))))
       (= (progress t) (progress s))
       (keeps.labels s t) (keeps.find-pivots s t) (keeps.iteration s t)))

; Algorithm 2, lines 8-13: an offer that is no worse, and is below B, becomes the label and the
; value in the heap.
(define-fun action.base-relax ((s State) (t State) (e Edge)) Bool
  (and (goes s t at.base-loop at.base-loop) (visits s t e)
       (ite (and (admits (labels s) e) (below (offer (labels s) e) B))
            (and (assigns (labels s) (labels t) e)
                 (inserts (D s) (D t) (to e) (offer (labels s) e)))
            (and (keeps.labels s t) (= (D t) (D s))))
       (keeps.result s t) (keeps.find-pivots s t) (keeps.iteration s t)))

(define-fun largest-label ((b Bound) (L Labels) (X Vertices)) Bool
  (and (exists ((v V)) (and (in v X) (is-at b (label L v))))
       (forall ((v V)) (=> (in v X) (<= (label L v) (limit b))))))

; Algorithm 2, lines 14-17: return B and U_0 if |U_0| <= k, and otherwise its largest label and
; the members below that.
(define-fun action.base-return ((s State) (t State)) Bool
  (and (goes s t at.base-loop at.returned) (idle s) (not (base-goes-on s))
       (ite (<= (size (U s)) k)
            (and (= (progress t) B) (= (U t) (U s)))
            (and (largest-label (progress t) (labels s) (U s))
                 (forall ((v V))
                   (= (in v (U t)) (and (in v (U s)) (below (label (labels s) v) (progress t)))))))
       (= (D t) (D s))
       (idle t) (keeps.labels s t) (keeps.find-pivots s t) (keeps.iteration s t)))
