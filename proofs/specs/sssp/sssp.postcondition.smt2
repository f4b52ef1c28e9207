; What a right answer to the single-source shortest-path problem is: a label for exactly the
; vertices that a walk from s reaches, equal to the least length of such a walk, and a tree of
; parents that realises the labels.
;
; claim: sssp.certificate
; subject: postcondition
; statement: The postcondition determines the distances uniquely, and its parents spell out a
;   shortest path to every vertex within reach.
; axiom: The empty walk at the source has length 0, and an edge extends a walk by its weight.
; axiom: A tree path is a walk that enters each vertex by its parent edge.
; induction: On the depth of a vertex in the tree; Z3 proves the step.

(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun tail (Edge) Vertex)
(declare-fun head (Edge) Vertex)
(declare-fun weight (Edge) Real)
(declare-const s Vertex)

; (walk v l): some walk from s to v has length l.
(declare-fun walk (Vertex Real) Bool)
(define-fun walks () Bool
  (and (walk s 0.0)
       (forall ((e Edge) (l Real))
         (=> (walk (tail e) l) (walk (head e) (+ l (weight e)))))))

; An answer. Infinity is the absence of a label.
(declare-sort Answer 0)
(declare-fun labelled (Answer Vertex) Bool)
(declare-fun label (Answer Vertex) Real)
(declare-fun parent-edge (Answer Vertex) Edge)
(declare-fun depth (Answer Vertex) Int)
(define-fun parent ((r Answer) (v Vertex)) Vertex (tail (parent-edge r v)))
(define-fun has-parent ((r Answer) (v Vertex)) Bool (and (labelled r v) (distinct v s)))

; ---- The postcondition ----

; No walk beats a label, or ends at a vertex without one.
(define-fun least ((r Answer)) Bool
  (forall ((v Vertex) (l Real)) (=> (walk v l) (and (labelled r v) (<= (label r v) l)))))
; Each label is the length of a walk.
(define-fun attained ((r Answer)) Bool
  (forall ((v Vertex)) (=> (labelled r v) (walk v (label r v)))))
; The source has the label 0, and each other label comes from the parent's.
(define-fun tight-parents ((r Answer)) Bool
  (and (= (label r s) 0.0)
       (forall ((v Vertex))
         (! (=> (has-parent r v)
                (and (= (head (parent-edge r v)) v) (labelled r (parent r v))
                     (= (label r v) (+ (label r (parent r v)) (weight (parent-edge r v))))))
            :pattern ((parent-edge r v))))))
; Parents form no cycle.
(define-fun rooted ((r Answer)) Bool
  (forall ((v Vertex))
    (! (=> (has-parent r v)
           (and (<= 0 (depth r (parent r v))) (< (depth r (parent r v)) (depth r v))))
       :pattern ((parent-edge r v)))))
(define-fun right ((r Answer)) Bool (and (least r) (attained r) (tight-parents r) (rooted r)))

; ---- What follows from it, for any two answers ----

(declare-const one Answer)
(declare-const other Answer)
(define-fun same-distances () Bool
  (forall ((v Vertex))
    (and (= (labelled one v) (labelled other v))
         (=> (labelled one v) (= (label one v) (label other v))))))

; (tree-path v l): the parents of the first answer lead from v back to s, over a length of l.
(declare-fun tree-path (Vertex Real) Bool)
(define-fun tree-paths () Bool
  (and (tree-path s 0.0)
       (forall ((v Vertex) (l Real))
         (=> (and (has-parent one v) (tree-path (parent one v) l))
             (tree-path v (+ l (weight (parent-edge one v))))))))
(define-fun spelt-out ((v Vertex)) Bool (=> (labelled one v) (tree-path v (label one v))))
(define-fun all-spelt-out () Bool (forall ((v Vertex)) (spelt-out v)))

; Induction on depth: if some vertex fails, one fails whose parent, if it is shallower, does not.
(declare-const first Vertex)
(define-fun induction () Bool
  (or all-spelt-out
      (and (not (spelt-out first))
           (=> (and (<= 0 (depth one (parent one first)))
                    (< (depth one (parent one first)) (depth one first)))
               (spelt-out (parent one first))))))

(define-fun axioms () Bool (and walks tree-paths induction))

; ---- Proofs: each query denies a statement ----

(push)
(assert (and axioms (right one)))
(echo "proof, expect unsat: Two right answers have the same distances.")
(push) (assert (and (right other) (not same-distances))) (check-sat) (pop)
(echo "proof, expect unsat: The parents of a right answer give a path of each label's length.")
(push) (assert (not all-spelt-out)) (check-sat) (pop)
(pop)

; ---- Guards: the same definitions on a concrete graph ----

; s>a:2 a>b:0 b>a:0 s>b:3 x>s:1 has a zero cycle, a longer route, and x out of reach.
(declare-const a Vertex) (declare-const b Vertex) (declare-const x Vertex)
(declare-const sa Edge) (declare-const ab Edge) (declare-const ba Edge)
(declare-const sb Edge) (declare-const xs Edge)
(define-fun arc ((e Edge) (from Vertex) (to Vertex) (w Real)) Bool
  (and (= (tail e) from) (= (head e) to) (= (weight e) w)))
(assert (and (distinct s a b x) (forall ((v Vertex)) (or (= v s) (= v a) (= v b) (= v x)))
             (forall ((e Edge)) (or (= e sa) (= e ab) (= e ba) (= e sb) (= e xs)))
             (arc sa s a 2.0) (arc ab a b 0.0) (arc ba b a 0.0) (arc sb s b 3.0) (arc xs x s 1.0)))
(assert (forall ((v Vertex) (l Real))
  (= (walk v l) (or (and (= v s) (= l 0.0)) (and (or (= v a) (= v b)) (or (= l 2.0) (= l 3.0)))))))
(assert (forall ((r Answer)) (or (= r one) (= r other))))
(define-fun tree-paths-are ((to-a-and-b Bool)) Bool
  (forall ((v Vertex) (l Real))
    (= (tree-path v l)
       (or (and (= v s) (= l 0.0)) (and to-a-and-b (or (= v a) (= v b)) (= l 2.0))))))
(assert axioms)

(echo "example, expect sat: The axioms hold, and right answers exist, on a graph with a zero cycle and a vertex out of reach.")
(push) (assert (and (tree-paths-are true) (right one) (right other))) (check-sat) (pop)

(echo "weakening, expect sat: If a label need not be the length of a walk, the distances are not unique.")
(push)
(assert (and (tree-paths-are true) (right one) (least other) (not same-distances)))
(check-sat) (pop)

(echo "weakening, expect sat: If a label need not be least, the distances are not unique.")
(push)
(assert (and (tree-paths-are true) (right one) (not same-distances)))
(assert (and (attained other) (tight-parents other) (rooted other)))
(check-sat) (pop)

(echo "weakening, expect sat: If parents may form a cycle, tight parents need not lead to the source.")
(push)
(assert (and (tree-paths-are false) (least one) (attained one) (tight-parents one)))
(assert (not all-spelt-out))
(check-sat) (pop)
