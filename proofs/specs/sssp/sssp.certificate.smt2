; The all-edges checker (check_distances in oracles/certificate.hpp) accepts a labelling exactly
; when it is the distance function. Parallel edges, self loops, zero cycles and vertices out of
; reach are all allowed.
;
; claim: sssp.certificate
; subject: specification
; axiom: Weights are non-negative reals.
; axiom: The empty walk at the source has length 0, and an edge extends a walk by its weight.
; axiom: The checker's search reaches the source, and the head of a tight edge whose tail it
;   reaches.
; induction: On the edges of a walk, and on the steps of the search; Z3 proves each base and step.

(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun tail (Edge) Vertex)
(declare-fun head (Edge) Vertex)
(declare-fun weight (Edge) Real)
(declare-const s Vertex)
(define-fun non-negative () Bool (forall ((e Edge)) (>= (weight e) 0.0)))

; (walk v l): some walk from s to v has length l.
(declare-fun walk (Vertex Real) Bool)
(define-fun walks () Bool
  (and (walk s 0.0)
       (forall ((e Edge) (l Real))
         (=> (walk (tail e) l) (walk (head e) (+ l (weight e)))))))

; Any labelling. Infinity is the absence of a label.
(declare-fun labelled (Vertex) Bool)
(declare-fun label (Vertex) Real)

; The distance function, as sssp.postcondition.smt2 defines it.
(define-fun bounded ((v Vertex) (l Real)) Bool (and (labelled v) (<= (label v) l)))
(define-fun least () Bool (forall ((v Vertex) (l Real)) (=> (walk v l) (bounded v l))))
(define-fun attained () Bool (forall ((v Vertex)) (=> (labelled v) (walk v (label v)))))
(define-fun distances () Bool (and least attained))

; The checker searches from s along tight edges, and tests each edge out of a vertex it reaches.
(declare-fun reached (Vertex) Bool)
(define-fun tight ((e Edge)) Bool
  (and (labelled (tail e)) (labelled (head e))
       (= (label (head e)) (+ (label (tail e)) (weight e)))))
(define-fun search () Bool
  (and (reached s) (forall ((e Edge)) (=> (and (reached (tail e)) (tight e)) (reached (head e))))))
(define-fun relaxed ((e Edge)) Bool (bounded (head e) (+ (label (tail e)) (weight e))))
(define-fun source-zero () Bool (and (labelled s) (= (label s) 0.0)))
(define-fun no-shorter-edge () Bool (forall ((e Edge)) (=> (reached (tail e)) (relaxed e))))
(define-fun all-reached () Bool (forall ((v Vertex)) (=> (labelled v) (reached v))))
(define-fun accepts () Bool (and source-zero no-shorter-edge all-reached))

; Induction on walks, for three properties of a walk's end and length.
(define-fun induction-bounded () Bool
  (=> (and (bounded s 0.0)
           (forall ((e Edge) (l Real))
             (=> (and (walk (tail e) l) (bounded (tail e) l))
                 (bounded (head e) (+ l (weight e))))))
      (forall ((v Vertex) (l Real)) (=> (walk v l) (bounded v l)))))
(define-fun unsigned ((v Vertex) (l Real)) Bool (>= l 0.0))
(define-fun induction-unsigned () Bool
  (=> (and (unsigned s 0.0)
           (forall ((e Edge) (l Real))
             (=> (and (walk (tail e) l) (unsigned (tail e) l))
                 (unsigned (head e) (+ l (weight e))))))
      (forall ((v Vertex) (l Real)) (=> (walk v l) (unsigned v l)))))
(define-fun found ((v Vertex) (l Real)) Bool (=> (= (label v) l) (reached v)))
(define-fun induction-found () Bool
  (=> (and (found s 0.0)
           (forall ((e Edge) (l Real))
             (=> (and (walk (tail e) l) (found (tail e) l))
                 (found (head e) (+ l (weight e))))))
      (forall ((v Vertex) (l Real)) (=> (walk v l) (found v l)))))

; Induction on the search.
(define-fun genuine ((v Vertex)) Bool (and (labelled v) (walk v (label v))))
(define-fun induction-genuine () Bool
  (=> (and (genuine s)
           (forall ((e Edge)) (=> (and (genuine (tail e)) (tight e)) (genuine (head e)))))
      (forall ((v Vertex)) (=> (reached v) (genuine v)))))

(define-fun axioms () Bool
  (and non-negative walks search
       induction-bounded induction-unsigned induction-found induction-genuine))

; ---- Proofs: each query denies a statement, which may be used once that is unsat ----

(push)
(assert axioms)
(echo "proof, expect unsat: An accepted labelling is the distance function.")
(push) (assert (and accepts (not distances))) (check-sat) (pop)
(assert distances)
(echo "proof, expect unsat: The distance function is zero at the source.")
(push) (assert (not source-zero)) (check-sat) (pop)
(assert source-zero)
(echo "proof, expect unsat: No edge improves on the distance function.")
(push) (assert (not no-shorter-edge)) (check-sat) (pop)
(assert no-shorter-edge)
(echo "proof, expect unsat: The distance function is accepted.")
(push) (assert (not accepts)) (check-sat) (pop)
(pop)

; ---- Guards: the same definitions on a concrete graph ----
; macro-finder substitutes the functions that the graph fixes; without it Z3 finds no model.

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
(define-fun labels ((at-s Real) (at-a Real) (at-b Real)) Bool
  (and (forall ((v Vertex)) (= (labelled v) (distinct v x)))
       (forall ((v Vertex)) (= (label v) (ite (= v s) at-s (ite (= v a) at-a at-b))))))
(define-fun reaches ((a-and-b Bool)) Bool
  (forall ((v Vertex)) (= (reached v) (or (= v s) (and a-and-b (distinct v x))))))
(assert axioms)

(echo "example, expect sat: The axioms hold, and the distances are accepted, on a graph with a zero cycle and a vertex out of reach.")
(push)
(assert (and (labels 0.0 2.0 2.0) (reaches true) accepts distances))
(check-sat-using (then macro-finder smt)) (pop)

(echo "weakening, expect sat: If one tight edge into each vertex is enough, a zero cycle vouches for wrong labels.")
(push)
(assert (and (labels 0.0 1.0 1.0) (reaches false) source-zero (not distances)))
(assert (forall ((e Edge)) (=> (labelled (tail e)) (relaxed e))))
(assert (forall ((v Vertex))
  (=> (and (labelled v) (distinct v s)) (exists ((e Edge)) (and (= (head e) v) (tight e))))))
(check-sat-using (then macro-finder smt)) (pop)

(echo "weakening, expect sat: Without the test of every edge, a longer route is accepted.")
(push)
(assert (and (labels 0.0 3.0 3.0) (reaches true) source-zero all-reached (not distances)))
(check-sat-using (then macro-finder smt)) (pop)
