; Algorithm 2. The code is solvers/bmssp_2026/find_pivots.hpp. The trees' edges matter only to the
; running time, so this lets S \ Q be cut into sets P_j in any way.

; Algorithm 2, line 1: there are no trees yet.
(action pivots-start ()
  :when (and (at s at.entry) (> level 0))
  (set line at.sources)
  (set forest ((v V)) false)
  (set dry ((v V)) false)
  (set reached ((v V)) false))

(define-fun awaits-search ((s State) (x V)) Bool (and (in x S) (not (forest s x)) (not (dry s x))))

; Algorithm 2, lines 2-4: a search starts from a source that is in no tree.
(action search-start ((x V))
  :when (and (at s at.sources) (awaits-search s x))
  (set line at.search)
  (set root x)
  (set K (adding no-vertices x))
  (set heap ((v V)) (= v x)))

(define-fun between-vertices ((s State)) Bool (and (at s at.search) (idle s)))
(define-fun is-large ((s State)) Bool (>= (size (K s)) k))

; Algorithm 2, lines 5-6: while |K| < k, the vertex with the least label leaves the heap.
(action search-extract ((u V))
  :when (and (between-vertices s) (not (is-large s)) (heap s u)
             (forall ((v V)) (=> (heap s v) (<= (estimate s u) (estimate s v)))))
  (set (heap u) false)
  (set pending ((e Edge)) (and (present e) (= (tail e) u))))

(define-fun meets-tree ((s State) (e Edge)) Bool (and (valid s e) (forest s (head e))))

; Algorithm 2, lines 7-9 and 13-16: the head of a valid edge joins K and the heap.
(action search-relax ((e Edge))
  :when (and (at s at.search) (pending s e) (not (meets-tree s e)))
  (set (pending e) false)
  (set labels (relaxed s e))
  (set K (ite (valid s e) (adding (K s) (head e)) (K s)))
  (set (heap (head e)) (or (valid s e) (heap s (head e)))))

; Algorithm 2, lines 10-12: a valid edge into a tree ends the search, and K joins that tree.
(action search-join ((e Edge))
  :when (and (at s at.search) (pending s e) (meets-tree s e))
  (set line at.sources)
  (set pending ((f Edge)) false)
  (set labels (relaxed s e))
  (set forest ((v V)) (or (forest s v) (in v (K s)))))

; Algorithm 2, line 17: a K of at least k vertices is a new tree.
(action search-tree ()
  :when (and (between-vertices s) (is-large s))
  (set line at.sources)
  (set forest ((v V)) (or (forest s v) (in v (K s)))))

; Algorithm 2, lines 18-19: a search that runs dry puts K in W, and its source in Q.
(action search-dry ()
  :when (and (between-vertices s) (not (is-large s)) (forall ((v V)) (not (heap s v))))
  (set line at.sources)
  (set (dry (root s)) true)
  (set reached ((v V)) (or (reached s v) (in v (K s)))))

(define-fun least-label ((s State) (b Bound) (X Vertices)) Bool
  (and (exists ((v V)) (and (in v X) (is-at b (estimate s v))))
       (forall ((v V)) (=> (in v X) (<= (limit b) (estimate s v))))))

; Algorithm 2, lines 20-23, and Algorithm 3, lines 3 and 8: S \ Q is cut into sets, which have no
; pivots yet. B' is their least label, or B if there are none.
(action partition ()
  :when (and (at s at.sources) (forall ((x V)) (not (awaits-search s x))))
  (choose (P sets progress)
    (and (forall ((v V)) (= (in v P+) (labelled sets+ v) (and (in v S) (not (dry s v)))))
         (ite (empty P+) (= progress+ B) (least-label s progress+ P+))))
  (set line at.edges)
  (set found (labels s))
  (set pivot ((v V)) false)
  (set key ((v V)) false)
  (set U no-vertices)
  (set Bi progress+))
