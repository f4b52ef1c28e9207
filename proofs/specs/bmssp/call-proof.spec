; What is true at every line of a call. Include it after the system.
;
; The paper says that sets such as T_[b,B)(P) are covered by complete vertices. The invariant says
; that of a set's roots, the members whose parent is no member. An induction recovers the paper's
; form.

(include "parameters.spec")

(define-fun done ((s State) (v V)) Bool (complete (labels s) v))
; T_<B(S)
(define-fun owed ((v V)) Bool (and (T S v) (nearer v B)))

; v lies under a key of D whose value is its true distance.
(define-fun exact-key ((s State) (v V)) Bool (and (key s v) (= (value s v) (d v))))
(define-fun under-key ((s State) (v V)) Bool (exists ((x V)) (and (exact-key s x) (on-path x v))))

(define-fun inv.call ((s State)) Bool
  (and (<= at.entry (line s) at.returned)
       (=> (at s at.entry) (idle s))
       (>= level 0) (<= 1 (size S) (width level))
       (sound (labels s)) (only-fell given (labels s))
       (forall ((x V)) (=> (in x S) (labelled-below (labels s) x B)))
       (forall ((v V)) (=> (and (nearer v B) (not (T S v))) (done s v)))
       (roots-complete (labels s) S)))

(hint (start inv.call) tree (subtrees S _))

; What a relaxation does to the labels.
(lemma relaxation ((s State) (e Edge))
  (and (extension (estimate s (tail e)) e) (relabelling (labels s) (head e) (offer s e)))
  :by ((extension (estimate s (tail e)) e) (relabelling (labels s) (head e) (offer s e))))
