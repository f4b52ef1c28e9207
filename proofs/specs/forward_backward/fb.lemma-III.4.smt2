; Lemma III.4 of Wilson and Zwick, FOCS 2013. If c[u, v] >= d[v] - d[u] for every pertinent edge
; (Definition III.2), then it is so for every edge. This holds for any labels d and any threshold M.
;
; claim: fb.lemma-III.4
; subject: specification
; axiom: Weights, finite labels and the threshold are any reals.
; induction: None.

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
(define-fun out-pertinent ((e Edge)) Bool (and (labelled (tail e)) (<= (weight e) (out-limit e))))

(define-fun forward-scan () Bool (forall ((e Edge)) (=> (out-pertinent e) (satisfied e))))
(define-fun backward-scan () Bool (forall ((e Edge)) (=> (in-pertinent e) (satisfied e))))
(define-fun premises () Bool (and forward-scan backward-scan))

; ---- Proof: the query denies the statement ----

(echo "proof, expect unsat: If the pertinent edges are satisfied, all are.")
(push) (assert (and premises (not all-satisfied))) (check-sat) (pop)

; ---- Guards: the same definitions on a concrete graph ----

; s>a:2 a>b:2 s>b:w
(declare-const s Vertex) (declare-const a Vertex) (declare-const b Vertex)
(declare-const sa Edge) (declare-const ab Edge) (declare-const sb Edge)
(define-fun arc ((e Edge) (from Vertex) (to Vertex) (w Real)) Bool
  (and (= (tail e) from) (= (head e) to) (= (weight e) w)))
(define-fun graph ((w Real)) Bool
  (and (distinct s a b) (forall ((v Vertex)) (and (or (= v s) (= v a) (= v b)) (labelled v)))
       (forall ((e Edge)) (or (= e sa) (= e ab) (= e sb)))
       (arc sa s a 2.0) (arc ab a b 2.0) (arc sb s b w) (= (d s) 0.0) (= (d a) 2.0) (= (d b) 4.0)))

(echo "example, expect sat: The premises hold on a triangle with an edge of each kind and one that is not pertinent.")
(push)
(assert (and (graph 5.0) (= M 2.0) premises (out-pertinent sa) (in-pertinent ab)))
(assert (not (or (out-pertinent sb) (in-pertinent sb))))
(check-sat) (pop)

(echo "weakening, expect sat: The forward scan alone misses a shorter edge.")
(push) (assert (and (graph 3.0) forward-scan (not all-satisfied))) (check-sat) (pop)
(echo "weakening, expect sat: The backward scan alone misses a shorter edge.")
(push) (assert (and (graph 3.0) backward-scan (not all-satisfied))) (check-sat) (pop)
(echo "weakening, expect sat: Without the factor 2, both scans miss a shorter edge.")
(push)
(assert (and (graph 3.0) (not all-satisfied)))
(assert (forall ((e Edge))
  (=> (or (<= (weight e) (- M (d (tail e)))) (< (weight e) (- (d (head e)) M))) (satisfied e))))
(check-sat) (pop)
