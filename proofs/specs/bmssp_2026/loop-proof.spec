; The loop of Algorithm 3, as in the proof of Lemma 3.7. In place of its third proposition, which
; speaks of labels, inv.pivots speaks of the values in D, since those decide what Pull takes.

(include "find-pivots-proof.spec")

(define-fun in-loop ((s State)) Bool (<= at.loop (line s) at.edges))
; U~(B, P), from B' on.
(define-fun slice ((s State) (v V)) Bool
  (and (in-target B (P s) v) (not (nearer v (progress s)))))

; Until the merge, D may hold members of U_i, and they may be pivots.
(define-fun retiring ((s State) (v V)) Bool (and (at s at.merge) (in v (Ui s))))

(define-fun inv.loop ((s State)) Bool
  (=> (in-loop s)
      (and (at-most (progress s) B)
           (is-result (labels s) (P s) (progress s) (U s))
           (forall ((v V))
             (and (=> (key s v) (and (or (slice s v) (retiring s v)) (fair-pair s v (value s v))))
                  (=> (pivot s v) (or (member s v) (retiring s v))))))))

(define-fun gathered ((s State)) Bool
  (and (at-most (Bi s) B) (not (empty (Si s)))
       (forall ((v V))
         (and (=> (key s v) (not (below (value s v) (Bi s))))
              (=> (in v (Si s)) (and (slice s v) (labelled-below (labels s) v (Bi s))))
              (=> (and (member s v) (complete (found s) v) (nearer v (Bi s))) (in v (Si s)))))))

(define-fun inv.iteration ((s State)) Bool
  (and (=> (at s at.loop) (and (idle s) (all-led s)))
       (=> (at s at.call) (and (idle s) (gathered s)))
       (=> (<= at.merge (line s) at.edges) (at-most (progress s) (Bi s)))
       (=> (at s at.merge)
           (and (part-of (Ui s) (U s))
                (forall ((v V))
                  (=> (labelled (Di s) v) (and (slice s v) (fair-pair s v (label (Di s) v)))))))))

; A pivot is held no later than any member of its set that FindPivots left complete.
(define-fun inv.pivots ((s State)) Bool
  (=> (in-loop s)
      (forall ((p V) (r V))
        (=> (and (leads s p r) (not (in p (U s))) (member s r) (complete (found s) r))
            (holds s p (d r))))))

(define-fun loop-invariant ((s State)) Bool
  (and (inv.call s) (inv.edges s) (inv.found s) (inv.loop s) (inv.iteration s) (inv.pivots s)))

(define-fun under-member ((s State) (v V)) Bool
  (exists ((r V)) (and (member s r) (complete (found s) r) (on-path r v))))

; The first proposition.
(lemma slice-is-covered ((s State) (v V))
  (=> (and (loop-invariant s) (<= at.loop (line s) at.call) (slice s v))
      (or (under-held s v) (under-member s v)))
  :by ((covered (found s) (P s) v)
       (pick ((r V)) (and (in r (P s)) (complete (found s) r) (on-path r v)))
       (crossing s r v)))

; Nothing under P is nearer than B'_0.
(lemma loop-starts-low ((s State) (t State))
  (=> (and (inv.call s) (inv.sources s) (action.partition s t))
      (forall ((v V)) (=> (T (P t) v) (not (nearer v (progress t))))))
  :by (paths (partition-covers s t) (covered (labels s) (P t) _)))

(hint (keeps partition inv.loop) (loop-starts-low s s+) in-no-vertices)
(hint (keeps partition inv.edges) in-no-vertices)

(lemma members-in-slice ((s State))
  (=> (and (inv.call s) (inv.found s) (inv.loop s) (in-loop s))
      (forall ((v V)) (=> (member s v) (and (slice s v) (labelled-below (labels s) v B)))))
  :by (tree))

(hint (keeps select) (members-in-slice s))
(hint (keeps pull) (members-in-slice s))

; Lemma 3.6, as the loop uses it.
(lemma under-Si ((s State) (v V))
  (=> (and (loop-invariant s) (at s at.call) (slice s v) (nearer v (Bi s)))
      (under-complete (labels s) (Si s) v))
  :by (paths (slice-is-covered s v)))

(hint (calls recurse) (under-Si s _))

; Below B_i, T(S_i) is the slice.
(lemma pulled-span-the-slice ((s State))
  (=> (and (loop-invariant s) (at s at.call))
      (forall ((v V)) (=> (nearer v (Bi s)) (= (T (Si s) v) (slice s v)))))
  :by ((under-Si s _) (spans (Si s)) (subtrees-nest (Si s) (P s))))

; U_i is the next part of the slice, and shares nothing with the earlier ones.
(define-fun takes-a-slice ((s State) (t State)) Bool
  (and (at-most (progress s) (progress t))
       (forall ((v V))
         (and (= (in v (Ui t)) (and (slice s v) (nearer v (progress t))))
              (=> (in v (Ui t)) (and (done t v) (not (in v (U s)))))))))

(lemma call-takes-a-slice ((s State) (t State))
  (=> (and (loop-invariant s) (action.recurse s t)) (takes-a-slice s t))
  :by ((pulled-span-the-slice s)))

(hint (keeps recurse) (call-takes-a-slice s s+) (in-united (U s) (Ui s+)))
(hint (keeps recurse inv.iteration) (pulled-span-the-slice s))
(hint (keeps relax inv.loop) tree)

(lemma empty-queue-leaves-nothing ((s State) (v V))
  (=> (and (loop-invariant s) (at s at.loop) (no-keys s)) (not (slice s v)))
  :by ((slice-is-covered s v)))

(lemma leaves-the-result ((s State) (t State))
  (=> (and (loop-invariant s) (inv.sources s) (action.leave s t))
      (is-result (labels t) S (progress t) (U t)))
  :by (tree (empty-queue-leaves-nothing s _) (subtrees-nest (P s) S)))

(lemma leaves-full-or-large ((s State) (t State))
  (=> (action.leave s t) (or (= (progress t) B) (> (size (U t)) (quota level))))
  :by ((size-of-part (U s) (U t))))

(hint (keeps leave inv.finish)
  (leaves-full-or-large s s+)
  tree (leaves-the-result s s+) (subtrees-nest (P s) S) (size-of-part (U s) (U s+)) (sizes (U s)))
