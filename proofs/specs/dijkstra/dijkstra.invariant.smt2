; In Dijkstra's algorithm a settled label is the true distance and is final, and vertices settle in
; order of distance. Ties may break in any way. Parallel edges, self loops, zero cycles and vertices
; out of reach are all allowed. As in solvers/classical/dijkstra.hpp, edges into settled vertices
; are relaxed like any other.
;
; claim: dijkstra.invariant
; subject: specification
; axiom: Weights are non-negative reals.
; axiom: True distances are non-negative, zero at the source, and improved by no edge.
; axiom: The vertices within reach form a shortest-path tree.
; axiom: An iteration settles an unsettled vertex of least label, and lowers each label to the
;   least that the edges out of that vertex offer.
; induction: On the iterations, and down the shortest-path tree; Z3 proves each base and step.

(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun tail (Edge) Vertex)
(declare-fun head (Edge) Vertex)
(declare-fun weight (Edge) Real)
(declare-const s Vertex)
(define-fun non-negative () Bool (forall ((e Edge)) (>= (weight e) 0.0)))

; The truth, which the algorithm never sees. (via v) is the tree edge into v.
(declare-fun reachable (Vertex) Bool)
(declare-fun dist (Vertex) Real)
(declare-fun via (Vertex) Edge)
(define-fun true-distances () Bool
  (and (reachable s) (= (dist s) 0.0)
       (forall ((v Vertex)) (=> (reachable v) (>= (dist v) 0.0)))
       (forall ((e Edge))
         (=> (reachable (tail e))
             (and (reachable (head e)) (<= (dist (head e)) (+ (dist (tail e)) (weight e))))))
       (forall ((v Vertex))
         (! (=> (and (reachable v) (distinct v s))
                (and (= (head (via v)) v) (reachable (tail (via v)))
                     (= (dist v) (+ (dist (tail (via v))) (weight (via v))))))
            :pattern ((via v))))))

; The state before and after one iteration. Infinity is the absence of a label.
(declare-datatypes ((Time 0)) (((before) (after))))
(declare-fun settled (Time Vertex) Bool)
(declare-fun labelled (Time Vertex) Bool)
(declare-fun label (Time Vertex) Real)
(define-fun queued ((v Vertex)) Bool (and (labelled before v) (not (settled before v))))
(define-fun at-most ((t Time) (v Vertex) (l Real)) Bool (and (labelled t v) (<= (label t v) l)))

(define-fun start () Bool
  (and (= (label before s) 0.0)
       (forall ((v Vertex)) (and (not (settled before v)) (= (labelled before v) (= v s))))))

; The iteration extracts u. (cause v) is the edge that last lowered v, if any did.
(declare-const u Vertex)
(declare-fun cause (Vertex) Edge)
(define-fun offer ((e Edge)) Real (+ (label before u) (weight e)))
(define-fun unchanged ((v Vertex)) Bool
  (and (= (labelled after v) (labelled before v)) (= (label after v) (label before v))))
(define-fun u-is-least () Bool
  (forall ((v Vertex)) (=> (queued v) (<= (label before u) (label before v)))))
(define-fun settle-u () Bool
  (and (queued u)
       (forall ((v Vertex)) (= (settled after v) (or (settled before v) (= v u))))
       (forall ((e Edge)) (=> (= (tail e) u) (at-most after (head e) (offer e))))
       (forall ((v Vertex))
         (! (or (unchanged v)
                (and (= (tail (cause v)) u) (= (head (cause v)) v)
                     (labelled after v) (= (label after v) (offer (cause v)))
                     (not (at-most before v (label after v)))))
            :pattern ((labelled after v)) :pattern ((label after v))))))

(define-fun exact ((t Time) (v Vertex)) Bool
  (and (labelled t v) (reachable v) (= (label t v) (dist v))))
(define-fun invariant ((t Time)) Bool
  (and (exact t s)
       (forall ((v Vertex)) (=> (labelled t v) (and (reachable v) (>= (label t v) (dist v)))))
       (forall ((v Vertex)) (=> (settled t v) (exact t v)))
       (forall ((e Edge))
         (=> (settled t (tail e)) (at-most t (head e) (+ (dist (tail e)) (weight e)))))))

; The claim, for one iteration. Since u is nearest of all that remain, the order is by distance.
(define-fun ahead ((v Vertex)) Bool (=> (not (settled before v)) (<= (label before u) (dist v))))
(define-fun all-ahead () Bool (forall ((v Vertex)) (=> (reachable v) (ahead v))))
(define-fun final () Bool (forall ((v Vertex)) (=> (settled after v) (unchanged v))))
(define-fun in-order () Bool
  (forall ((v Vertex)) (=> (and (reachable v) (not (settled before v))) (<= (dist u) (dist v)))))
(define-fun all-settled () Bool (forall ((v Vertex)) (=> (reachable v) (settled before v))))

; Induction down the tree: if some vertex fails, one fails whose parent, if any, does not.
(declare-const first-behind Vertex)
(declare-const first-unsettled Vertex)
(define-fun induction () Bool
  (and (or all-ahead
           (and (reachable first-behind) (not (ahead first-behind))
                (or (= first-behind s) (ahead (tail (via first-behind))))))
       (or all-settled
           (and (reachable first-unsettled) (not (settled before first-unsettled))
                (or (= first-unsettled s) (settled before (tail (via first-unsettled))))))))

(define-fun axioms () Bool (and true-distances induction))
(define-fun queue-empty () Bool (forall ((v Vertex)) (not (queued v))))

; ---- Proofs: each query denies a statement, which may be used once that is unsat ----

(push)
(assert (and axioms non-negative))
(echo "proof, expect unsat: The invariant holds at the start.")
(push) (assert (and start (not (invariant before)))) (check-sat) (pop)
(assert (invariant before))
(echo "proof, expect unsat: Once the queue is empty, every vertex within reach is settled.")
(push) (assert (and queue-empty (not all-settled))) (check-sat) (pop)
(assert (and u-is-least settle-u))
(echo "proof, expect unsat: No unsettled vertex is nearer than the extracted label.")
(push) (assert (not all-ahead)) (check-sat) (pop)
(assert all-ahead)
(echo "proof, expect unsat: The extracted label is the true distance.")
(push) (assert (not (exact before u))) (check-sat) (pop)
(assert (exact before u))
(echo "proof, expect unsat: Vertices settle in order of distance.")
(push) (assert (not in-order)) (check-sat) (pop)
(assert in-order)
(echo "proof, expect unsat: A settled label does not change.")
(push) (assert (not final)) (check-sat) (pop)
(assert final)
(echo "proof, expect unsat: An iteration keeps the invariant.")
(push) (assert (not (invariant after))) (check-sat) (pop)
(pop)

; ---- Guards: the same definitions on a concrete graph ----

; s>a:2 s>b:3 b>a:w x>s:0, where x is out of reach.
(declare-const a Vertex) (declare-const b Vertex) (declare-const x Vertex)
(declare-const sa Edge) (declare-const sb Edge) (declare-const ba Edge) (declare-const xs Edge)
(define-fun arc ((e Edge) (from Vertex) (to Vertex) (w Real)) Bool
  (and (= (tail e) from) (= (head e) to) (= (weight e) w)))
(define-fun graph ((w Real) (to-a Real)) Bool
  (and (distinct s a b x) (forall ((v Vertex)) (or (= v s) (= v a) (= v b) (= v x)))
       (forall ((e Edge)) (or (= e sa) (= e sb) (= e ba) (= e xs)))
       (arc sa s a 2.0) (arc sb s b 3.0) (arc ba b a w) (arc xs x s 0.0)
       (= (dist a) to-a) (= (dist b) 3.0) (not (reachable x))))
(define-fun second-iteration () Bool
  (and (invariant before) (settled before s) (queued a) (queued b)
       (= (label before a) 2.0) (= (label before b) 3.0)))
(assert axioms)

(echo "example, expect sat: The premises hold at the start, on a graph with a zero edge and a vertex out of reach.")
(push) (assert (and (graph 0.0 2.0) non-negative start u-is-least settle-u)) (check-sat) (pop)
(echo "example, expect sat: They hold in its second iteration.")
(push)
(assert (and (graph 0.0 2.0) non-negative second-iteration u-is-least settle-u))
(check-sat) (pop)
(echo "example, expect sat: They hold at its end.")
(push) (assert (and (graph 0.0 2.0) non-negative (invariant before) queue-empty)) (check-sat) (pop)

(echo "weakening, expect sat: With a negative weight, a vertex settles with a wrong label.")
(push)
(assert (and (graph (- 2.0) 1.0) second-iteration u-is-least settle-u (not (exact before u))))
(check-sat) (pop)
(echo "weakening, expect sat: If any queued vertex may be extracted, the order breaks.")
(push)
(assert (and (graph 0.0 2.0) non-negative second-iteration settle-u (not in-order)))
(check-sat) (pop)
