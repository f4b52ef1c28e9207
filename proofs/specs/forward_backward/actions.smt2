; The steps of the forward-backward search. The listing follows the prose of Section IV.A, and the
; line numbers are ours. Control reaches a line that begins with "if" only when its test holds.
;
;    1  forward(s)
;    2  while S != V and P is not empty:  (u, v) = extract-min(P)
;    3      forward(u)
;    4      if v is not in S:  d[v] = d[u] + c[u, v];  p[v] = u;  add v to S
;    5          forward(v)
;    6          if |S| = ceil(n/2):  M = d[v]
;    7              for each w outside S:  backward(w)
;    8      while Q is not empty and min(Q) < 2(min(P) - M):  (u, v) = extract-min(Q)
;    9          if v is not in S:  backward(v)
;   10              append (u, v) to Req[u]
;   11              if u is in S and not active[u]:  forward(u)
;   12  return d and p
;
; The optional test of request(u, v) is left out, as Remark IV.8 allows.
;
; include: state.smt2

(define-fun initial ((s State)) Bool
  (and (at s 1) (not (has-M s))
       (= (size s) 1) (= (d s source) 0.0) (= (rank s source) 1)
       (= (last-key s) 0.0) (= (last-weight s) 0.0) (= (requests s) 0)
       (forall ((v V))
         (and (= (S s v) (= v source)) (out s v) (not (active s v)) (not (to-visit s v))))
       (forall ((e Edge))
         (not (or (in-P s e) (read-out s e) (taken s e)
                  (in-Q s e) (read-in s e) (requested s e))))))

; ---- forward(u): lines 1, 3, 5 and 11 ----

(define-fun calls-forward ((s State) (u V)) Bool
  (or (and (at s 1) (= u source))
      (and (or (at s 3) (at s 11)) (= u (its-u s)))
      (and (at s 5) (= u (its-v s)))))
(define-fun half-settled ((s State)) Bool (<= n (* 2 (size s)) (+ n 1)))
(define-fun line-after-forward ((s State)) Int
  (ite (at s 1) 2
  (ite (and (at s 3) (not (S s (its-v s)))) 4
  (ite (and (at s 5) (half-settled s)) 6 8))))

; c[u, v] <= 2(M - d[u]).
(define-fun passes-out-test ((s State) (e Edge)) Bool
  (=> (has-M s) (<= (c e) (* 2.0 (- (M s) (d s (tail e)))))))
; out[u] is false, or next(Out[u]) is nil or fails the test, as all after it then do.
(define-fun done-with-Out ((s State) (u V)) Bool
  (=> (out s u) (forall ((e Edge)) (=> (left-in-Out s u e) (not (passes-out-test s e))))))

; The call inserts e, unless that is no-edge, and leaves out[u] = from-Out.
(define-fun forward ((s State) (t State) (u V) (e Edge) (from-Out Bool)) Bool
  (and (calls-forward s u) (at t (line-after-forward s))
       (forall ((f Edge))
         (let ((enters (and (is-edge e) (= f e))))
           (and (= (in-P t f) (or (in-P s f) enters))
                (= (read-out t f) (or (read-out s f) (and enters from-Out)))
                (= (taken t f) (or (taken s f) (and enters (not from-Out)))))))
       (forall ((w V))
         (and (= (out t w) (ite (= w u) from-Out (out s w)))
              (= (active t w) (ite (= w u) (is-edge e) (active s w)))
              (= (newest-in-P t w) (ite (and (= w u) (is-edge e)) e (newest-in-P s w)))))
       (= (last-key t) (last-key s))
       (same-edge s t) (same-to-visit s t) (same-labels s t) (same-M s t)
       (same-Q s t) (same-backward-scans s t) (same-requests s t)))

; Lines 1, 3 and 5: the next edge of Out[u] passes the test, and enters P.
(define-fun action.forward-from-Out ((s State) (t State) (u V) (e Edge)) Bool
  (and (out s u) (next-in-Out s u e) (passes-out-test s e) (forward s t u e true)))

; Lines 3, 5 and 11: the next edge of Req[u] enters P.
(define-fun action.forward-from-Req ((s State) (t State) (u V) (e Edge)) Bool
  (and (done-with-Out s u) (next-in-Req s u e) (forward s t u e false)))

; Lines 1, 3 and 5: neither list has an edge to give, and u is inactive.
(define-fun action.forward-finds-none ((s State) (t State) (u V)) Bool
  (and (done-with-Out s u) (forall ((e Edge)) (not (left-in-Req s u e)))
       (forward s t u no-edge false)))

; ---- backward(v): lines 7 and 9 ----

(define-fun calls-backward ((s State) (v V)) Bool
  (or (and (at s 7) (to-visit s v)) (and (at s 9) (= v (its-v s)))))
(define-fun line-7-or-past-it ((t State)) Bool
  (ite (exists ((w V)) (to-visit t w)) (at t 7) (at t 8)))

; The call inserts e, unless that is no-edge.
(define-fun backward ((s State) (t State) (v V) (e Edge)) Bool
  (and (calls-backward s v) (ite (at s 9) (at t 10) (line-7-or-past-it t))
       (forall ((f Edge))
         (let ((enters (and (is-edge e) (= f e))))
           (and (= (in-Q t f) (or (in-Q s f) enters))
                (= (read-in t f) (or (read-in s f) enters)))))
       (forall ((w V))
         (and (= (to-visit t w) (and (to-visit s w) (distinct w v)))
              (= (newest-in-Q t w) (ite (and (= w v) (is-edge e)) e (newest-in-Q s w)))))
       (= (last-weight t) (last-weight s))
       (same-edge s t) (same-labels s t) (same-M s t)
       (same-P s t) (same-forward-scans s t) (same-requests s t)))

; Lines 7 and 9: the next edge of In[v] enters Q.
(define-fun action.backward ((s State) (t State) (v V) (e Edge)) Bool
  (and (next-in-In s v e) (backward s t v e)))

; Lines 7 and 9: In[v] is used up.
(define-fun action.backward-finds-none ((s State) (t State) (v V)) Bool
  (and (forall ((e Edge)) (not (left-in-In s v e))) (backward s t v no-edge)))

; ---- The outer loop ----

(define-fun go-to ((s State) (t State) (number Int)) Bool
  (and (at t number)
       (same-edge s t) (same-to-visit s t) (same-labels s t) (same-M s t) (same-P s t) (same-Q s t)
       (same-forward-scans s t) (same-backward-scans s t) (same-requests s t)))
(define-fun all-settled ((s State)) Bool (forall ((v V)) (S s v)))

; Line 2: an edge of least key leaves P.
(define-fun action.extract-from-P ((s State) (t State) (e Edge)) Bool
  (and (at s 2) (not (all-settled s)) (least-in-P s e)
       (at t 3) (= (edge t) e) (= (last-key t) (key s e))
       (forall ((f Edge)) (= (in-P t f) (and (in-P s f) (distinct f e))))
       (same-to-visit s t) (same-labels s t) (same-M s t) (same-Q s t)
       (same-forward-scans s t) (same-backward-scans s t) (same-requests s t)))

; Line 4: v joins S.
(define-fun action.settle ((s State) (t State)) Bool
  (and (at s 4) (at t 5) (= (size t) (+ (size s) 1))
       (forall ((w V))
         (let ((is-v (= w (its-v s))))
           (and (= (S t w) (or (S s w) is-v))
                (= (d t w) (ite is-v (key s (edge s)) (d s w)))
                (= (p t w) (ite is-v (its-u s) (p s w)))
                (= (rank t w) (ite is-v (size t) (rank s w))))))
       (same-edge s t) (same-to-visit s t) (same-M s t) (same-P s t) (same-Q s t)
       (same-forward-scans s t) (same-backward-scans s t) (same-requests s t)))

; Line 6: the second stage begins.
(define-fun action.set-M ((s State) (t State)) Bool
  (and (at s 6) (line-7-or-past-it t) (has-M t) (= (M t) (d s (its-v s)))
       (forall ((w V)) (= (to-visit t w) (not (S s w))))
       (same-edge s t) (same-labels s t) (same-P s t) (same-Q s t)
       (same-forward-scans s t) (same-backward-scans s t) (same-requests s t)))

; Lines 2 and 12: the outer loop ends.
(define-fun action.return ((s State) (t State)) Bool
  (and (at s 2) (or (all-settled s) (forall ((e Edge)) (not (in-P s e)))) (go-to s t 12)))

; ---- The inner loop ----

; c[e] < 2(min(P) - M), where the minimum of an empty P is infinite.
(define-fun due ((s State) (e Edge)) Bool
  (forall ((f Edge)) (=> (in-P s f) (< (c e) (* 2.0 (- (key s f) (M s)))))))
(define-fun nothing-due ((s State)) Bool (forall ((e Edge)) (=> (in-Q s e) (not (due s e)))))

; Line 8: a lightest edge leaves Q.
(define-fun action.extract-from-Q ((s State) (t State) (e Edge)) Bool
  (and (at s 8) (least-in-Q s e) (due s e)
       (at t (ite (S s (head e)) 8 9)) (= (edge t) e) (= (last-weight t) (c e))
       (forall ((f Edge)) (= (in-Q t f) (and (in-Q s f) (distinct f e))))
       (same-to-visit s t) (same-labels s t) (same-M s t) (same-P s t)
       (same-forward-scans s t) (same-backward-scans s t) (same-requests s t)))

; Line 10: the edge is requested. Line 11 follows if the request is urgent.
(define-fun action.request ((s State) (t State)) Bool
  (and (at s 10) (at t (ite (and (S s (its-u s)) (not (active s (its-u s)))) 11 8))
       (= (requests t) (+ (requests s) 1))
       (forall ((f Edge))
         (and (= (requested t f) (or (requested s f) (= f (edge s))))
              (= (place t f) (ite (= f (edge s)) (requests t) (place s f)))))
       (same-edge s t) (same-to-visit s t) (same-labels s t) (same-M s t) (same-P s t) (same-Q s t)
       (same-forward-scans s t) (same-backward-scans s t)))

; Line 8: the inner loop ends, and the iteration with it.
(define-fun action.end-iteration ((s State) (t State)) Bool
  (and (at s 8) (nothing-due s) (go-to s t 2)))
