; Remark III.6 of Wilson and Zwick, FOCS 2013. To verify a shortest-path tree it suffices to check
; the tree edges, those with c[u, v] < 2(M - d[u]) and those with c[u, v] < 2(d[v] - M), for any M.
; The check on a tree edge is that it gives its head's label, as Section III defines d.
;
; claim: fb.remark-III.6
; subject: specification
; axiom: The empty walk at the source has length 0, and an edge extends a walk by its weight.
; axiom: The tree under test is rooted at the source and spans the labelled vertices.
; induction: On the edges of a walk, and down the tree; Z3 proves each base and step.

(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun tail (Edge) Vertex)
(declare-fun head (Edge) Vertex)
(declare-fun weight (Edge) Real)
(declare-const M Real)

; Infinity is the absence of a label. The paper's graphs are complete, and have no such vertex.
(declare-fun labelled (Vertex) Bool)
(declare-fun d (Vertex) Real)
(define-fun satisfied ((e Edge)) Bool
  (=> (labelled (tail e)) (and (labelled (head e)) (>= (weight e) (- (d (head e)) (d (tail e)))))))
(define-fun all-satisfied () Bool (forall ((e Edge)) (satisfied e)))
(define-fun out-limit ((e Edge)) Real (* 2.0 (- M (d (tail e)))))
(define-fun in-limit ((e Edge)) Real (* 2.0 (- (d (head e)) M)))
(define-fun in-pertinent ((e Edge)) Bool (or (not (labelled (head e))) (< (weight e) (in-limit e))))
(define-fun strictly-out ((e Edge)) Bool (and (labelled (tail e)) (< (weight e) (out-limit e))))

(declare-const s Vertex)
; (walk v l): some walk from s to v has length l.
(declare-fun walk (Vertex Real) Bool)
(define-fun walks () Bool
  (and (walk s 0.0)
       (forall ((e Edge) (l Real))
         (=> (walk (tail e) l) (walk (head e) (+ l (weight e)))))))

; (via v) is the tree edge into v, and (tree-length v) the length of the tree's path to v.
(declare-fun via (Vertex) Edge)
(declare-fun tree-length (Vertex) Real)
(define-fun has-parent ((v Vertex)) Bool (and (labelled v) (distinct v s)))
(define-fun tree () Bool
  (and (labelled s) (= (tree-length s) 0.0)
       (forall ((v Vertex))
         (! (=> (has-parent v)
                (and (= (head (via v)) v) (labelled (tail (via v)))
                     (= (tree-length v) (+ (tree-length (tail (via v))) (weight (via v))))))
            :pattern ((via v))))))

; The three checks.
(define-fun tree-check () Bool
  (and (= (d s) 0.0)
       (forall ((v Vertex))
         (! (=> (has-parent v) (= (d v) (+ (d (tail (via v))) (weight (via v)))))
            :pattern ((via v))))))
(define-fun forward-scan () Bool (forall ((e Edge)) (=> (strictly-out e) (satisfied e))))
(define-fun backward-scan () Bool (forall ((e Edge)) (=> (in-pertinent e) (satisfied e))))
(define-fun checks () Bool (and tree-check forward-scan backward-scan))

; A shortest-path tree: each label is the length of the tree's path, and no walk is shorter.
(define-fun genuine ((v Vertex)) Bool (and (= (d v) (tree-length v)) (walk v (d v))))
(define-fun attained () Bool (forall ((v Vertex)) (=> (labelled v) (genuine v))))
(define-fun bounded ((v Vertex) (l Real)) Bool (and (labelled v) (<= (d v) l)))
(define-fun least () Bool (forall ((v Vertex) (l Real)) (=> (walk v l) (bounded v l))))
(define-fun shortest-path-tree () Bool (and attained least))

(define-fun induction-bounded () Bool
  (=> (and (bounded s 0.0)
           (forall ((e Edge) (l Real))
             (=> (and (walk (tail e) l) (bounded (tail e) l))
                 (bounded (head e) (+ l (weight e))))))
      (forall ((v Vertex) (l Real)) (=> (walk v l) (bounded v l)))))
; Induction down the tree: if some vertex fails, one fails whose parent, if any, does not.
(declare-const first Vertex)
(define-fun induction-genuine () Bool
  (or attained
      (and (labelled first) (not (genuine first)) (or (= first s) (genuine (tail (via first)))))))

(define-fun axioms () Bool (and walks tree induction-bounded induction-genuine))

; ---- Proofs: each query denies a statement, which may be used once that is unsat ----

(push)
(assert (and axioms checks))
(echo "proof, expect unsat: If the checks pass, every edge is satisfied.")
(push) (assert (not all-satisfied)) (check-sat) (pop)
(assert all-satisfied)
(echo "proof, expect unsat: If the checks pass, the tree is a shortest-path tree.")
(push) (assert (not shortest-path-tree)) (check-sat) (pop)
(pop)

; ---- Guards: the same definitions on a concrete graph ----

; s>a:2 a>b:2 s>b:w, with the tree s -> a -> b.
(declare-const a Vertex) (declare-const b Vertex)
(declare-const sa Edge) (declare-const ab Edge) (declare-const sb Edge)
(define-fun arc ((e Edge) (from Vertex) (to Vertex) (w Real)) Bool
  (and (= (tail e) from) (= (head e) to) (= (weight e) w)))
(define-fun graph ((w Real)) Bool
  (and (distinct s a b) (forall ((v Vertex)) (and (or (= v s) (= v a) (= v b)) (labelled v)))
       (forall ((e Edge)) (or (= e sa) (= e ab) (= e sb)))
       (arc sa s a 2.0) (arc ab a b 2.0) (arc sb s b w) (= (via a) sa) (= (via b) ab)
       (forall ((v Vertex) (l Real))
         (= (walk v l) (or (and (= v s) (= l 0.0)) (and (= v a) (= l 2.0))
                           (and (= v b) (or (= l 4.0) (= l w))))))))
(assert axioms)

(echo "example, expect sat: The axioms hold and the checks pass on a triangle with an edge exactly at both limits.")
(push) (assert (and (graph 4.0) (= M 2.0) checks)) (check-sat) (pop)

(echo "weakening, expect sat: Without the tree edges, a wrong tree passes with labels that are too low.")
(push)
(assert (and (graph 3.0) (= (d s) 0.0) forward-scan backward-scan (< (d b) 3.0)))
(assert (not shortest-path-tree))
(check-sat) (pop)
(echo "weakening, expect sat: Without the backward scan, a wrong tree passes.")
(push)
(assert (and (graph 3.0) tree-check forward-scan (not shortest-path-tree)))
(check-sat) (pop)
(echo "weakening, expect sat: Without the forward scan, a wrong tree passes.")
(push)
(assert (and (graph 3.0) tree-check backward-scan (not shortest-path-tree)))
(check-sat) (pop)
