; The graph, its true shortest-path tree, and the values that BMSSP handles. The axioms at the end
; are all that the proofs know about them.
;
; A path is compared by its tuple (Assumption 2.1). A Real stands for a tuple's place in that order,
; so "distance", "label" and "bound" all mean tuples, and nothing is ever added to a Real.

(declare-sort V 0)
(declare-const source V)
(declare-const n Int)

; A sort is never empty, so an Edge need not be present. Loops and parallel edges are allowed.
(declare-sort Edge 0)
(declare-fun present (Edge) Bool)
(declare-fun from (Edge) V)
(declare-fun to (Edge) V)

; ---- The true tree ----

(declare-fun reachable (V) Bool)
(declare-fun d (V) Real)
; The edge ends the least path to its head.
(declare-fun tree-edge (Edge) Bool)
; (on-path x v): the least path to v visits x.
(declare-fun on-path (V V) Bool)

; ---- Bounds ----

(declare-sort Bound 0)
(declare-fun finite (Bound) Bool)
(declare-fun limit (Bound) Real)
(define-fun below ((x Real) (b Bound)) Bool (or (not (finite b)) (< x (limit b))))
(define-fun is-at ((b Bound) (x Real)) Bool (and (finite b) (= (limit b) x)))
(define-fun at-most ((a Bound) (b Bound)) Bool
  (or (not (finite b)) (and (finite a) (<= (limit a) (limit b)))))
; d(v) < b
(define-fun nearer ((v V) (b Bound)) Bool (and (reachable v) (below (d v) b)))

; ---- Sets of vertices ----

(declare-sort Vertices 0)
(declare-fun in (V Vertices) Bool)
(declare-fun size (Vertices) Int)
(define-fun empty ((X Vertices)) Bool (forall ((v V)) (not (in v X))))
; (T X v): v is in the paper's T(X).
(declare-fun T (Vertices V) Bool)
; For v in T(X), the edges on its path after the first member of X.
(declare-fun depth (Vertices V) Int)
; How many members of X in a row end the path to v.
(declare-fun streak (Vertices V) Int)

; ---- The labels d-hat of all vertices, at one moment ----

(declare-sort Labels 0)
(declare-fun labelled (Labels V) Bool)
(declare-fun label (Labels V) Real)
; d-hat[u] + w: the label of the edge's tail, extended by the edge.
(declare-fun offer (Labels Edge) Real)
(define-fun complete ((L Labels) (v V)) Bool
  (and (reachable v) (labelled L v) (= (label L v) (d v))))

; ---- Sets of key/value pairs: D, K and the heap ----

(declare-sort Pairs 0)
(declare-fun key (Pairs V) Bool)
(declare-fun value (Pairs V) Real)
(define-fun no-keys ((Q Pairs)) Bool (forall ((v V)) (not (key Q v))))

; ---- Parameters. The paper's t occurs only in (width l), which is 2^(lt). ----

(declare-const k Int)
(declare-fun width (Int) Int)

; ---- Axioms ----

(define-fun axiom.source () Bool
  (and (reachable source) (forall ((x V)) (= (on-path x source) (= x source)))))

(define-fun axiom.tree-edges () Bool
  (forall ((e Edge))
    (=> (tree-edge e)
        (and (present e) (reachable (from e)) (reachable (to e)) (< (d (from e)) (d (to e)))
             (forall ((x V)) (= (on-path x (to e)) (or (= x (to e)) (on-path x (from e)))))))))

(define-fun axiom.last-edges () Bool
  (forall ((v V))
    (=> (and (reachable v) (distinct v source))
        (exists ((e Edge)) (and (= (to e) v) (tree-edge e))))))

(define-fun axiom.paths () Bool
  (forall ((x V) (v V))
    (and (=> (on-path x v) (and (reachable x) (reachable v) (<= (d x) (d v))))
         (=> (and (= x v) (reachable v)) (on-path x v)))))

(define-fun axiom.paths-start () Bool (forall ((v V)) (=> (reachable v) (on-path source v))))

(define-fun axiom.paths-nest () Bool
  (forall ((x V) (y V)) (=> (on-path x y) (forall ((v V)) (=> (on-path y v) (on-path x v))))))

; A tuple names its last vertex.
(define-fun axiom.distances-differ () Bool
  (forall ((u V) (v V)) (=> (and (reachable u) (reachable v) (= (d u) (d v))) (= u v))))

; A path that is no less than the least stays so when an edge extends it, and becomes the least
; only by a tree edge. A tree edge extends the least path to the least path.
(define-fun axiom.extension () Bool
  (forall ((L Labels) (e Edge))
    (=> (and (present e) (reachable (from e)) (labelled L (from e))
             (>= (label L (from e)) (d (from e))))
        (and (reachable (to e))
             (>= (offer L e) (d (to e)))
             (=> (= (offer L e) (d (to e))) (tree-edge e))
             (=> (and (tree-edge e) (complete L (from e))) (= (offer L e) (d (to e))))))))

; The definition of T(X).
(define-fun axiom.subtrees () Bool
  (forall ((X Vertices) (v V)) (= (T X v) (exists ((x V)) (and (in x X) (on-path x v))))))

; The definitions of depth and streak.
(define-fun axiom.path-counts () Bool
  (forall ((X Vertices))
    (and (= (depth X source) 0)
         (= (streak X source) (ite (in source X) 1 0))
         (forall ((e Edge))
           (=> (tree-edge e)
               (and (>= (depth X (from e)) 0)
                    (= (depth X (to e)) (ite (T X (from e)) (+ (depth X (from e)) 1) 0))
                    (= (streak X (to e)) (ite (in (to e) X) (+ (streak X (from e)) 1) 0))))))))

; All that the proofs use of counting.
(define-fun counted ((X Vertices)) Bool
  (and (<= (size X) n)
       (= (>= (size X) 1) (not (empty X)))
       (=> (>= (size X) 2) (exists ((u V) (v V)) (and (in u X) (in v X) (distinct u v))))
       (=> (>= (size X) n) (forall ((v V)) (in v X)))))
(define-fun axiom.sizes () Bool (forall ((X Vertices)) (counted X)))
(define-fun axiom.streaks () Bool
  (forall ((X Vertices) (v V)) (=> (reachable v) (<= 0 (streak X v) (size X)))))

(define-fun axiom.parameters () Bool (and (>= k 1) (= (width 0) 1)))

(define-fun axioms () Bool
  (and axiom.source axiom.tree-edges axiom.last-edges axiom.paths axiom.paths-start
       axiom.paths-nest axiom.distances-differ axiom.extension axiom.subtrees axiom.path-counts
       axiom.sizes axiom.streaks axiom.parameters))
