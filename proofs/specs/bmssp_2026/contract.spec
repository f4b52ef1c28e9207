; What a call is promised and what it returns: Lemma 3.7, with all that a caller needs to know
; besides. "Distance", "label" and "bound" all mean the tuples of Algorithm 1.

(theory frontiers)

; Nothing is assumed of these. The paper's (volume l) is t^3 2^(lt).
(declare-const k Int)
(declare-fun volume (Int) Int)
(define-fun quota ((l Int)) Int (ite (< (volume l) 0) 0 (volume l)))

; v is in U~(b, X).
(define-fun in-target ((b Bound) (X Vertices) (v V)) Bool (and (T X v) (nearer v b)))

; Erratum 10: the lemma's own premise covers only the vertices of U~(b, X), where it needs all below
; b, and it puts only the distances of X below b, where it needs the labels.
(define-fun requires ((L Labels) (l Int) (b Bound) (X Vertices)) Bool
  (and (>= l 0)
       (not (empty X))
       (sound L)
       (forall ((x V)) (=> (in x X) (labelled-below L x b)))
       (frontier L b X)))

; The result is U~(reached, X), and is complete.
(define-fun is-result ((L Labels) (X Vertices) (reached Bound) (result Vertices)) Bool
  (forall ((v V))
    (and (= (in v result) (in-target reached X v)) (=> (in v result) (complete L v)))))

; What an edge offers once its tail is complete.
(define-fun true-offer ((e Edge)) Real (extended (d (tail e)) e))
(define-fun leaves-below ((Z Vertices) (e Edge) (b Bound)) Bool
  (and (present e) (in (tail e) Z) (below (true-offer e) b)))

(define-fun has-at-most ((L Labels) (v V) (x Real)) Bool (and (labelled L v) (<= (label L v) x)))

; The D that is returned is `left`, in which the keys are the vertices that have a label.
(define-fun ensures ((before Labels) (b Bound) (X Vertices)
                     (after Labels) (reached Bound) (result Vertices) (left Labels)) Bool
  (and (at-most reached b)
       (not (empty result))
       (sound after)
       (only-fell before after)
       (is-result after X reached result)
       (forall ((v V))
         (=> (labelled left v)
             (and (in-target b X v) (not (nearer v reached))
                  (has-at-most after v (label left v)) (below (label left v) b))))
       (forall ((x V)) (=> (and (in x X) (not (in x result))) (has-at-most left x (label before x))))
       (forall ((e Edge))
         (=> (leaves-below result e b)
             (and (has-at-most after (head e) (true-offer e))
                  (=> (and (= (label after (head e)) (true-offer e)) (not (in (head e) result)))
                      (has-at-most left (head e) (true-offer e))))))))
