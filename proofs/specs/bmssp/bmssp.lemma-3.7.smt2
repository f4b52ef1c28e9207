; Lemma 3.7 of Duan, Mao, Mao, Shu and Yin, STOC 2025, with what its proof shows on the way, for the
; algorithm with repairs 1 and 2 and for every k and t. A call has the premises of Lemma 3.1.
;
; claim: bmssp.lemma-3.2.cover
; claim: bmssp.lemma-3.7
; claim: bmssp.lemma-3.7.a
; claim: bmssp.lemma-3.7.b
; claim: bmssp.remark-3.8
; claim: bmssp.lemma-3.10
; subject: specification
; axiom: Paths are totally ordered by their tuples. Each vertex within reach has one least path,
;   and these form a tree along which they rise.
; axiom: Extending by an edge keeps the order of paths, and gives a least path only by a tree edge.
; axiom: T(X), and two counts along a path, are as defined. A set is no smaller than a path within
;   it, has one or two members if its size says so, and is everything at size n, the largest.
; axiom: k is at least 1, and 2^0 is 1. D and the heap are sets of pairs, with the Pull of Lemma 3.3.
; induction: On the level, on the steps of a call, and four times down the shortest-path tree; each
;   base and step is proved.
; include: examples.smt2

(echo "proof, expect unsat: Lemma 3.2: after FindPivots, T_<B(S) is complete in W or under a complete pivot.")
(push)
(assert (and (lemma.covered s (P s)) (inv s) (= (line s) at.pivots-found)
             (not (lemma-3.2.cover s))))
(check-sat) (pop)

(echo "proof, expect unsat: Lemma 3.7: a call on any level returns U = T_<B'(S), and U is complete.")
(push)
(assert (and (inv s) (finished s) (not (lemma-3.7 (labels s) S (progress s) (U s)))))
(check-sat) (pop)

(define-fun before-iteration () Bool (and (inv s) (= (line s) at.loop)))

(echo "proof, expect unsat: Proposition (a): every incomplete vertex below B is in the slice.")
(push)
(assert (and before-iteration (nearer u B) (not (done s u)) (not (slice s u))))
(check-sat) (pop)

(define-fun proposition-b ((v V)) Bool
  (= (slice s v)
     (and (nearer v B) (exists ((x V)) (and (key (D s) x) (on-path x v))))
     (and (nearer v B) (exists ((x V)) (and (key (D s) x) (done s x) (on-path x v))))))

(echo "proof, expect unsat: Proposition (b): the slice is T_<B(D), and is T_<B(D*).")
(push)
(assert (and axiom.paths axiom.paths-nest axiom.subtrees (lemma.keys-cover s)
             before-iteration (not (proposition-b u))))
(check-sat) (pop)

(echo "proof, expect unsat: Lemma 3.10: no key of D is nearer than B'_(i-1).")
(push) (assert (and before-iteration (not (lemma-3.10 s)))) (check-sat) (pop)

; Remark 3.8 is a step of invariants-hold.smt2. This is what lets D be the structure of Lemma 3.3.
(echo "proof, expect unsat: Line 21 prepends only values below all those in D.")
(push)
(assert (and (inv s) (action.prepend s t) (in-batch s u)
             (exists ((v V)) (and (key (D s) v) (<= (value (D s) v) (batch-value s u))))))
(check-sat) (pop)
