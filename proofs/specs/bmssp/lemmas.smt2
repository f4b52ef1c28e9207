; Lemmas about the true tree. Each is proved of an arbitrary state or set, and later queries assume
; it of any. Four need induction: what is true of the source, and passes along every tree edge, is
; true of every reachable vertex. Each instance of that is written out.
;
; include: invariants.smt2

(declare-const s State)
(declare-const t State)

; T(X) edge by edge. With no "exists" in it, this is far easier on the provers than the definition.
(define-fun lemma.subtrees () Bool
  (forall ((X Vertices))
    (and (= (T X source) (in source X))
         (forall ((v V)) (ite (reachable v) (=> (in v X) (T X v)) (not (T X v))))
         (forall ((e Edge))
           (=> (tree-edge e) (= (T X (to e)) (or (in (to e) X) (T X (from e)))))))))

(echo "proof, expect unsat: T(X) holds X and the children of its members, and no more.")
(push)
(assert (and axiom.source axiom.tree-edges axiom.paths axiom.subtrees (not lemma.subtrees)))
(check-sat) (pop)

(define-fun tree () Bool (and axiom.source axiom.tree-edges axiom.paths lemma.subtrees))

(declare-const any-set Vertices)
(declare-const other-set Vertices)

(define-fun lemma.spans ((X Vertices)) Bool
  (forall ((x V) (v V)) (=> (and (in x X) (on-path x v)) (T X v))))

; A vertex of T(X) is no nearer than some member of X, and is in T(Y) if that member is.
(define-fun lemma.within ((X Vertices) (Y Vertices)) Bool
  (forall ((v V))
    (=> (T X v)
        (exists ((x V)) (and (in x X) (reachable x) (<= (d x) (d v)) (=> (T Y x) (T Y v)))))))

(echo "proof, expect unsat: Subtrees nest.")
(push)
(assert (and axiom.paths axiom.paths-nest axiom.subtrees
             (not (and (lemma.spans any-set) (lemma.within any-set other-set)))))
(check-sat) (pop)

(define-fun lemma.cover-suffices ((s State)) Bool
  (=> (and (inv.always s) (lemma-3.2.cover s) (forall ((v V)) (=> (in v (P s)) (in v S))))
      (and (roots-complete s (P s))
           (forall ((v V)) (=> (and (owed v) (not (T (P s) v))) (and (done s v) (in v (W s))))))))

(echo "proof, expect unsat: By Lemma 3.2, the roots of T(P) are complete, and W holds what is outside it.")
(push)
(assert (and tree (lemma.spans (P s)) (not (lemma.cover-suffices s))))
(check-sat) (pop)

; ---- T(X) = T(X*), if the roots of T(X) are complete ----

(define-fun covered ((s State) (X Vertices) (v V)) Bool
  (=> (T X v) (under-complete (labels s) X v)))
(define-fun induction.covered ((s State) (X Vertices)) Bool
  (=> (and (covered s X source)
           (forall ((e Edge))
             (=> (and (tree-edge e) (covered s X (from e))) (covered s X (to e)))))
      (forall ((v V)) (=> (reachable v) (covered s X v)))))
(define-fun lemma.covered ((s State) (X Vertices)) Bool
  (=> (roots-complete s X) (forall ((v V)) (covered s X v))))

(echo "proof, expect unsat: If the roots of T(X) are complete, then T(X) = T(X*).")
(push)
(assert (and tree (induction.covered s any-set) (not (lemma.covered s any-set))))
(check-sat) (pop)

; ---- The heap covers what the base case has yet to extract ----

(define-fun under-key ((s State) (v V)) Bool
  (exists ((x V)) (and (exact-key (D s) x) (on-path x v))))

(define-fun heap-covers ((s State) (v V)) Bool (=> (waiting s v) (under-key s v)))
(define-fun induction.heap-covers ((s State)) Bool
  (=> (and (heap-covers s source)
           (forall ((e Edge))
             (=> (and (tree-edge e) (heap-covers s (from e))) (heap-covers s (to e)))))
      (forall ((v V)) (=> (reachable v) (heap-covers s v)))))
(define-fun lemma.heap-covers ((s State)) Bool
  (=> (and (idle s) (inv.heap-holds-roots s)) (forall ((v V)) (heap-covers s v))))

(echo "proof, expect unsat: What the base case has yet to extract lies under a key whose value is true.")
(push)
(assert (and tree (induction.heap-covers s) (not (lemma.heap-covers s))))
(check-sat) (pop)

; ---- The keys cover the slice, with those just pulled if there are any ----

(define-fun keys-cover ((s State) (v V)) Bool
  (=> (slice s v)
      (or (under-key s v) (and (= (line s) at.call) (under-complete (labels s) (Si s) v)))))
(define-fun induction.keys-cover ((s State)) Bool
  (=> (and (keys-cover s source)
           (forall ((e Edge))
             (=> (and (tree-edge e) (keys-cover s (from e))) (keys-cover s (to e)))))
      (forall ((v V)) (=> (reachable v) (keys-cover s v)))))
(define-fun lemma.keys-cover ((s State)) Bool
  (=> (ite (= (line s) at.call) (inv.call s) (inv.loop s)) (forall ((v V)) (keys-cover s v))))

(echo "proof, expect unsat: The slice lies under keys whose values are true.")
(push)
(assert (and tree (induction.keys-cover s) (not (lemma.keys-cover s))))
(check-sat) (pop)

; ---- The trees of F follow the true tree for as many edges as there were rounds ----

; Above v is a complete root y of F. Either its tree is large, or it holds the path from y to v.
(define-fun forest-follows ((s State) (v V)) Bool
  (=> (owed v)
      (exists ((y V))
        (and (in y S) (done s y) (forest-root s y) (on-path y v)
             (or (>= (size (tree-of s y)) k)
                 (and (< (depth S v) (rounds s))
                      (in v (tree-of s y))
                      (> (streak (tree-of s y) v) (depth S v))))))))
(define-fun induction.forest-follows ((s State)) Bool
  (=> (and (forest-follows s source)
           (forall ((e Edge))
             (=> (and (tree-edge e) (forest-follows s (from e))) (forest-follows s (to e)))))
      (forall ((v V)) (=> (reachable v) (forest-follows s v)))))
(define-fun lemma.forest-follows ((s State)) Bool
  (=> (and (inv.at-rounds s)
           (or (= (rounds s) k) (empty (layer s)))
           (forall ((y V)) (=> (in y S) (spans-tree s y))))
      (forall ((v V)) (forest-follows s v))))

(echo "proof, expect unsat: A vertex that the rounds did not pass lies under the root of a large tree.")
(push)
(assert (and tree axiom.extension axiom.path-counts axiom.streaks axiom.parameters
             (induction.forest-follows s) (not (lemma.forest-follows s))))
(check-sat) (pop)
