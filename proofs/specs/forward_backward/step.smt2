; Any one step, from s to t, as the proofs see it.
;
; include: invariants.smt2

(declare-const s State)
(declare-const t State)
; The action's parameters.
(declare-const x V)
(declare-const a Edge)

(define-fun forward-inserts () Bool
  (or (action.forward-from-Out s t x a) (action.forward-from-Req s t x a)))
(define-fun step () Bool
  (or forward-inserts (action.forward-finds-none s t x)
      (action.backward s t x a) (action.backward-finds-none s t x)
      (action.extract-from-P s t a) (action.settle s t) (action.set-M s t) (action.return s t)
      (action.extract-from-Q s t a) (action.request s t) (action.end-iteration s t)))

; The heart of the proof. At the head of either loop, a vertex v that remains is covered by a key
; of P that is at most its distance, or by an edge of Q that would be in-pertinent if it led to v.
(define-fun covered ((v V)) Bool
  (=> (and (reachable v) (not (S s v)))
      (exists ((e Edge))
        (or (and (in-P s e) (<= (key s e) (dist v)))
            (and (in-Q s e) (< (c e) (* 2.0 (- (dist v) (M s)))))))))
(define-fun cover () Bool (=> (or (at s 2) (at s 8)) (forall ((v V)) (covered v))))

; Induction down the tree: if some vertex is not covered, one is not whose parent, if any, is.
(declare-const first-uncovered V)
(define-fun induction () Bool
  (or (forall ((v V)) (covered v))
      (and (not (covered first-uncovered))
           (or (= first-uncovered source) (covered (tail (via first-uncovered)))))))
