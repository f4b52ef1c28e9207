; Lemma 1 and Theorem 1, for graphs of any size. That every run ends is not proved.

(include "system.spec")

(define-fun exact ((s State) (v V)) Bool
  (and (labelled s v) (reachable v) (= (label s v) (dist v))))

(define-fun sound ((s State)) Bool
  (and (exact s source)
       (forall ((v V)) (=> (labelled s v) (and (reachable v) (>= (label s v) (dist v)))))))
(define-fun has-labels ((s State)) Bool
  (and (forall ((v V)) (=> (waiting s v) (labelled s v)))
       (forall ((e Edge)) (=> (pending s e) (and (present e) (labelled s (tail e)))))))
; An edge that would lower a label will be tried.
(define-fun remembered ((s State)) Bool
  (forall ((e Edge))
    (=> (and (present e) (labelled s (tail e)) (lowers s e)) (or (pending s e) (waiting s (tail e))))))

(invariant sound has-labels remembered)
(hint (start) source-is-nearest)
(hint (keeps lower) (no-shortcut e) (non-negative e) source-is-nearest)

(lemma covered ((s State) (bound Real) (v V))
  (=> (and (invariant s) (idle s) (none-within s bound) (reachable v) (<= (dist v) bound))
      (exact s v))
  :induct (depth v)
  :by ((covered s bound (parent v)) (tree v) (non-negative (via v))))

(claim stepping.complete
  (after close (forall ((v V)) (=> (and (reachable v) (<= (dist v) (limit s))) (exact s v)))
    :by ((covered s (limit s) _))))

(lemma right-at-last ((s State) (v V))
  (=> (and (invariant s) (final s)) (ite (reachable v) (exact s v) (not (labelled s v))))
  :by ((covered s (dist v) v)))

(claim stepping.right
  (always (=> (final s) (forall ((v V)) (ite (reachable v) (exact s v) (not (labelled s v)))))
    :by ((right-at-last s _))))
