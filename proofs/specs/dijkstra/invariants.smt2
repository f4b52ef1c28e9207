; What is true between any two steps of Dijkstra's algorithm, and what follows from it.
;
; include: actions.smt2

(define-fun exact ((s State) (v V)) Bool
  (and (labelled s v) (reachable v) (= (label s v) (dist v))))

(define-fun inv.sound ((s State)) Bool
  (and (exact s source)
       (forall ((v V)) (=> (labelled s v) (and (reachable v) (>= (label s v) (dist v)))))))
(define-fun inv.settled-exact ((s State)) Bool (forall ((v V)) (=> (settled s v) (exact s v))))
(define-fun inv.in-order ((s State)) Bool
  (forall ((a V) (b V))
    (=> (and (settled s a) (reachable b) (not (settled s b))) (<= (dist a) (dist b)))))
(define-fun inv.pending ((s State)) Bool
  (forall ((e Edge)) (=> (pending s e) (and (present e) (settled s (tail e))))))
(define-fun inv.relaxed ((s State)) Bool
  (forall ((e Edge))
    (=> (and (present e) (settled s (tail e)) (not (pending s e)))
        (and (labelled s (head e)) (<= (label s (head e)) (+ (dist (tail e)) (weight e)))))))
(define-fun inv.returned ((s State)) Bool (=> (returned s) (and (scan-over s) (queue-empty s))))

(define-fun invariant ((s State)) Bool
  (and (inv.sound s) (inv.settled-exact s) (inv.in-order s) (inv.pending s) (inv.relaxed s)
       (inv.returned s)))

(define-fun settled-final ((s State) (t State)) Bool
  (forall ((v V)) (=> (settled s v) (and (settled t v) (same-label s t v)))))

; On a finite graph, only finitely many such steps can follow one another.
(define-fun progress ((s State) (t State)) Bool
  (and (not (returned s))
       (or (returned t)
           (exists ((v V)) (and (settled t v) (not (settled s v))))
           (and (forall ((e Edge)) (=> (pending t e) (pending s e)))
                (exists ((e Edge)) (and (pending s e) (not (pending t e))))))))

(define-fun right-label ((s State) (v V)) Bool
  (ite (reachable v) (exact s v) (not (labelled s v))))

; The one instance of induction down the tree: every vertex nearer than a bound is settled.
(define-fun covered ((s State) (bound Real) (v V)) Bool (=> (< (dist v) bound) (settled s v)))
(define-fun covered.step ((s State) (bound Real)) Bool
  (forall ((v V))
    (=> (and (reachable v) (or (= v source) (covered s bound (parent v)))) (covered s bound v))))
(define-fun covered.all ((s State) (bound Real)) Bool
  (forall ((v V)) (=> (reachable v) (covered s bound v))))
(define-fun induction ((s State) (bound Real)) Bool
  (=> (covered.step s bound) (covered.all s bound)))
