; Remark III.3 of Wilson and Zwick, FOCS 2013. For any threshold M, every edge of the shortest-path
; tree is out-pertinent or in-pertinent (Definition III.2), and no edge at all is both.
;
; claim: fb.remark-III.3
; subject: specification
; axiom: No edge improves on the true distances.
; axiom: Along a tree edge the distance grows by the edge's weight.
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

(declare-fun in-tree (Edge) Bool)
(define-fun tight-tree () Bool
  (forall ((e Edge))
    (=> (in-tree e)
        (and (labelled (tail e)) (labelled (head e))
             (= (d (head e)) (+ (d (tail e)) (weight e)))))))
(define-fun axioms () Bool (and all-satisfied tight-tree))

; Any edge.
(declare-const edge Edge)

; ---- Proofs: each query denies a statement ----

(echo "proof, expect unsat: A tree edge is pertinent in exactly one direction.")
(push)
(assert (and axioms (in-tree edge) (not (xor (out-pertinent edge) (in-pertinent edge)))))
(check-sat) (pop)
(echo "proof, expect unsat: No edge is pertinent in both directions.")
(push) (assert (and axioms (out-pertinent edge) (in-pertinent edge))) (check-sat) (pop)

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
(assert (and (graph 5.0) (in-tree sa) (in-tree ab) (not (in-tree sb)) axioms))

(echo "example, expect sat: The axioms hold on a triangle whose tree has an edge of each kind.")
(push) (assert (and (= M 2.0) (out-pertinent sa) (in-pertinent ab))) (check-sat) (pop)

(echo "weakening, expect sat: If both inequalities are strict, a tree edge can be neither.")
(push)
(assert (and (in-tree edge) (not (< (weight edge) (out-limit edge))) (not (in-pertinent edge))))
(check-sat) (pop)
(echo "weakening, expect sat: If neither inequality is strict, a tree edge can be both.")
(push)
(assert (and (in-tree edge) (out-pertinent edge) (<= (weight edge) (in-limit edge))))
(check-sat) (pop)
