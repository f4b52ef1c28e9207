; Lemma 3.2. A search that runs dry from a complete source has completed all that lies under it.

(include "call-proof.spec")

(define-fun inv.sources ((s State)) Bool
  (and (=> (at s at.sources) (idle s))
       (=> (<= at.sources (line s) at.edges)
           (forall ((v V)) (=> (reached s v) (and (T S v) (labelled-below (labels s) v B)))))
       (=> (<= at.sources (line s) at.search)
           (forall ((q V) (v V))
             (=> (and (dry s q) (complete given q) (on-path q v) (nearer v B))
                 (and (reached s v) (done s v)))))))

(define-fun extracted ((s State) (v V)) Bool (and (in v (K s)) (not (heap s v))))

(define-fun inv.search ((s State)) Bool
  (=> (at s at.search)
      (and (awaits-search s (root s)) (in (root s) (K s))
           (forall ((v V))
             (and (=> (heap s v) (in v (K s)))
                  (=> (in v (K s)) (and (T S v) (labelled-below (labels s) v B)))))
           (forall ((e Edge)) (=> (pending s e) (and (present e) (extracted s (tail e))))))))

; Labels leave the heap in rising order, so no vertex comes back.
(define-fun inv.order ((s State)) Bool
  (=> (at s at.search)
      (and (forall ((u V) (v V))
             (=> (and (extracted s u) (heap s v)) (<= (estimate s u) (estimate s v))))
           (forall ((u V) (e Edge))
             (=> (and (extracted s u) (pending s e)) (<= (estimate s u) (estimate s (tail e))))))))

(define-fun inv.closed ((s State)) Bool
  (=> (at s at.search)
      (forall ((e Edge))
        (=> (and (tree-edge e) (extracted s (tail e)) (done s (tail e)) (nearer (head e) B))
            (or (pending s e) (and (in (head e) (K s)) (done s (head e))))))))

(lemma never-comes-back ((s State) (e Edge))
  (=> (and (inv.call s) (inv.search s) (inv.order s) (at s at.search) (pending s e) (valid s e))
      (and (not (extracted s (head e))) (> (offer s e) (estimate s (tail e)))))
  :by ((extension-grows (estimate s (tail e)) e)))

(lemma dry-search-is-whole ((s State) (v V))
  (=> (and (inv.closed s) (guard.search-dry s) (in (root s) (K s)) (done s (root s))
           (on-path (root s) v) (nearer v B))
      (and (in v (K s)) (done s v)))
  :induct (hops v)
  :by ((dry-search-is-whole s (above v)) (last-edges v) (tree-edges (last-edge v))
       source-is-root paths))

(hint (keeps search-start) tree in-no-vertices (in-adding no-vertices x))
(hint (keeps search-extract inv.closed) tree)
(hint (keeps search-relax) (never-comes-back s e) (in-adding (K s) (head e)))
(hint (keeps search-relax inv.search) tree)
(hint (keeps search-dry inv.sources) (dry-search-is-whole s _))

; <W, P> is a frontier for U~, by the labels L, and the roots of T(P) are complete.
(define-fun covers ((s State) (L Labels)) Bool
  (and (part-of (P s) S)
       (roots-complete L (P s))
       (forall ((v V)) (=> (and (owed v) (not (T (P s) v))) (and (reached s v) (complete L v))))))

(define-fun inv.found ((s State)) Bool
  (=> (<= at.loop (line s) at.edges) (and (only-fell (found s) (labels s)) (covers s (found s)))))

(lemma under-P-or-done ((s State) (t State) (v V))
  (=> (and (inv.call s) (inv.sources s) (action.partition s t) (owed v))
      (or (and (reached s v) (done s v)) (under-complete (labels s) (P t) v)))
  :by ((covered given S v)))

(lemma partition-covers ((s State) (t State))
  (=> (and (inv.call s) (inv.sources s) (action.partition s t)) (covers t (labels s)))
  :by (tree (spans (P t)) (under-P-or-done s t _)))

(hint (keeps partition inv.found) (partition-covers s s+))
