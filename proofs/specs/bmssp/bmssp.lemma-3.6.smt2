; Lemma 3.6 (Pull Minimum) of Duan, Mao, Mao, Shu and Yin, STOC 2025. Let every incomplete vertex
; below B lie in T(S*), and let X be the members of S whose estimates are below a smaller bound.
; Then every incomplete vertex below that bound lies in T(X*), and below any B' that is smaller
; still, T(S) and T(X) agree. It is proved here with "at most" for both "smaller", which is more.
;
; claim: bmssp.lemma-3.6
; subject: specification
; axiom: Distances, estimates and bounds are totally ordered. Reals stand for their ranks, so
;   tie-breaking tuples and infinity are covered.
; axiom: No estimate is below the true distance.
; axiom: A subtree of the shortest-path tree contains the subtrees of its members, and none of them
;   is nearer than its root.
; induction: None.

(declare-sort Vertex 0)
(declare-fun d (Vertex) Real)
(declare-fun estimate (Vertex) Real)
; (subtree x v): v is in T(x).
(declare-fun subtree (Vertex Vertex) Bool)
(define-fun complete ((v Vertex)) Bool (= (estimate v) (d v)))

(define-fun axioms () Bool
  (and (forall ((v Vertex)) (>= (estimate v) (d v)))
       (forall ((x Vertex) (v Vertex)) (=> (subtree x v) (<= (d x) (d v))))
       (forall ((x Vertex) (y Vertex) (v Vertex))
         (=> (and (subtree x y) (subtree y v)) (subtree x v)))))

; The paper writes the bound of the split as a calligraphic B, and the lower one with a prime.
(declare-const B Real)
(declare-const split Real)
(declare-const lower Real)
(declare-fun S (Vertex) Bool)
(define-fun X ((x Vertex)) Bool (and (S x) (< (estimate x) split)))

(define-fun frontier () Bool
  (forall ((v Vertex))
    (=> (and (not (complete v)) (< (d v) B))
        (exists ((x Vertex)) (and (S x) (complete x) (subtree x v))))))

(define-fun pulled-frontier () Bool
  (forall ((v Vertex))
    (=> (and (not (complete v)) (< (d v) split))
        (exists ((x Vertex)) (and (X x) (complete x) (subtree x v))))))
(define-fun same-trees () Bool
  (forall ((v Vertex))
    (=> (< (d v) lower)
        (= (exists ((x Vertex)) (and (S x) (subtree x v)))
           (exists ((x Vertex)) (and (X x) (subtree x v)))))))

(define-fun premises () Bool (and axioms frontier (<= split B) (<= lower split)))

; ---- Proofs: each query denies a statement ----

(echo "proof, expect unsat: Every incomplete vertex below the split is in T(X*).")
(push) (assert (and premises (not pulled-frontier))) (check-sat) (pop)

; The paper says that the path to any v in T(S) passes a complete member of S. For a complete v
; under an incomplete member, that takes the frontier property at the member, and transitivity.
(echo "proof, expect unsat: Below the lower bound, T(S) and T(X) agree.")
(push) (assert (and premises (not same-trees))) (check-sat) (pop)

; ---- Guards: the same definitions on a concrete graph ----

; s>a:1 a>b:1 s>c:4 s>b:9 after the edges out of s are relaxed: only b is incomplete.
(declare-const s Vertex) (declare-const a Vertex) (declare-const b Vertex) (declare-const c Vertex)
(assert (and (distinct s a b c) (forall ((v Vertex)) (or (= v s) (= v a) (= v b) (= v c)))
             (= (d s) 0.0) (= (d a) 1.0) (= (d b) 2.0) (= (d c) 4.0)
             (complete s) (complete a) (= (estimate b) 9.0) (complete c)
             (forall ((x Vertex) (v Vertex))
               (= (subtree x v) (or (= x v) (= x s) (and (= x a) (= v b)))))
             (not (S s)) (S b) (S c) (= B 10.0) (= split 3.0)))

(echo "example, expect sat: The premises hold on a graph where the split leaves an incomplete vertex and a complete one behind.")
(push) (assert (and premises (S a) (= lower 2.5))) (check-sat) (pop)

(echo "weakening, expect sat: If S is no frontier, both parts fail.")
(push)
(assert (and axioms (<= split B) (<= lower split) (not pulled-frontier) (not same-trees)))
(check-sat) (pop)
(echo "weakening, expect sat: Above the split, T(S) and T(X) differ.")
(push) (assert (and axioms frontier (<= split B) (<= lower B) (not same-trees))) (check-sat) (pop)
