; The base case is Dijkstra's algorithm on U~(B, S).

(include "call-proof.spec")

(define-fun waiting ((s State) (v V)) Bool (and (owed v) (not (in v (U s)))))

(define-fun inv.base ((s State)) Bool
  (=> (at s at.base)
      (and (sources-held s)
           (forall ((u V)) (=> (in u (U s)) (and (owed u) (done s u))))
           (forall ((u V) (v V)) (=> (and (in u (U s)) (waiting s v)) (< (d u) (d v))))
           (forall ((u V) (e Edge)) (=> (and (in u (U s)) (pending s e)) (<= (d u) (d (tail e)))))
           (forall ((v V)) (=> (key s v) (and (waiting s v) (fair-pair s v (value s v))))))))

; The least key is complete, and the nearest that is left.
(lemma least-key-is-nearest ((s State) (u V))
  (=> (and (inv.call s) (inv.edges s) (inv.base s) (at s at.base) (idle s) (least-key s u))
      (and (waiting s u) (done s u) (= (value s u) (d u))
           (forall ((v V)) (=> (and (waiting s v) (distinct v u)) (< (d u) (d v))))))
  :by (paths distances-differ (owed-are-held s _)))

(hint (keeps base-start) tree in-no-vertices)
(hint (keeps base-extract) (least-key-is-nearest s u) (in-adding (U s) u))
(hint (keeps base-relax inv.base) tree)
(hint (keeps base-end inv.finish)
  (pick ((u V)) (and (least-key s u) (is-at (progress s+) (value s u))))
  (least-key-is-nearest s u) (owed-are-held s _) (sizes (U s)))
