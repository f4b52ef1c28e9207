; The state of the forward-backward search (Wilson and Zwick, FOCS 2013, Section IV.A). P and Q are
; sets of edges. What is marked as history is only written: no action depends on it.
;
; include: graph.smt2

(declare-sort State 0)

; Control: the line that is next, the edge (u, v) in hand, and what line 7 has yet to visit.
(declare-fun line (State) Int)
(declare-fun edge (State) Edge)
(declare-fun to-visit (State V) Bool)
(define-fun at ((s State) (number Int)) Bool (= (line s) number))
(define-fun its-u ((s State)) V (tail (edge s)))
(define-fun its-v ((s State)) V (head (edge s)))

; Outside S, d is infinite and p is nil, whatever values they have here.
(declare-fun S (State V) Bool)
(declare-fun size (State) Int)
(declare-fun d (State V) Real)
(declare-fun p (State V) V)
(declare-fun rank (State V) Int) ; history: the size of S once v had joined it

; M is infinite until it is set.
(declare-fun has-M (State) Bool)
(declare-fun M (State) Real)

; An edge is read from Out[u], or taken from Req[u], as it enters P.
(declare-fun in-P (State Edge) Bool)
(declare-fun read-out (State Edge) Bool)
(declare-fun taken (State Edge) Bool)
(declare-fun out (State V) Bool)
(declare-fun active (State V) Bool)
(declare-fun newest-in-P (State V) Edge) ; history: u's last edge to enter P
(declare-fun last-key (State) Real)      ; history: the last key to leave P, or 0

; An edge is read from In[v] as it enters Q.
(declare-fun in-Q (State Edge) Bool)
(declare-fun read-in (State Edge) Bool)
(declare-fun newest-in-Q (State V) Edge) ; history: v's last edge to enter Q
(declare-fun last-weight (State) Real)   ; history: the last weight to leave Q, or 0

; Requests are numbered as they are made. Req[u] is u's requested edges, in that order.
(declare-fun requested (State Edge) Bool)
(declare-fun place (State Edge) Int)
(declare-fun requests (State) Int)

(define-fun key ((s State) (e Edge)) Real (+ (d s (tail e)) (c e)))

; What lies ahead of the pointer of each list.
(define-fun left-in-Out ((s State) (u V) (e Edge)) Bool
  (and (is-edge e) (= (tail e) u) (not (read-out s e))))
(define-fun left-in-In ((s State) (v V) (e Edge)) Bool
  (and (is-edge e) (= (head e) v) (not (read-in s e))))
(define-fun left-in-Req ((s State) (u V) (e Edge)) Bool
  (and (requested s e) (= (tail e) u) (not (taken s e))))

; Out[u] and In[v] are sorted by weight, with ties in any order.
(define-fun next-in-Out ((s State) (u V) (e Edge)) Bool
  (and (left-in-Out s u e) (forall ((f Edge)) (=> (left-in-Out s u f) (<= (c e) (c f))))))
(define-fun next-in-In ((s State) (v V) (e Edge)) Bool
  (and (left-in-In s v e) (forall ((f Edge)) (=> (left-in-In s v f) (<= (c e) (c f))))))
(define-fun next-in-Req ((s State) (u V) (e Edge)) Bool
  (and (left-in-Req s u e)
       (forall ((f Edge)) (=> (left-in-Req s u f) (<= (place s e) (place s f))))))

(define-fun least-in-P ((s State) (e Edge)) Bool
  (and (in-P s e) (forall ((f Edge)) (=> (in-P s f) (<= (key s e) (key s f))))))
(define-fun least-in-Q ((s State) (e Edge)) Bool
  (and (in-Q s e) (forall ((f Edge)) (=> (in-Q s f) (<= (c e) (c f))))))

; ---- What an action leaves alone ----

(define-fun same-edge ((s State) (t State)) Bool (= (edge t) (edge s)))
(define-fun same-to-visit ((s State) (t State)) Bool
  (forall ((v V)) (= (to-visit t v) (to-visit s v))))
(define-fun same-labels ((s State) (t State)) Bool
  (and (= (size t) (size s))
       (forall ((v V))
         (and (= (S t v) (S s v)) (= (d t v) (d s v)) (= (p t v) (p s v))
              (= (rank t v) (rank s v))))))
(define-fun same-M ((s State) (t State)) Bool (and (= (has-M t) (has-M s)) (= (M t) (M s))))
(define-fun same-P ((s State) (t State)) Bool
  (and (= (last-key t) (last-key s)) (forall ((e Edge)) (= (in-P t e) (in-P s e)))))
(define-fun same-Q ((s State) (t State)) Bool
  (and (= (last-weight t) (last-weight s)) (forall ((e Edge)) (= (in-Q t e) (in-Q s e)))))
(define-fun same-forward-scans ((s State) (t State)) Bool
  (and (forall ((e Edge)) (and (= (read-out t e) (read-out s e)) (= (taken t e) (taken s e))))
       (forall ((u V))
         (and (= (out t u) (out s u)) (= (active t u) (active s u))
              (= (newest-in-P t u) (newest-in-P s u))))))
(define-fun same-backward-scans ((s State) (t State)) Bool
  (and (forall ((e Edge)) (= (read-in t e) (read-in s e)))
       (forall ((v V)) (= (newest-in-Q t v) (newest-in-Q s v)))))
(define-fun same-requests ((s State) (t State)) Bool
  (and (= (requests t) (requests s))
       (forall ((e Edge)) (and (= (requested t e) (requested s e)) (= (place t e) (place s e))))))
