; The tree of least paths, when a path is compared by its tuple: its length, then its number of
; vertices, then its vertices from the last one back. No weight is negative.
;
; A Real stands for a tuple's place in that order, so nothing is ever added to one.

(theory sets)

(declare-fun reachable (V) Bool)
; The least path to a vertex, its number of edges, and its last edge.
(declare-fun d (V) Real)
(declare-fun hops (V) Int)
(declare-fun last-edge (V) Edge)
(define-fun above ((v V)) V (tail (last-edge v)))
; The edge ends the least path to its head. Parallel edges of one weight may all do so.
(declare-fun tree-edge (Edge) Bool)
; (on-path x v): the least path to v visits x.
(declare-fun on-path (V V) Bool)
; A path, followed by an edge.
(declare-fun extended (Real Edge) Real)

(axiom source-is-root ()
  (and (reachable source) (forall ((x V)) (= (on-path x source) (= x source)))))

(axiom tree-edges ((e Edge))
  (=> (tree-edge e)
      (and (present e) (reachable (tail e)) (reachable (head e)) (< (d (tail e)) (d (head e)))
           (forall ((x V)) (= (on-path x (head e)) (or (= x (head e)) (on-path x (tail e))))))))

; The hops serve as the rank of an induction down the tree.
(axiom last-edges ((v V))
  (=> (and (reachable v) (distinct v source))
      (and (tree-edge (last-edge v)) (= (head (last-edge v)) v)
           (<= 0 (hops (above v))) (< (hops (above v)) (hops v))))
  :pattern ((last-edge v)))

(axiom paths ((x V) (v V))
  (and (=> (on-path x v) (and (reachable x) (reachable v) (<= (d x) (d v))))
       (=> (and (= x v) (reachable v)) (on-path x v))))

(axiom paths-start ((v V)) (=> (reachable v) (on-path source v)))

(axiom paths-nest ((x V) (y V))
  (=> (on-path x y) (forall ((v V)) (=> (on-path y v) (on-path x v)))))

; A tuple names its last vertex.
(axiom distances-differ ((u V) (v V))
  (=> (and (reachable u) (reachable v) (= (d u) (d v))) (= u v)))

; A path that is no less than the least stays so when an edge extends it, and becomes the least
; only by a tree edge. A tree edge extends the least path to the least path.
(axiom extension ((x Real) (e Edge))
  (=> (and (present e) (reachable (tail e)) (>= x (d (tail e))))
      (and (reachable (head e))
           (>= (extended x e) (d (head e)))
           (=> (= (extended x e) (d (head e))) (tree-edge e))
           (=> (and (tree-edge e) (= x (d (tail e)))) (= (extended x e) (d (head e))))))
  :pattern ((extended x e)))

; One more edge makes a path no shorter, and adds a vertex to it.
(axiom extension-grows ((x Real) (e Edge))
  (=> (and (present e) (reachable (tail e)) (>= x (d (tail e)))) (> (extended x e) x)))

; (T X v): the least path to v visits X.
(declare-fun T (Vertices V) Bool)

(axiom subtrees ((X Vertices) (v V)) (= (T X v) (exists ((x V)) (and (in x X) (on-path x v)))))

; The edges on the path to v after its first member of X, and the members of X in a row that end it.
(declare-fun depth-under (Vertices V) Int)
(declare-fun streak (Vertices V) Int)

(axiom depths-under ((X Vertices))
  (and (= (depth-under X source) 0)
       (forall ((e Edge))
         (=> (tree-edge e)
             (and (>= (depth-under X (tail e)) 0)
                  (= (depth-under X (head e))
                     (ite (T X (tail e)) (+ (depth-under X (tail e)) 1) 0)))))))

; No path visits a vertex twice, so a streak is no longer than the set is large.
(axiom streaks ((X Vertices))
  (and (= (streak X source) (ite (in source X) 1 0))
       (forall ((e Edge))
         (=> (tree-edge e)
             (= (streak X (head e)) (ite (in (head e) X) (+ (streak X (tail e)) 1) 0))))
       (forall ((v V)) (=> (reachable v) (<= 0 (streak X v) (size X))))))
