; Bounds and labellings, as values that a state may hold and a call may pass.

(theory graph)

; A number, or infinity.
(declare-sort Bound 0)
(declare-fun finite (Bound) Bool)
(declare-fun limit (Bound) Real)

(define-fun below ((x Real) (b Bound)) Bool (or (not (finite b)) (< x (limit b))))
(define-fun is-at ((b Bound) (x Real)) Bool (and (finite b) (= (limit b) x)))
(define-fun at-most ((a Bound) (b Bound)) Bool
  (or (not (finite b)) (and (finite a) (<= (limit a) (limit b)))))

(axiom bound-exists ((x Real)) (exists ((b Bound)) (is-at b x)))

; The labels of all vertices at one moment. Infinity is the absence of a label.
(declare-sort Labels 0)
(declare-fun labelled (Labels V) Bool)
(declare-fun label (Labels V) Real)
(declare-fun relabelled (Labels V Real) Labels)

(axiom relabelling ((L Labels) (u V) (x Real))
  (forall ((v V))
    (and (= (labelled (relabelled L u x) v) (or (= v u) (labelled L v)))
         (= (label (relabelled L u x) v) (ite (= v u) x (label L v))))))

(axiom labels-exist ((wanted (V) Bool) (score (V) Real))
  (exists ((L Labels))
    (forall ((v V))
      (and (= (labelled L v) (wanted v)) (=> (wanted v) (= (label L v) (score v)))))))
