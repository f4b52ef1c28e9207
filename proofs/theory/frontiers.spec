; Labels against the tree of least paths, and lemmas about the sets T(X). It adds no axiom.

(theory path-order labels)

; d(v) < b
(define-fun nearer ((v V) (b Bound)) Bool (and (reachable v) (below (d v) b)))

(define-fun complete ((L Labels) (v V)) Bool
  (and (reachable v) (labelled L v) (= (label L v) (d v))))

; No label is below the true distance.
(define-fun sound ((L Labels)) Bool
  (forall ((v V)) (=> (labelled L v) (and (reachable v) (>= (label L v) (d v))))))

(define-fun only-fell ((before Labels) (after Labels)) Bool
  (forall ((v V))
    (=> (labelled before v) (and (labelled after v) (<= (label after v) (label before v))))))

(define-fun labelled-below ((L Labels) (v V) (b Bound)) Bool
  (and (labelled L v) (below (label L v) b)))

; v is in T(X*).
(define-fun under-complete ((L Labels) (X Vertices) (v V)) Bool
  (exists ((x V)) (and (in x X) (complete L x) (on-path x v))))

; Every incomplete vertex below b is in T(X*).
(define-fun frontier ((L Labels) (b Bound) (X Vertices)) Bool
  (forall ((v V)) (=> (and (nearer v b) (not (complete L v))) (under-complete L X v))))

; The tree and T(X), edge by edge. With no "exists" in it, this is far easier on the provers than
; the definition of T(X).
(lemma tree ()
  (and source-is-root
       (forall ((e Edge)) (tree-edges e))
       (forall ((x V) (v V)) (paths x v))
       (forall ((X Vertices))
         (and (= (T X source) (in source X))
              (forall ((v V)) (ite (reachable v) (=> (in v X) (T X v)) (not (T X v))))
              (forall ((e Edge))
                (=> (tree-edge e) (= (T X (head e)) (or (in (head e) X) (T X (tail e)))))))))
  :by (source-is-root tree-edges paths subtrees))

(lemma spans ((X Vertices)) (forall ((x V) (v V)) (=> (and (in x X) (on-path x v)) (T X v)))
  :by ((subtrees X _)))

; A vertex of T(X) is no nearer than some member of X, and is in T(Y) if that member is.
(lemma subtrees-nest ((X Vertices) (Y Vertices))
  (forall ((v V))
    (=> (T X v)
        (exists ((x V)) (and (in x X) (reachable x) (<= (d x) (d v)) (=> (T Y x) (T Y v))))))
  :by (paths paths-nest subtrees))

; A root of T(X) is a member of X whose parent is not in T(X).
(define-fun is-root ((X Vertices) (y V)) Bool
  (and (in y X) (forall ((e Edge)) (=> (and (tree-edge e) (= (head e) y)) (not (T X (tail e)))))))

(lemma under-root ((X Vertices) (v V))
  (=> (T X v) (exists ((y V)) (and (is-root X y) (on-path y v))))
  :induct (hops v)
  :by ((under-root X (above v)) (last-edges v) tree (subtrees X _)))

(define-fun roots-complete ((L Labels) (X Vertices)) Bool
  (and (=> (in source X) (complete L source))
       (forall ((e Edge))
         (=> (and (tree-edge e) (in (head e) X) (not (T X (tail e)))) (complete L (head e))))))

; If the roots of T(X) are complete, then T(X) = T(X*).
(lemma covered ((L Labels) (X Vertices) (v V))
  (=> (and (roots-complete L X) (T X v)) (under-complete L X v))
  :induct (hops v)
  :by ((covered L X (above v)) (last-edges v) tree))
