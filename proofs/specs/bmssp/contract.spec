; What BMSSP(l, b, X) is promised and what it returns: Lemma 3.7, with all that a caller needs to
; know besides. "Distance", "label" and "bound" all mean tuples (Assumption 2.1).

(theory frontiers)

; The paper's t occurs only in (width l), which is 2^(lt). Both k and t are at least 1.
(declare-const k Int)
(declare-fun width (Int) Int)
(axiom parameters () (and (>= k 1) (= (width 0) 1)))
(axiom widths-double ((l Int)) (=> (> l 0) (>= (width l) (* 2 (width (- l 1))))))

(define-fun quota ((l Int)) Int (* k (width l)))

(define-fun requires ((L Labels) (l Int) (b Bound) (X Vertices)) Bool
  (and (>= l 0)
       (<= 1 (size X) (width l))
       (sound L)
       (forall ((x V)) (=> (in x X) (labelled-below L x b)))
       (frontier L b X)))

; Lemma 3.7: the result is T_<reached(X), and is complete.
(define-fun lemma-3.7 ((L Labels) (X Vertices) (reached Bound) (result Vertices)) Bool
  (forall ((v V))
    (and (= (in v result) (and (T X v) (nearer v reached)))
         (=> (in v result) (complete L v)))))

; A call may lower any label, outside its result and beyond its bound too.
(define-fun ensures ((before Labels) (b Bound) (X Vertices)
                     (after Labels) (reached Bound) (result Vertices)) Bool
  (and (at-most reached b)
       (not (empty result))
       (sound after)
       (only-fell before after)
       (lemma-3.7 after X reached result)))
