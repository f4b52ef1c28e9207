; The input of Bundle Dijkstra (Duan, Mao, Shu and Yin, FOCS 2023): an undirected graph, its
; distances, and the bundles of Section 3.1. V is the source's component, as the paper assumes a
; connected graph. Weights may be zero, and edges may be parallel or loops.

(declare-sort V 0)
(declare-const source V)

; E holds each edge in both directions. It is a predicate because a sort cannot be empty.
(declare-sort Edge 0)
(declare-fun E (Edge) Bool)
(declare-fun from (Edge) V)
(declare-fun to (Edge) V)
(declare-fun w (Edge) Real)
(declare-fun opposite (Edge) Edge)
(define-fun joins ((e Edge) (p V) (q V)) Bool (and (E e) (= (from e) p) (= (to e) q)))

; Among parallel edges, only the lightest needs a way back of the same weight.
(define-fun axiom.undirected () Bool
  (forall ((e Edge))
    (! (=> (E e) (and (joins (opposite e) (to e) (from e)) (<= (w (opposite e)) (w e))))
       :pattern ((opposite e)))))

(declare-fun dist (V V) Real)
(define-fun axiom.metric () Bool
  (and (forall ((p V)) (! (= (dist p p) 0.0) :pattern ((dist p p))))
       (forall ((p V) (q V))
         (! (and (>= (dist p q) 0.0) (= (dist p q) (dist q p))) :pattern ((dist p q))))))
(define-fun triangle ((p V) (q V) (r V)) Bool (<= (dist p r) (+ (dist p q) (dist q r))))
(define-fun axiom.triangle () Bool
  (forall ((p V) (q V) (r V)) (! (triangle p q r) :pattern ((dist p q) (dist q r)))))
(define-fun axiom.edges () Bool
  (forall ((e Edge)) (! (=> (E e) (<= (dist (from e) (to e)) (w e))) :pattern ((w e)))))

; A shortest-path tree: (via z) is its edge into z. Depth rules out a cycle of zero weights, so
; that induction down the tree is induction on a natural number.
(declare-fun via (V) Edge)
(declare-fun depth (V) Int)
(define-fun parent ((z V)) V (from (via z)))
(define-fun axiom.tree () Bool
  (forall ((z V))
    (! (=> (distinct z source)
           (and (joins (via z) (parent z) z)
                (= (dist source z) (+ (dist source (parent z)) (w (via z))))
                (<= 0 (depth (parent z))) (< (depth (parent z)) (depth z))))
       :pattern ((via z)))))

; Line 1. R is any set that holds the source, and a tie for b(v) may go either way.
(declare-fun R (V) Bool)
(declare-fun b (V) V)
(define-fun radius ((p V)) Real (dist p (b p)))
(define-fun axiom.bundles () Bool
  (and (R source)
       (forall ((p V)) (! (and (R (b p)) (=> (R p) (= (b p) p))) :pattern ((b p))))))
(define-fun axiom.nearest () Bool
  (forall ((p V) (r V)) (! (=> (R r) (<= (radius p) (dist p r))) :pattern ((b p) (R r)))))

; z is in Ball(p). The paper defines no ball for a member of R; by this formula it is empty.
(define-fun in-ball ((z V) (p V)) Bool (< (dist p z) (radius p)))
; z is in Ball(p), or is p.
(define-fun near ((z V) (p V)) Bool (or (= z p) (in-ball z p)))

(define-fun axioms () Bool
  (and axiom.undirected axiom.metric axiom.triangle axiom.edges axiom.tree axiom.bundles
       axiom.nearest))
