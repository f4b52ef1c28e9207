; Observation 2.1 and Lemma 3.6, which are about any labels that are sound.

(include "contract.spec")

(define-fun within-target ((b Bound) (S Vertices) (X Vertices)) Bool
  (forall ((v V)) (=> (in v X) (in-target b S v))))

; <X, Y> is a frontier for U~(b, S).
(define-fun is-frontier ((L Labels) (X Vertices) (Y Vertices) (b Bound) (S Vertices)) Bool
  (and (sound L) (within-target b S X) (within-target b S Y)
       (forall ((v V))
         (=> (in-target b S v) (or (and (in v X) (complete L v)) (under-complete L Y v))))))

(lemma stays-a-frontier ((L Labels) (X Vertices) (Y Vertices) (b Bound) (S Vertices) (later Labels))
  (=> (and (is-frontier L X Y b S) (sound later) (only-fell L later)) (is-frontier later X Y b S)))

; So the least label in Y is its least distance.
(lemma least-is-complete ((L Labels) (X Vertices) (Y Vertices) (b Bound) (S Vertices) (y V))
  (=> (and (is-frontier L X Y b S) (in y Y))
      (exists ((x V)) (and (in x Y) (complete L x) (<= (d x) (d y)))))
  :by (paths))

(lemma target-within-target ((L Labels) (X Vertices) (Y Vertices) (b Bound) (S Vertices) (v V))
  (=> (and (is-frontier L X Y b S) (in-target b Y v)) (in-target b S v))
  :by ((subtrees-nest Y S)))

(lemma frontier-of-its-own ((L Labels) (X Vertices) (Y Vertices) (b Bound) (S Vertices) (v V))
  (=> (and (is-frontier L X Y b S) (in-target b Y v)) (under-complete L Y v))
  :by ((subtrees Y v) paths-nest))

(lemma done-below-it ((L Labels) (X Vertices) (Y Vertices) (b Bound) (S Vertices) (low Bound) (v V))
  (=> (and (is-frontier L X Y b S) (at-most low b) (in-target low S v)
           (forall ((y V)) (=> (in y Y) (not (labelled-below L y low)))))
      (and (in v X) (complete L v)))
  :by (paths))

(claim bmssp-2026.observation-2.1
  (holds stays-a-frontier) (holds least-is-complete) (holds target-within-target)
  (holds frontier-of-its-own) (holds done-below-it))

(lemma frontier-split ((L Labels) (X Vertices) (Y Vertices) (b Bound) (S Vertices)
                       (low Bound) (Ys Vertices) (v V))
  (=> (and (is-frontier L X Y b S) (at-most low b) (within-target b S Ys)
           (forall ((y V)) (=> (and (in y Y) (labelled-below L y low)) (in y Ys)))
           (in-target low Ys v))
      (under-complete L Ys v))
  :by ((subtrees Ys v) paths paths-nest))

(claim bmssp-2026.lemma-3.6
  :statement "If <X, Y> is a frontier for U~(B, S), B_s <= B, and Y_s is a part of U~ that holds the
              members of Y with labels below B_s, then all of U~(B_s, Y_s) lies under complete
              members of Y_s."
  :notes ("A frontier must also lie within its target. That part holds only if no member of Y_s is
           at B_s or beyond, as none is in Algorithm 3.")
  (holds frontier-split))
