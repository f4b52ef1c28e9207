; What is true at every line of a call, and of the edges that leave U.

(include "system.spec")
(theory set-laws)

(define-fun done ((s State) (v V)) Bool (complete (labels s) v))
(define-fun owed ((v V)) Bool (in-target B S v))

(define-fun inv.call ((s State)) Bool
  (and (<= at.entry (line s) at.returned)
       (=> (at s at.entry) (and (idle s) (= (labels s) given)))
       (>= level 0) (not (empty S))
       (=> (<= at.sources (line s) at.edges) (> level 0))
       (sound (labels s)) (only-fell given (labels s))
       (forall ((x V)) (=> (in x S) (labelled-below given x B)))
       (forall ((v V)) (=> (and (nearer v B) (not (T S v))) (complete given v)))
       (roots-complete given S)))

(hint (start inv.call) tree (subtrees S _))

; What a relaxation does to the labels.
(lemma relaxation ((s State) (e Edge))
  (and (extension (estimate s (tail e)) e) (relabelling (labels s) (head e) (offer s e)))
  :by ((extension (estimate s (tail e)) e) (relabelling (labels s) (head e) (offer s e))))

(hint (keeps base-relax) (relaxation s e))
(hint (keeps search-relax) (relaxation s e))
(hint (keeps search-join) (relaxation s e))
(hint (keeps relax) (relaxation s e))
(hint (keeps finish-relax) (relaxation s e))

; D has v at a value of at most x, or will when the lower call's D is merged.
(define-fun holds ((s State) (v V) (x Real)) Bool
  (or (and (key s v) (<= (value s v) x))
      (and (at s at.call) (in v (Si s)) (<= (estimate s v) x))
      (and (at s at.merge) (has-at-most (Di s) v x))))

; A lower call may have taken a label below the value that is held for it.
(define-fun fair-pair ((s State) (v V) (x Real)) Bool
  (and (has-at-most (labels s) v x) (below x B)))

; The edge has been relaxed, and its head is held if it is in R(B, U).
(define-fun handed-on ((s State) (e Edge)) Bool
  (and (has-at-most (labels s) (head e) (true-offer e))
       (=> (and (= (estimate s (head e)) (true-offer e)) (not (in (head e) (U s))))
           (holds s (head e) (true-offer e)))))

(define-fun has-U ((s State)) Bool (or (at s at.base) (<= at.loop (line s) at.finish)))

(define-fun inv.edges ((s State)) Bool
  (=> (has-U s)
      (forall ((e Edge))
        (and (=> (pending s e) (and (present e) (in (tail e) (U s))))
             (=> (leaves-below (U s) e B)
                 (or (handed-on s e)
                     (and (pending s e)
                          (=> (<= at.merge (line s) at.edges)
                              (not (below (true-offer e) (Bi s)))))))))))

; v lies under a complete vertex outside U that is held at its true distance.
(define-fun under-held ((s State) (v V)) Bool
  (exists ((x V)) (and (on-path x v) (not (in x (U s))) (done s x) (holds s x (d x)))))

; Section 2.5: a path that leaves U does so by an edge whose head is held.
(lemma crossing ((s State) (r V) (v V))
  (=> (and (inv.edges s) (has-U s) (idle s) (sound (labels s))
           (in r (U s)) (on-path r v) (not (in v (U s))) (nearer v B))
      (under-held s v))
  :induct (hops v)
  :by ((crossing s r (above v)) (last-edges v) (extension (d (above v)) (last-edge v))
       (tree-edges (last-edge v)) source-is-root paths))

(define-fun sources-held ((s State)) Bool
  (forall ((x V)) (=> (and (in x S) (not (in x (U s)))) (holds s x (label given x)))))

(lemma owed-are-held ((s State) (v V))
  (=> (and (inv.call s) (inv.edges s) (has-U s) (idle s) (sources-held s)
           (owed v) (not (in v (U s))))
      (under-held s v))
  :by ((covered given S v)
       (pick ((r V)) (and (in r S) (complete given r) (on-path r v)))
       (crossing s r v)))

; After the loop, and after that of the base case.
(define-fun inv.finish ((s State)) Bool
  (=> (<= at.finish (line s))
      (and (at-most (progress s) B)
           (not (empty (U s)))
           (or (= (progress s) B) (> (size (U s)) (quota level)))
           (is-result (labels s) S (progress s) (U s))
           (sources-held s)
           (forall ((v V))
             (=> (key s v)
                 (and (owed v) (not (nearer v (progress s))) (fair-pair s v (value s v))))))))

(define-fun inv.returned ((s State)) Bool
  (=> (at s at.returned) (ensures given B S (labels s) (progress s) (U s) (left s))))

(hint (keeps finish-relax inv.edges) tree)
(hint (keeps finish-relax inv.finish) tree)
