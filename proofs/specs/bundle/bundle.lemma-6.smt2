; Lemma 6 of Duan, Mao, Shu and Yin, FOCS 2023. Let v be outside R, and let a shortest path from s
; to v be shorter than dist(s, b(v)) + dist(b(v), v). If it goes through y, other than v, with
; dist(s, b(y)) >= dist(s, b(v)), then between y and v it has adjacent vertices z1 in Ball(y) + {y}
; and z2 in Ball(v) + {v}. This holds for any R, and with zero weights.
;
; claim: bundle.lemma-6
; subject: specification
; axiom: The graph is undirected, with real weights. Its vertices are those of the source's
;   component, as the paper assumes a connected graph.
; axiom: Distance is symmetric, zero from a vertex to itself, obeys the triangle inequality, and is
;   at most the weight of an edge.
; axiom: b(y) is a member of R that is nearest to y.
; induction: On the edges of a stretch of the path, and along the path from y to the last
;   vertex that is close to y; Z3 proves the rest.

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

; The path has n edges. (at i) is its vertex i, (hop i) the edge that follows, and (upto i) the
; length so far. It need not be simple.
(declare-const s Vertex)
(declare-const n Int)
(declare-fun at (Int) Vertex)
(declare-fun hop (Int) Edge)
(declare-fun upto (Int) Real)
(define-fun path () Bool
  (and (= (at 0) s) (= (upto 0) 0.0)
       (forall ((i Int))
         (! (=> (and (<= 0 i) (< i n))
                (and (joins (hop i) (at i) (at (+ i 1)))
                     (= (upto (+ i 1)) (+ (upto i) (weight (hop i))))))
            :pattern ((hop i))))))

; No stretch of the path is shorter than the distance between its ends. By induction on its end:
; if some stretch fails, one fails that is empty or holds without its last edge.
(define-fun stretch ((i Int) (j Int)) Bool (<= (dist (at i) (at j)) (- (upto j) (upto i))))
(define-fun stretches () Bool
  (forall ((i Int) (j Int))
    (! (=> (and (<= 0 i) (<= i j) (<= j n)) (stretch i j)) :pattern ((at i) (at j)))))
(declare-const from Int)
(declare-const to Int)
; Z3 looks only at edges that are mentioned.
(declare-const last-edge Edge)
(define-fun induction-stretch () Bool
  (or stretches
      (and (<= 0 from) (<= from to) (<= to n) (not (stretch from to))
           (= last-edge (hop (- to 1))) (or (= from to) (stretch from (- to 1))))))

; The path goes through y after k edges, and ends at v.
(declare-const k Int)
(define-fun y () Vertex (at k))
(define-fun v () Vertex (at n))
(define-fun setting () Bool
  (and (not (R v)) (= (upto n) (dist s v)) (<= 0 k) (<= k n) (distinct y v)))
(define-fun shorter () Bool (< (upto n) (+ (dist s (b v)) (dist (b v) v))))
(define-fun y-is-later () Bool (>= (dist s (b y)) (dist s (b v))))
(define-fun conclusion () Bool
  (exists ((i Int))
    (! (and (<= k i) (< i n) (joins (hop i) (at i) (at (+ i 1)))
            (near (at i) y) (near (at (+ i 1)) v))
       :pattern ((hop i)))))

; Induction along the path: y is close to itself, so some close vertex is followed by v or by a
; vertex that is not close.
(define-fun close ((i Int)) Bool (or (= i k) (< (- (upto i) (upto k)) (radius y))))
(declare-const last Int)
(declare-const next-edge Edge)
(define-fun induction-close () Bool
  (=> (< k n)
      (and (<= k last) (< last n) (close last) (= next-edge (hop last))
           (or (= (+ last 1) n) (not (close (+ last 1)))))))

(define-fun axioms () Bool (and metric bundled nearest path induction-stretch induction-close))
(define-fun premises () Bool (and axioms setting shorter y-is-later))

; ---- Proofs: each query denies a statement, which may be used once that is unsat ----

(push)
(assert premises)
(echo "proof, expect unsat: No stretch of a path is shorter than the distance between its ends.")
(push) (assert (not stretches)) (check-sat) (pop)
(assert stretches)
(echo "proof, expect unsat: From y to v the path is shorter than the two radii together.")
(push) (assert (not (< (- (upto n) (upto k)) (+ (radius y) (radius v))))) (check-sat) (pop)
(assert (< (- (upto n) (upto k)) (+ (radius y) (radius v))))
(echo "proof, expect unsat: The adjacent pair exists.")
(push) (assert (not conclusion)) (check-sat) (pop)
(pop)

; ---- Guards: the same definitions on a concrete graph ----
; macro-finder substitutes the functions that the graph fixes; without it Z3 finds no model.

; s -2- v1 -1- v2 -1- v3, and the path along it.
(declare-const v1 Vertex) (declare-const v2 Vertex) (declare-const v3 Vertex)
(define-fun link ((e Edge) (p Vertex) (q Vertex) (w Real)) Bool
  (and (= (weight e) w)
       (forall ((i Vertex) (j Vertex))
         (= (joins e i j) (or (and (= i p) (= j q)) (and (= i q) (= j p)))))))
(define-fun place ((p Vertex)) Real (ite (= p s) 0.0 (ite (= p v1) 2.0 (ite (= p v2) 3.0 4.0))))
(assert (and (distinct s v1 v2 v3) (forall ((p Vertex)) (or (= p s) (= p v1) (= p v2) (= p v3)))
             (forall ((e Edge)) (or (= e (hop 0)) (= e (hop 1)) (= e (hop 2))))
             (link (hop 0) s v1 2.0) (link (hop 1) v1 v2 1.0) (link (hop 2) v2 v3 1.0)
             (forall ((p Vertex) (q Vertex)) (= (dist p q) (abs (- (place p) (place q)))))
             (forall ((i Int)) (= (at i) (ite (<= i 0) s (ite (= i 1) v1 (ite (= i 2) v2 v3)))))
             (forall ((i Int)) (= (upto i) (place (at i))))))
(assert (and (R s) (not (R v1)) (<= n 3)))

(echo "example, expect sat: The premises hold on a line of four vertices, with y and v outside R.")
(push)
(assert (and premises (not (R v2)) (R v3) (= y v1) (= v v2)))
(check-sat-using (then macro-finder smt)) (pop)

(echo "weakening, expect sat: If the path may be as long as the way through b(v), there may be no pair.")
(push)
(assert (and axioms setting y-is-later (= (upto n) (+ (dist s (b v)) (dist (b v) v)))))
(assert (not conclusion))
(check-sat-using (then macro-finder smt)) (pop)
(echo "weakening, expect sat: If b(y) may be nearer to s than b(v), there may be no pair.")
(push)
(assert (and axioms setting shorter (not conclusion)))
(check-sat-using (then macro-finder smt)) (pop)
