; Algorithm 1 as a transition system. An action leads from the state s to the state t, and calls
; Relax at most once. Each loop may take its elements in any order.
;
; include: graph.smt2

(declare-sort State 0)

; The label d(z), which is infinite unless z is labelled, and the heap H, whose keys are the labels.
(declare-fun labelled (State V) Bool)
(declare-fun d (State V) Real)
(declare-fun in-heap (State V) Bool)

; The loop that runs next: that of line 4, 6, 8, 10, 13 or 16. It is 18 after the last line.
(declare-fun line (State) Int)
; The variables of the loops: u of line 5, v of line 6, and the edge from x to y of lines 13 and 14.
(declare-fun u (State) V)
(declare-fun v (State) V)
(declare-fun xy (State) Edge)
; What the loops have yet to visit: of the bundle on line 6, of the ball on line 8 or 16, and of the
; edges on lines 10 and 11 or lines 13 and 14.
(declare-fun bundle-left (State V) Bool)
(declare-fun ball-left (State V) Bool)
(declare-fun edge-left (State Edge) Bool)

(define-fun goes ((s State) (t State) (here Int) (next Int)) Bool
  (and (= (line s) here) (= (line t) next)))
(define-fun bundle-done ((s State)) Bool (forall ((z V)) (not (bundle-left s z))))
(define-fun ball-done ((s State)) Bool (forall ((z V)) (not (ball-left s z))))
(define-fun edges-done ((s State)) Bool (forall ((e Edge)) (not (edge-left s e))))

; ---- What an action leaves alone, or takes one element from ----

(define-fun same-label ((s State) (t State) (z V)) Bool
  (and (= (labelled t z) (labelled s z)) (= (d t z) (d s z))))
(define-fun same-labels ((s State) (t State)) Bool (forall ((z V)) (same-label s t z)))
(define-fun same-iteration ((s State) (t State)) Bool
  (and (= (u t) (u s)) (forall ((z V)) (= (in-heap t z) (in-heap s z)))))
(define-fun same-bundle ((s State) (t State)) Bool
  (and (= (v t) (v s)) (forall ((z V)) (= (bundle-left t z) (bundle-left s z)))))
(define-fun same-ball ((s State) (t State)) Bool
  (forall ((z V)) (= (ball-left t z) (ball-left s z))))
(define-fun same-edges ((s State) (t State)) Bool
  (and (= (xy t) (xy s)) (forall ((e Edge)) (= (edge-left t e) (edge-left s e)))))
(define-fun only-goes ((s State) (t State) (here Int) (next Int)) Bool
  (and (goes s t here next)
       (same-labels s t) (same-iteration s t) (same-bundle s t) (same-ball s t) (same-edges s t)))

(define-fun takes-from-ball ((s State) (t State) (p V)) Bool
  (and (ball-left s p) (forall ((z V)) (= (ball-left t z) (and (ball-left s z) (distinct z p))))))
(define-fun takes-edge ((s State) (t State) (f Edge)) Bool
  (and (edge-left s f)
       (forall ((e Edge)) (= (edge-left t e) (and (edge-left s e) (distinct e f))))))
(define-fun starts-ball ((t State) (p V)) Bool (forall ((z V)) (= (ball-left t z) (in-ball z p))))

; ---- Relax(p, d(q) + c) ----

(define-fun at-most ((s State) (z V) (l Real)) Bool (and (labelled s z) (<= (d s z) l)))
(define-fun has-label ((s State) (z V) (l Real)) Bool (and (labelled s z) (= (d s z) l)))

; Step 3's call on b(p) is written out. It goes no deeper, since b(p) is in R.
(define-fun relax ((s State) (t State) (p V) (q V) (c Real)) Bool
  (let ((offer (+ (d s q) c)) (onward (+ (d s q) c (radius p))))
    (let ((lowers (and (labelled s q) (not (at-most s p offer)))))
      (forall ((z V))
        (ite (and lowers (= z p))
             (has-label t z offer)
             (ite (and lowers (not (R p)) (= z (b p)) (not (at-most s z onward)))
                  (has-label t z onward)
                  (same-label s t z)))))))

; ---- The algorithm ----

; Lines 2 and 3.
(define-fun initial ((s State)) Bool
  (and (= (line s) 4) (= (u s) source) (= (d s source) 0.0)
       (forall ((z V)) (= (labelled s z) (= z source)))
       (forall ((z V)) (= (in-heap s z) (R z)))
       (bundle-done s) (ball-done s) (edges-done s)))

; Lines 4 and 5: u <- H.ExtractMin().
(define-fun action.extract ((s State) (t State) (least V)) Bool
  (and (goes s t 4 6) (in-heap s least) (= (u t) least) (= (v t) (v s))
       (forall ((z V)) (=> (and (in-heap s z) (labelled s z)) (at-most s least (d s z))))
       (forall ((z V)) (= (in-heap t z) (and (in-heap s z) (distinct z least))))
       (forall ((z V)) (= (bundle-left t z) (= (b z) least)))
       (same-labels s t) (same-ball s t) (same-edges s t)))

; Lines 6 and 7: for the next v in Bundle(u), Relax(v, d(u) + dist(u, v)).
(define-fun action.relax-from-centre ((s State) (t State) (next V)) Bool
  (and (goes s t 6 8) (bundle-left s next) (= (v t) next)
       (forall ((z V)) (= (bundle-left t z) (and (bundle-left s z) (distinct z next))))
       (relax s t next (u s) (dist (u s) next))
       (starts-ball t next) (same-iteration s t) (same-edges s t)))

; Lines 8 and 9: for the next y in Ball(v), Relax(v, d(y) + dist(y, v)).
(define-fun action.relax-from-ball ((s State) (t State) (y V)) Bool
  (and (goes s t 8 8) (takes-from-ball s t y)
       (relax s t (v s) y (dist y (v s)))
       (same-iteration s t) (same-bundle s t) (same-edges s t)))

; Line 8 ends. Lines 10 and 11 will visit each edge from a z2 in Ball(v) + {v} to a z1.
(define-fun action.end-line-8 ((s State) (t State)) Bool
  (and (goes s t 8 10) (ball-done s) (= (xy t) (xy s))
       (forall ((e Edge)) (= (edge-left t e) (and (E e) (near (from e) (v s)))))
       (same-labels s t) (same-iteration s t) (same-bundle s t) (same-ball s t)))

; Lines 10 to 12: for the next edge from z2 to z1, Relax(v, d(z1) + w(z1, z2) + dist(z2, v)).
(define-fun action.relax-from-neighbour ((s State) (t State) (e Edge)) Bool
  (and (goes s t 10 10) (takes-edge s t e) (= (xy t) (xy s))
       (relax s t (v s) (to e) (+ (w e) (dist (from e) (v s))))
       (same-iteration s t) (same-bundle s t) (same-ball s t)))

; Line 10 ends.
(define-fun action.end-line-10 ((s State) (t State)) Bool
  (and (edges-done s) (only-goes s t 10 6)))

; Line 6 ends, and Step 1 with it. Lines 13 and 14 will visit each edge from an x in Bundle(u).
(define-fun action.end-step-1 ((s State) (t State)) Bool
  (and (goes s t 6 13) (bundle-done s) (= (xy t) (xy s))
       (forall ((e Edge)) (= (edge-left t e) (and (E e) (= (b (from e)) (u s)))))
       (same-labels s t) (same-iteration s t) (same-bundle s t) (same-ball s t)))

; Lines 13 to 15: for the next edge from x to y, Relax(y, d(x) + w(x, y)).
(define-fun action.relax-neighbour ((s State) (t State) (e Edge)) Bool
  (and (goes s t 13 16) (takes-edge s t e) (= (xy t) e)
       (relax s t (to e) (from e) (w e))
       (starts-ball t (to e)) (same-iteration s t) (same-bundle s t)))

; Lines 16 and 17: for the next z1 in Ball(y), Relax(z1, d(x) + w(x, y) + dist(y, z1)).
(define-fun action.relax-ball ((s State) (t State) (z1 V)) Bool
  (and (goes s t 16 16) (takes-from-ball s t z1)
       (relax s t z1 (from (xy s)) (+ (w (xy s)) (dist (to (xy s)) z1)))
       (same-iteration s t) (same-bundle s t) (same-edges s t)))

; Line 16 ends.
(define-fun action.end-line-16 ((s State) (t State)) Bool
  (and (ball-done s) (only-goes s t 16 13)))

; Line 13 ends, and Step 2 with it.
(define-fun action.end-step-2 ((s State) (t State)) Bool
  (and (edges-done s) (only-goes s t 13 4)))

; Line 4 ends: H is empty.
(define-fun action.finish ((s State) (t State)) Bool
  (and (forall ((z V)) (not (in-heap s z))) (only-goes s t 4 18)))
