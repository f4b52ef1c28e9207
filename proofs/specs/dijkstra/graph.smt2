; A directed graph with a source, and its true distances. Parallel edges, self loops, zero cycles
; and vertices out of reach are all allowed.

(declare-sort V 0)
(declare-const source V)

; No sort is empty, so a graph's edges are those elements of Edge that are present.
(declare-sort Edge 0)
(declare-fun present (Edge) Bool)
(declare-fun tail (Edge) V)
(declare-fun head (Edge) V)
(declare-fun weight (Edge) Real)

; The truth, which the algorithm never sees. (via v) is the edge into v in a shortest-path tree.
(declare-fun reachable (V) Bool)
(declare-fun dist (V) Real)
(declare-fun via (V) Edge)
(declare-fun depth (V) Int)
(define-fun parent ((v V)) V (tail (via v)))

(define-fun axiom.non-negative () Bool (forall ((e Edge)) (=> (present e) (>= (weight e) 0.0))))

(define-fun axiom.source () Bool
  (and (reachable source) (= (dist source) 0.0)
       (forall ((v V)) (=> (reachable v) (>= (dist v) 0.0)))))

(define-fun axiom.no-shortcut () Bool
  (forall ((e Edge))
    (=> (and (present e) (reachable (tail e)))
        (and (reachable (head e)) (<= (dist (head e)) (+ (dist (tail e)) (weight e)))))))

; The depths make it a tree, and so make induction down it sound.
(define-fun axiom.tree () Bool
  (forall ((v V))
    (! (=> (and (reachable v) (distinct v source))
           (and (present (via v)) (= (head (via v)) v) (reachable (parent v))
                (= (dist v) (+ (dist (parent v)) (weight (via v))))
                (<= 0 (depth (parent v))) (< (depth (parent v)) (depth v))))
       :pattern ((via v)))))

(define-fun true-distances () Bool (and axiom.source axiom.no-shortcut axiom.tree))
(define-fun axioms () Bool (and axiom.non-negative true-distances))
