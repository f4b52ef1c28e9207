; The inductive step of Lemma 7 of Duan, Mao, Shu and Yin, FOCS 2023: all three parts, for any R.
;
; This file names no claim, so it gives no verdict. Z3 sees a summary of what the loops of
; Algorithm 1 achieve, and that the loops meet the summary is argued in the comments, not proved.
;
; axiom: The graph is undirected, with real weights. Its vertices are those of the source's
;   component, as the paper assumes a connected graph.
; axiom: Distance is symmetric, zero from a vertex to itself, obeys the triangle inequality, and is
;   at most the weight of an edge.
; axiom: Distances are non-negative, and the graph has a shortest-path tree.
; axiom: R holds s, b(y) is a member of R that is nearest to y, and b(u) = u within R.
; axiom: Steps 1 and 2 meet their summaries.
; induction: On the iterations, on the calls of Relax within a step, and down the shortest-path
;   tree.

(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun weight (Edge) Real)
(declare-fun joins (Edge Vertex Vertex) Bool)

(declare-fun dist (Vertex Vertex) Real)
(define-fun metric () Bool
  (and (forall ((p Vertex)) (= (dist p p) 0.0))
       (forall ((p Vertex) (q Vertex)) (= (dist p q) (dist q p)))
       (forall ((p Vertex) (q Vertex) (r Vertex))
         (! (<= (dist p r) (+ (dist p q) (dist q r))) :pattern ((dist p q) (dist q r))))
       (forall ((e Edge) (p Vertex) (q Vertex))
         (! (=> (joins e p q) (<= (dist p q) (weight e))) :pattern ((joins e p q))))))

(declare-fun R (Vertex) Bool)
(declare-fun b (Vertex) Vertex)
(define-fun nearest () Bool
  (forall ((p Vertex) (r Vertex))
    (! (=> (R r) (<= (dist (b p) p) (dist r p))) :pattern ((b p) (R r)))))
(define-fun bundled () Bool (forall ((p Vertex)) (! (R (b p)) :pattern ((b p)))))
(define-fun radius ((p Vertex)) Real (dist p (b p)))
; The paper defines no ball for a member of R; by this formula it is empty.
(define-fun in-ball ((z Vertex) (p Vertex)) Bool (< (dist p z) (radius p)))
(define-fun near ((z Vertex) (p Vertex)) Bool (or (= z p) (in-ball z p)))

; (via z) is the edge into z from (parent z) in a shortest-path tree.
(declare-const s Vertex)
(declare-fun parent (Vertex) Vertex)
(declare-fun via (Vertex) Edge)
(define-fun tree () Bool
  (and (forall ((p Vertex) (q Vertex)) (>= (dist p q) 0.0))
       (forall ((z Vertex))
         (! (=> (distinct z s)
                (and (joins (via z) (parent z) z)
                     (= (dist s z) (+ (dist s (parent z)) (weight (via z))))))
            :pattern ((parent z))))))
(define-fun roots () Bool (and (R s) (forall ((r Vertex)) (=> (R r) (= (b r) r)))))

; The labels at line 5, after Step 1 and after Step 2. Infinity is the absence of a label.
(declare-datatypes ((Time 0)) (((t0) (t1) (t2))))
(declare-fun labelled (Time Vertex) Bool)
(declare-fun d (Time Vertex) Real)
(define-fun at-most ((t Time) (z Vertex) (l Real)) Bool (and (labelled t z) (<= (d t z) l)))
(define-fun exact ((t Time) (z Vertex)) Bool (and (labelled t z) (= (d t z) (dist s z))))

; The iteration extracts u. A vertex is done once its bundle has had its iteration.
(declare-fun popped (Vertex) Bool)
(declare-const u Vertex)
(define-fun in-heap ((r Vertex)) Bool (and (R r) (not (popped r))))
(define-fun done ((t Time) (z Vertex)) Bool (or (popped (b z)) (and (= t t2) (= (b z) u))))
(define-fun extract-min () Bool
  (and (in-heap u)
       (forall ((r Vertex)) (=> (and (in-heap r) (labelled t0 r)) (at-most t0 u (d t0 r))))))

; ---- The summary of Algorithm 1 ----

; Each call of Relax only lowers labels, to the length of some walk (Observation 2), and passes the
; change on to b(z) (Step 3).
(define-fun sound ((t Time)) Bool
  (forall ((z Vertex))
    (! (=> (labelled t z) (and (>= (d t z) (dist s z)) (at-most t (b z) (+ (d t z) (radius z)))))
       :pattern ((labelled t z)))))
(define-fun relaxes ((earlier Time) (later Time)) Bool
  (and (sound later)
       (forall ((z Vertex)) (=> (labelled earlier z) (at-most later z (d earlier z))))))

; As labels only fall, Relax(z, d(x) + c) leaves z at most c above the label that x had when the
; step began. Line 9 is left out, since the proof does not need it.
(define-fun offers ((earlier Time) (x Vertex) (c Real) (later Time) (z Vertex)) Bool
  (=> (labelled earlier x) (at-most later z (+ (d earlier x) c))))
(define-fun line-7 () Bool (forall ((z Vertex)) (=> (= (b z) u) (offers t0 u (dist u z) t1 z))))
(define-fun line-12 () Bool
  (forall ((z Vertex) (e Edge) (z1 Vertex) (z2 Vertex))
    (! (=> (and (= (b z) u) (near z2 z) (joins e z1 z2))
           (offers t0 z1 (+ (weight e) (dist z2 z)) t1 z))
       :pattern ((joins e z1 z2) (dist z2 z)))))
(define-fun lines-15-and-17 () Bool
  (forall ((e Edge) (x Vertex) (y Vertex) (z1 Vertex))
    (! (=> (and (= (b x) u) (joins e x y) (near z1 y))
           (offers t1 x (+ (weight e) (dist y z1)) t2 z1))
       :pattern ((joins e x y) (dist y z1)))))
(define-fun all-but-line-12 () Bool
  (and extract-min (relaxes t0 t1) line-7 (relaxes t1 t2) lines-15-and-17))

; ---- The induction hypothesis: Lemma 7.3 for earlier bundles, and what their Step 2 left ----

(define-fun spread ((t Time)) Bool
  (forall ((e Edge) (x Vertex) (y Vertex) (z Vertex))
    (! (=> (and (done t x) (joins e x y) (near z y))
           (at-most t z (+ (dist s x) (weight e) (dist y z))))
       :pattern ((joins e x y) (dist y z)))))
(define-fun invariant ((t Time)) Bool
  (and (exact t s) (sound t) (spread t) (forall ((z Vertex)) (=> (done t z) (exact t z)))))
(define-fun start () Bool
  (and (= (d t0 s) 0.0) (forall ((z Vertex)) (and (not (popped z)) (= (labelled t0 z) (= z s))))))

; ---- Lemma 7, for any member v of Bundle(u) ----

(declare-const v Vertex)
(define-fun part-1 () Bool (exact t0 u))
(define-fun part-2 () Bool
  (forall ((r Vertex)) (=> (and (in-heap r) (labelled t2 r)) (>= (d t2 r) (d t2 u)))))
(define-fun part-3 () Bool (=> (= (b v) u) (exact t1 v)))

; Two inductions down the tree: if some vertex fails, one fails whose parent, if any, does not.
(define-fun ahead ((z Vertex)) Bool (or (done t0 z) (at-most t0 u (+ (dist s z) (radius z)))))
(define-fun all-ahead () Bool (forall ((z Vertex)) (! (ahead z) :pattern ((dist s z)))))
(declare-const first-behind Vertex)

; While v is wrong, a shortest path to it that leaves the done vertices at y stays near y, and never
; comes near v.
(define-fun on-the-way ((z Vertex)) Bool (= (+ (dist s z) (dist z v)) (dist s v)))
(define-fun trapped ((z Vertex)) Bool
  (=> (and (on-the-way z) (not (done t0 z)))
      (and (not (near z v))
           (exists ((e Edge) (x Vertex) (y Vertex))
             (and (done t0 x) (not (done t0 y)) (joins e x y) (near z y)
                  (= (+ (dist s x) (weight e) (dist y z)) (dist s z)))))))
(declare-const first-free Vertex)

(define-fun induction () Bool
  (and (or all-ahead
           (and (not (ahead first-behind)) (or (= first-behind s) (ahead (parent first-behind)))))
       (or (trapped v)
           (and (not (trapped first-free)) (or (= first-free s) (trapped (parent first-free)))))))

(define-fun axioms () Bool (and metric bundled nearest roots tree induction))

; ---- Proofs: each query denies a statement, which may be used once that is unsat ----

(push)
(assert axioms)
(echo "proof, expect unsat: The hypothesis holds at the start.")
(push) (assert (and start (not (invariant t0)))) (check-sat) (pop)
(assert (and (invariant t0) all-but-line-12 line-12))
(echo "proof, expect unsat: No bundle still in the heap can be reached below the extracted label.")
(push) (assert (not all-ahead)) (check-sat) (pop)
(assert all-ahead)
(echo "proof, expect unsat: Part 1: the extracted vertex has its true distance.")
(push) (assert (not part-1)) (check-sat) (pop)
(assert part-1)
(echo "proof, expect unsat: Part 2: afterwards no key in the heap is below the extracted one.")
(push) (assert (not part-2)) (check-sat) (pop)
(echo "proof, expect unsat: Part 3: after Step 1 the bundle has its true distances.")
(push) (assert (not part-3)) (check-sat) (pop)
; Nothing was assumed of v, so part 3 holds for every vertex.
(assert (forall ((z Vertex)) (=> (= (b z) u) (exact t1 z))))
(echo "proof, expect unsat: The hypothesis holds for the next iteration.")
(push) (assert (not (invariant t2))) (check-sat) (pop)
(pop)

; ---- Guards: the same definitions on a concrete graph ----

; s -3- y -2- v -2- u -4- s and y -1- r, with R = {s, u, r}, as u is extracted after s.
(declare-const y Vertex) (declare-const r Vertex)
(declare-const vu Edge)
(define-fun link ((e Edge) (p Vertex) (q Vertex) (w Real)) Bool
  (and (= (weight e) w)
       (forall ((i Vertex) (j Vertex))
         (= (joins e i j) (or (and (= i p) (= j q)) (and (= i q) (= j p)))))))
(define-fun row ((p Vertex) (to-s Real) (to-y Real) (to-v Real) (to-u Real) (to-r Real)) Bool
  (and (= (dist p s) to-s) (= (dist p y) to-y) (= (dist p v) to-v) (= (dist p u) to-u)
       (= (dist p r) to-r)))
(assert (and (distinct s y v u r)
             (forall ((p Vertex)) (or (= p s) (= p y) (= p v) (= p u) (= p r)))
             (forall ((e Edge))
               (or (= e (via y)) (= e (via v)) (= e (via u)) (= e (via r)) (= e vu)))
             (link (via y) s y 3.0) (link (via v) y v 2.0) (link (via u) s u 4.0)
             (link (via r) y r 1.0) (link vu v u 2.0)
             (row s 0.0 3.0 5.0 4.0 4.0) (row y 3.0 0.0 2.0 4.0 1.0) (row v 5.0 2.0 0.0 2.0 3.0)
             (row u 4.0 4.0 2.0 0.0 5.0) (row r 4.0 1.0 3.0 5.0 0.0)
             (forall ((p Vertex)) (and (= (R p) (distinct p y v)) (= (popped p) (= p s))))
             (= (b y) r) (= (b v) u) (not (labelled t0 v))))
(assert (and axioms (invariant t0) all-but-line-12))

(echo "example, expect sat: The premises hold on five vertices, where the path to v crosses a bundle still in the heap.")
(push) (assert line-12) (check-sat) (pop)
(echo "weakening, expect sat: Without line 12, part 3 fails.")
(push) (assert (and (= (d t1 v) 6.0) (not part-3))) (check-sat) (pop)
