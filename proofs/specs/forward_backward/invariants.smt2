; What holds before every line of the forward-backward search.
;
; include: actions.smt2

; Definition III.2, on the true distances, with M infinite unless `finite`. A vertex out of reach
; is infinitely far.
(define-fun out-pertinent-for ((finite Bool) (m Real) (e Edge)) Bool
  (and (is-edge e) (reachable (tail e)) (=> finite (<= (c e) (* 2.0 (- m (dist (tail e))))))))
(define-fun in-pertinent-for ((finite Bool) (m Real) (e Edge)) Bool
  (and (is-edge e) finite (=> (reachable (head e)) (< (c e) (* 2.0 (- (dist (head e)) m))))))
(define-fun out-pertinent ((s State) (e Edge)) Bool (out-pertinent-for (has-M s) (M s) e))
(define-fun in-pertinent ((s State) (e Edge)) Bool (in-pertinent-for (has-M s) (M s) e))

(define-fun entered-P ((s State) (e Edge)) Bool (or (read-out s e) (taken s e)))
; The edge in hand has left P, and line 4 has yet to deal with its head.
(define-fun settling ((s State)) Bool (<= 3 (line s) 4))
; The edge in hand has left Q, and line 10 has yet to request it.
(define-fun requesting ((s State)) Bool (<= 9 (line s) 10))

; ---- Control, and the edge in hand ----

(define-fun inv.stages ((s State)) Bool
  (and (<= 1 (line s) 12)
       (=> (or (at s 1) (at s 6)) (not (has-M s)))
       (=> (or (at s 7) (<= 9 (line s) 11)) (has-M s))
       (=> (at s 1) (= (last-key s) 0.0))
       (=> (at s 6) (half-settled s))
       (=> (has-M s) (<= n (* 2 (ite (at s 5) (- (size s) 1) (size s)))))
       (=> (or (not (has-M s)) (at s 7)) (= (last-weight s) 0.0))
       (forall ((v V)) (=> (to-visit s v) (and (at s 7) (not (S s v)))))))

(define-fun inv.edge-from-P ((s State)) Bool
  (and (=> (settling s)
           (and (entered-P s (edge s)) (= (last-key s) (key s (edge s)))
                (or (S s (its-v s)) (= (dist (its-v s)) (last-key s)))))
       (=> (at s 4) (not (S s (its-v s))))
       (=> (<= 5 (line s) 6) (and (S s (its-v s)) (= (d s (its-v s)) (last-key s))))))

(define-fun inv.edge-from-Q ((s State)) Bool
  (and (=> (<= 9 (line s) 11) (not (S s (its-v s))))
       (=> (requesting s)
           (and (read-in s (edge s)) (not (in-Q s (edge s))) (not (requested s (edge s)))
                (= (last-weight s) (c (edge s))) (in-pertinent s (edge s))))
       (=> (at s 11)
           (and (S s (its-u s)) (not (out s (its-u s)))
                (forall ((e Edge)) (=> (left-in-Req s (its-u s) e) (= e (edge s))))))))

(define-fun inv.inner-loop-done ((s State)) Bool (=> (at s 2) (nothing-due s)))

; ---- Labels ----

; The last key to leave P parts S from the rest.
(define-fun inv.labels ((s State)) Bool
  (and (S s source)
       (forall ((v V))
         (ite (S s v)
              (and (reachable v) (= (d s v) (dist v)) (<= (dist v) (last-key s)))
              (=> (reachable v) (<= (last-key s) (dist v)))))))

; The ranks show that parents form no cycle.
(define-fun has-parent ((s State) (v V)) Bool
  (exists ((e Edge))
    (and (is-edge e) (= (tail e) (p s v)) (= (head e) v) (S s (tail e))
         (= (d s v) (key s e)) (< (rank s (tail e)) (rank s v)))))
(define-fun inv.parents ((s State)) Bool
  (and (forall ((v V)) (=> (S s v) (<= 1 (rank s v) (size s))))
       (forall ((v V)) (! (=> (and (S s v) (distinct v source)) (has-parent s v))
                          :pattern ((p s v))))))

; ---- P ----

(define-fun inv.P ((s State)) Bool
  (forall ((e Edge))
    (=> (in-P s e)
        (and (entered-P s e) (= e (newest-in-P s (tail e))) (<= (last-key s) (key s e))
             (active s (tail e)) (not (calls-forward s (tail e)))))))

; A vertex of S has an edge in P, or nothing left to put there.
(define-fun inv.active ((s State)) Bool
  (and (forall ((u V)) (=> (not (S s u)) (and (out s u) (not (active s u)))))
       (forall ((u V))
         (=> (and (S s u) (not (calls-forward s u)))
             (ite (active s u)
                  (and (in-P s (newest-in-P s u)) (= (tail (newest-in-P s u)) u))
                  (not (out s u)))))
       (forall ((e Edge))
         (=> (and (left-in-Req s (tail e) e) (S s (tail e)))
             (or (active s (tail e)) (calls-forward s (tail e)))))
       (forall ((e Edge))
         (=> (and (left-in-Out s (tail e) e) (out-pertinent s e)) (out s (tail e))))))

; An edge that has been through P has its head in S.
(define-fun inv.entered-P ((s State)) Bool
  (forall ((e Edge))
    (and (=> (taken s e) (and (requested s e) (not (out s (tail e)))))
         (=> (entered-P s e)
             (and (is-edge e) (S s (tail e)) (<= (c e) (c (newest-in-P s (tail e))))
                  (or (in-P s e) (S s (head e)) (and (settling s) (= e (edge s)))))))))

; What u has put in P is no heavier than what it has yet to put there.
(define-fun inv.forward-order ((s State)) Bool
  (forall ((e Edge) (f Edge))
    (=> (or (and (read-out s e) (left-in-Out s (tail e) f))
            (and (entered-P s e) (left-in-Req s (tail e) f)))
        (<= (c e) (c f)))))

; ---- Q and the requests ----

(define-fun inv.Q ((s State)) Bool
  (forall ((e Edge))
    (=> (in-Q s e)
        (and (read-in s e) (= e (newest-in-Q s (head e))) (<= (last-weight s) (c e))
             (not (calls-backward s (head e)))))))

; An edge into a vertex outside S is requested once it has left Q. Until it is read, Q holds
; another edge into that vertex.
(define-fun inv.backward-scans ((s State)) Bool
  (forall ((e Edge))
    (and (=> (read-in s e)
             (and (is-edge e) (has-M s)
                  (or (in-Q s e) (requested s e) (S s (head e))
                      (and (requesting s) (= e (edge s))))))
         (=> (and (left-in-In s (head e) e) (has-M s) (not (S s (head e))))
             (or (calls-backward s (head e))
                 (and (in-Q s (newest-in-Q s (head e)))
                      (= (head (newest-in-Q s (head e))) (head e))))))))

(define-fun inv.backward-order ((s State)) Bool
  (forall ((e Edge) (f Edge)) (=> (and (read-in s e) (left-in-In s (head e) f)) (<= (c e) (c f)))))

(define-fun inv.requests ((s State)) Bool
  (forall ((e Edge))
    (=> (requested s e)
        (and (in-pertinent s e) (read-in s e) (not (in-Q s e))
             (<= (c e) (last-weight s)) (<= (place s e) (requests s))))))

(define-fun inv.request-order ((s State)) Bool
  (forall ((e Edge) (f Edge))
    (=> (and (requested s e) (requested s f) (<= (place s e) (place s f))) (<= (c e) (c f)))))

(define-fun inv.requested-in-time ((s State)) Bool
  (forall ((e Edge))
    (=> (and (in-pertinent s e) (or (S s (head e)) (and (settling s) (= (head e) (its-v s)))))
        (requested s e))))

(define-fun inv.result ((s State)) Bool
  (=> (at s 12) (forall ((v V)) (=> (reachable v) (S s v)))))

(define-fun invariant ((s State)) Bool
  (and (inv.stages s) (inv.edge-from-P s) (inv.edge-from-Q s) (inv.inner-loop-done s)
       (inv.labels s) (inv.parents s)
       (inv.P s) (inv.active s) (inv.entered-P s) (inv.forward-order s)
       (inv.Q s) (inv.backward-scans s) (inv.backward-order s)
       (inv.requests s) (inv.request-order s) (inv.requested-in-time s) (inv.result s)))
