; What is true at each line of a call.
;
; The paper says that sets such as T_[b,B)(P) are covered by complete keys. That is stated here of
; a set's roots, the members whose parent is no member. An induction recovers the paper's form.
;
; include: base-case.smt2
; include: find-pivots.smt2
; include: recursion.smt2

(define-fun done ((s State) (v V)) Bool (complete (labels s) v))
; T_<B(S)
(define-fun owed ((v V)) Bool (and (T S v) (nearer v B)))

; ---- Always ----

(define-fun roots-complete ((s State) (X Vertices)) Bool
  (and (=> (in source X) (done s source))
       (forall ((e Edge))
         (=> (and (tree-edge e) (in (to e) X) (not (T X (from e)))) (done s (to e))))))

(define-fun inv.labels ((s State)) Bool (and (sound (labels s)) (only-fell given (labels s))))

(define-fun inv.sources ((s State)) Bool
  (and (>= level 0) (>= (width level) 1) (not (empty S))
       (forall ((x V)) (=> (in x S) (labelled-below (labels s) x B)))
       (forall ((v V)) (=> (and (nearer v B) (not (T S v))) (done s v)))
       (roots-complete s S)))

(define-fun inv.always ((s State)) Bool (and (inv.labels s) (inv.sources s)))

; ---- The base case ----

; What the base case has yet to extract.
(define-fun waiting ((s State) (v V)) Bool (and (owed v) (not (in v (U s)))))

(define-fun inv.extracted-are-nearest ((s State)) Bool
  (forall ((u V))
    (=> (in u (U s))
        (and (owed u) (done s u) (forall ((v V)) (=> (waiting s v) (< (d u) (d v))))))))

(define-fun inv.scanning-the-last ((s State)) Bool
  (forall ((e Edge))
    (=> (pending s e)
        (and (present e) (in (from e) (U s))
             (forall ((u V)) (=> (in u (U s)) (<= (d u) (d (from e)))))))))

(define-fun inv.heap-keys ((s State)) Bool
  (forall ((v V))
    (=> (key (D s) v)
        (and (waiting s v) (labelled (labels s) v) (<= (label (labels s) v) (value (D s) v))))))

(define-fun exact-key ((Q Pairs) (v V)) Bool (holds Q v (d v)))

(define-fun inv.heap-holds-roots ((s State)) Bool
  (and (=> (waiting s source) (exact-key (D s) source))
       (forall ((e Edge))
         (=> (and (tree-edge e) (waiting s (to e)) (not (waiting s (from e))))
             (or (pending s e) (exact-key (D s) (to e)))))))

(define-fun inv.base-case ((s State)) Bool
  (and (inv.extracted-are-nearest s) (inv.scanning-the-last s) (inv.heap-keys s)
       (inv.heap-holds-roots s)))

; ---- FindPivots ----

(define-fun all-owed ((s State) (X Vertices)) Bool
  (forall ((v V)) (=> (in v X) (and (owed v) (labelled (labels s) v)))))

; After i rounds, what lies at most i edges under a root of T(S) is complete and in W.
(define-fun inv.rounds-reach ((s State)) Bool
  (forall ((v V))
    (=> (and (owed v) (<= (depth S v) (rounds s)))
        (and (done s v) (in v (W s)) (=> (= (depth S v) (rounds s)) (in v (layer s)))))))

(define-fun inv.rounds ((s State)) Bool
  (and (> level 0) (<= 0 (rounds s) k) (all-owed s (W s)) (all-owed s (layer s))
       (inv.rounds-reach s)))

(define-fun inv.round ((s State)) Bool
  (and (< (rounds s) k) (all-owed s (next-layer s))
       (forall ((e Edge)) (=> (pending s e) (and (present e) (in (from e) (layer s)))))
       (forall ((e Edge))
         (=> (and (tree-edge e) (owed (from e)) (= (depth S (from e)) (rounds s)) (nearer (to e) B))
             (or (pending s e) (and (done s (to e)) (in (to e) (next-layer s))))))))

; Lemma 3.2: each vertex of T_<B(S) is complete and in W, or lies under a complete pivot.
(define-fun lemma-3.2.cover ((s State)) Bool
  (forall ((v V))
    (=> (owed v) (or (and (done s v) (in v (W s))) (under-complete (labels s) (P s) v)))))

; What the loop uses of that lemma.
(define-fun inv.pivots ((s State)) Bool
  (and (> level 0) (all-owed s (W s))
       (forall ((v V)) (=> (in v (P s)) (in v S)))
       (forall ((v V)) (=> (and (owed v) (not (T (P s) v))) (and (done s v) (in v (W s)))))
       (roots-complete s (P s))))

; ---- The loop of Algorithm 3 ----

; T_[B'_i,B)(P), for the latest B'_i.
(define-fun slice ((s State) (v V)) Bool
  (and (T (P s) v) (nearer v B) (not (nearer v (progress s)))))
(define-fun enters-slice ((s State) (e Edge)) Bool
  (and (tree-edge e) (slice s (to e)) (not (slice s (from e)))))

(define-fun inv.result ((s State)) Bool
  (and (at-most (progress s) B) (lemma-3.7 (labels s) (P s) (progress s) (U s))))

; A lower call may have taken a label below the value that D holds.
(define-fun fair-pair ((s State) (Q Pairs) (v V)) Bool
  (and (labelled (labels s) v) (<= (label (labels s) v) (value Q v)) (below (value Q v) B)))

(define-fun keys-in-slice ((s State) (Q Pairs)) Bool
  (forall ((v V)) (=> (key Q v) (and (slice s v) (fair-pair s Q v)))))

(define-fun inv.roots-are-keys ((s State)) Bool
  (and (=> (slice s source) (exact-key (D s) source))
       (forall ((e Edge)) (=> (enters-slice s e) (exact-key (D s) (to e))))))

(define-fun inv.loop ((s State)) Bool (and (keys-in-slice s (D s)) (inv.roots-are-keys s)))

; Lemma 3.10: no key of D is nearer than B'_(i-1).
(define-fun lemma-3.10 ((s State)) Bool
  (forall ((v V)) (=> (key (D s) v) (not (nearer v (progress s))))))

; Within an iteration a root may also be among the keys pulled, or behind an edge still to visit.
(define-fun accounted-for ((s State) (v V)) Bool
  (or (exact-key (D s) v) (and (in v (Si s)) (done s v))))

(define-fun inv.separated ((s State)) Bool
  (and (at-most (Bi s) B)
       (forall ((v V)) (=> (key (D s) v) (not (below (value (D s) v) (Bi s)))))
       (forall ((v V))
         (=> (in v (Si s)) (and (T (P s) v) (labelled-below (labels s) v (Bi s)))))))

(define-fun inv.call ((s State)) Bool
  (and (<= 1 (size (Si s)) (width (- level 1)))
       (keys-in-slice s (D s))
       (forall ((v V)) (=> (in v (Si s)) (slice s v)))
       (=> (slice s source) (accounted-for s source))
       (forall ((e Edge)) (=> (enters-slice s e) (accounted-for s (to e))))))

(define-fun inv.roots-will-be-keys ((s State)) Bool
  (and (=> (slice s source) (accounted-for s source))
       (forall ((e Edge))
         (=> (enters-slice s e)
             (or (pending s e) (exact-key (K s) (to e)) (accounted-for s (to e)))))))

(define-fun inv.after-call ((s State)) Bool
  (and (at-most (progress s) (Bi s))
       (forall ((v V)) (=> (in v (Ui s)) (in v (U s))))
       (forall ((e Edge)) (=> (pending s e) (and (present e) (in (from e) (U s)))))
       (keys-in-slice s (K s))
       (forall ((v V)) (=> (key (K s) v) (below (value (K s) v) (Bi s))))
       (inv.roots-will-be-keys s)))

; Until repair 1 has run, D may hold members of U_i.
(define-fun inv.stale-keys ((s State)) Bool
  (forall ((v V))
    (=> (key (D s) v) (and (or (slice s v) (in v (Ui s))) (fair-pair s (D s) v)))))

; ---- By line ----

(define-fun inv.at-entry ((s State)) Bool (inv.always s))
(define-fun inv.at-base-loop ((s State)) Bool (and (inv.always s) (= level 0) (inv.base-case s)))
(define-fun inv.at-rounds ((s State)) Bool (and (inv.always s) (inv.rounds s)))
(define-fun inv.at-round ((s State)) Bool (and (inv.at-rounds s) (inv.round s)))
(define-fun inv.at-pivots-found ((s State)) Bool (and (inv.always s) (inv.pivots s)))
(define-fun inv.in-loop ((s State)) Bool (and (inv.at-pivots-found s) (inv.result s)))
(define-fun inv.at-loop ((s State)) Bool (and (inv.in-loop s) (inv.loop s)))
(define-fun inv.in-iteration ((s State)) Bool (and (inv.in-loop s) (inv.separated s)))
(define-fun inv.at-call ((s State)) Bool (and (inv.in-iteration s) (inv.call s)))
(define-fun inv.at-repair ((s State)) Bool
  (and (inv.in-iteration s) (inv.after-call s) (inv.stale-keys s)))
(define-fun inv.at-edges ((s State)) Bool
  (and (inv.in-iteration s) (inv.after-call s) (keys-in-slice s (D s))))
(define-fun inv.at-returned ((s State)) Bool (ensures given B S (labels s) (progress s) (U s)))

(define-fun inv ((s State)) Bool
  (and (=> (= (line s) at.entry) (inv.at-entry s))
       (=> (= (line s) at.base-loop) (inv.at-base-loop s))
       (=> (= (line s) at.rounds) (inv.at-rounds s))
       (=> (= (line s) at.round) (inv.at-round s))
       (=> (= (line s) at.pivots-found) (inv.at-pivots-found s))
       (=> (= (line s) at.loop) (inv.at-loop s))
       (=> (= (line s) at.call) (inv.at-call s))
       (=> (= (line s) at.repair) (inv.at-repair s))
       (=> (= (line s) at.edges) (inv.at-edges s))
       (=> (= (line s) at.returned) (inv.at-returned s))))
