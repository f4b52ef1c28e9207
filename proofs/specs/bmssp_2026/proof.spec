; What is proved of every call of the repaired algorithm, for every k and t. A call has the premises
; `requires` of contract.spec.

(include "base-case-proof.spec")
(include "termination-proof.spec")

(invariant inv.call inv.edges inv.base inv.sources inv.search inv.order inv.closed inv.found
           inv.loop inv.iteration inv.pivots inv.finish inv.returned)

(claim bmssp-2026.lemma-3.2
  :statement "With the premises that erratum 10 adds: after FindPivots, W is part of U~, and <W, P>
              is a frontier for U~."
  (after partition
    (forall ((v V))
      (and (=> (or (reached s+ v) (in v (P s+))) (owed v))
           (=> (owed v)
               (or (and (reached s+ v) (done s+ v)) (under-complete (labels s+) (P s+) v)))))
    :by (tree (under-P-or-done s s+ _))))

(define-fun in-D-or-P ((s State) (v V)) Bool (or (key s v) (member s v)))

(claim bmssp-2026.lemma-3.7.proposition-1
  :notes ("The specification has repairs 6, 7 and 8.")
  (always
    (=> (at s at.loop)
        (forall ((v V))
          (and (=> (or (in v (U s)) (in-D-or-P s v)) (in-target B (P s) v))
               (=> (in-target B (P s) v)
                   (or (and (in v (U s)) (done s v))
                       (exists ((x V)) (and (in-D-or-P s x) (done s x) (on-path x v))))))))
    :by ((members-in-slice s) (slice-is-covered s _))))

(claim bmssp-2026.lemma-3.7.proposition-2
  :notes ("The specification has repairs 6, 7 and 8.")
  (always
    (=> (at s at.loop)
        (forall ((v V)) (=> (in-D-or-P s v) (not (below (estimate s v) (progress s))))))
    :by ((members-in-slice s))))

(define-fun returns-a-frontier ((s State)) Bool
  (forall ((v V))
    (and (=> (or (in v (U s)) (key s v)) (owed v))
         (=> (owed v)
             (or (and (in v (U s)) (done s v))
                 (exists ((x V)) (and (key s x) (done s x) (on-path x v))))))))

(define-fun returns-all-below ((s State)) Bool
  (and (is-result (labels s) S (progress s) (U s))
       (forall ((v V)) (=> (key s v) (not (below (estimate s v) (progress s)))))))

(define-fun returns-the-fringe ((s State)) Bool
  (and (forall ((x V)) (=> (and (in x S) (not (in x (U s)))) (key s x)))
       (forall ((e Edge))
         (=> (and (leaves-below (U s) e B) (not (in (head e) (U s))))
             (and (labelled (labels s) (head e))
                  (=> (= (estimate s (head e)) (true-offer e)) (key s (head e))))))))

; The action `return` hands these same keys to the caller.
(claim bmssp-2026.lemma-3.7
  :statement "With repairs 6, 7 and 8, and the premises that erratum 10 adds: on return, <U, D> is a
              frontier for U~; U = U~(B', S) and is complete; no label in D is below B'; and D holds
              S \ U and R(B, U)."
  :notes ("Those premises are that S is not empty, that its labels are below B, and that every
           incomplete vertex below B lies under a complete member of S.")
  (after return (and (returns-a-frontier s) (returns-all-below s) (returns-the-fringe s))
    :by ((owed-are-held s _))))

(claim bmssp-2026.terminates
  :notes ("The specification has repairs 6, 7 and 8.")
  (terminates))

(lemma outermost-call-is-fair () (=> outermost (requires given level B S)) :by (paths-start))

(define-fun right-label ((s State) (v V)) Bool
  (ite (reachable v) (done s v) (not (labelled (labels s) v))))

; Lemma 3.4 lets D merge only values below all that it holds, and the last part but one says so.
(claim sssp.distances
  :subject bmssp-2026-specification
  :statement "With repairs 6, 7 and 8, on the graph that it searches and for every k and t, the
              successor of BMSSP returns, with the true distance at each vertex within reach and no
              label at any other."
  (holds outermost-call-is-fair)
  (always (=> (and outermost (final s)) (forall ((v V)) (right-label s v)))
    :by (paths-start (spans S) (sizes (U s))))
  (after recurse
    (forall ((u V) (v V)) (=> (and (labelled (Di s+) u) (key s v)) (< (label (Di s+) u) (value s v)))))
  (terminates))
