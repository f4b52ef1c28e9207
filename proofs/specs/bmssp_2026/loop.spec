; Algorithm 3. The code is solvers/bmssp_2026/recursion.hpp. Line 18 takes each U_i out of the P_j,
; so their members are those of P that are not in U. J holds the sets that have no pivot.

(define-fun member ((s State) (v V)) Bool (and (in v (P s)) (not (in v (U s)))))
(define-fun same-set ((s State) (u V) (v V)) Bool (= (label (sets s) u) (label (sets s) v)))
(define-fun leads ((s State) (p V) (v V)) Bool (and (pivot s p) (same-set s p v)))
(define-fun leaderless ((s State) (v V)) Bool
  (and (member s v) (forall ((p V)) (not (leads s p v)))))
(define-fun all-led ((s State)) Bool (forall ((v V)) (not (leaderless s v))))

(define-fun least-of-set ((s State) (p V)) Bool
  (forall ((v V)) (=> (and (member s v) (same-set s p v)) (<= (estimate s p) (estimate s v)))))

; Algorithm 3, lines 5-7 and 27-29: the least member of a set in J becomes its pivot, and goes
; into D.
(action select ((p V))
  :when (and (at s at.edges) (idle s) (leaderless s p) (least-of-set s p))
  (set (pivot p) true)
  (set (key p) true)
  (set (value p) (smaller s p (estimate s p))))

; Algorithm 3, line 30: every edge is visited, and J is empty.
(action iterate ()
  :when (and (at s at.edges) (idle s) (all-led s))
  (set line at.loop))

; Pull takes the keys below a bound: at least one, and with the bound B if it takes them all. That
; it takes M matters only to the running time.
(define-fun pulled ((s State) (b Bound) (v V)) Bool (and (key s v) (below (value s v) b)))
(define-fun separates ((s State) (b Bound)) Bool
  (and (exists ((v V)) (pulled s b v))
       (=> (forall ((v V)) (=> (key s v) (pulled s b v))) (= b B))))
(define-fun in-Si ((s State) (b Bound) (v V)) Bool
  (or (pulled s b v)
      (and (member s v) (below (estimate s v) b)
           (exists ((p V)) (and (leads s p v) (pulled s b p))))))

; Algorithm 3, lines 9-13: while |U| <= t^3 2^(lt) and D has keys, pull the least ones. A pivot
; brings along the members of its set that are below B_i. The first two conditions follow from the
; others, and show a prover which terms to try.
(action pull ()
  :when (and (at s at.loop) (goes-on s))
  (choose (Bi Si)
    (and (at-most Bi+ B) (>= (size Si+) 1)
         (separates s Bi+) (forall ((v V)) (= (in v Si+) (in-Si s Bi+ v)))))
  (set line at.call)
  (set key ((v V)) (and (key s v) (not (pulled s Bi+ v)))))

; Algorithm 3, lines 14 and 30: the lower call keeps its contract, and U_i joins U.
(action recurse ()
  :when (at s at.call)
  (call (labels progress Ui Di) (labels s) (- level 1) (Bi s) (Si s))
  (set line at.merge)
  (set U (united (U s) Ui+))
  (set pending ((e Edge)) (and (present e) (in (tail e) Ui+))))

; Algorithm 3, lines 15-20, and repair 7: D_i is merged into D, and U_i leaves D and the pivots.
(action merge ()
  :when (at s at.merge)
  (set line at.edges)
  (set key ((v V)) (and (or (key s v) (labelled (Di s) v)) (not (in v (Ui s)))))
  (set value ((v V)) (ite (labelled (Di s) v) (smaller s v (label (Di s) v)) (value s v)))
  (set pivot ((v V)) (and (pivot s v) (not (in v (Ui s))))))

; The tests of lines 23 and 36, and of line 25.
(define-fun valid-from ((s State) (e Edge) (b Bound)) Bool
  (and (valid s e) (not (below (offer s e) b))))
(define-fun takes-over ((s State) (e Edge)) Bool
  (and (valid-from s e (Bi s)) (member s (head e))
       (exists ((p V)) (and (leads s p (head e)) (< (offer s e) (estimate s p))))))

; Algorithm 3, lines 21-26: a valid offer from B_i on goes into D. A member that falls below its
; pivot takes its place.
(action relax ((e Edge))
  :when (and (at s at.edges) (pending s e))
  (set (pending e) false)
  (set labels (relaxed s e))
  (set (key (head e)) (or (valid-from s e (Bi s)) (key s (head e))))
  (set (value (head e))
       (ite (valid-from s e (Bi s)) (smaller s (head e) (offer s e)) (value s (head e))))
  (set pivot ((v V))
       (ite (and (same-set s v (head e)) (takes-over s e)) (= v (head e)) (pivot s v))))

; Repair 8: B if D is empty.
(define-fun returned-bound ((s State)) Bound (ite (no-keys s) B (progress s)))
(define-fun put-back ((s State) (v V)) Bool
  (and (in v S) (not (below (estimate s v) (returned-bound s))) (below (estimate s v) B)))
; v is in W'.
(define-fun adopted ((s State) (v V)) Bool
  (and (reached s v) (not (in v (U s))) (below (estimate s v) (returned-bound s))))

; Algorithm 3, lines 31-34, with repair 8: when the loop ends, B' becomes B if D is empty. The
; sources from B' on go into D, and W' joins U.
(action leave ()
  :when (and (at s at.loop) (not (goes-on s)))
  (choose (U) (forall ((v V)) (= (in v U+) (or (in v (U s)) (adopted s v)))))
  (set line at.finish)
  (set progress (returned-bound s))
  (set key ((v V)) (or (key s v) (put-back s v)))
  (set value ((v V)) (ite (put-back s v) (smaller s v (estimate s v)) (value s v)))
  (set pending ((e Edge)) (and (present e) (adopted s (tail e)))))

; Algorithm 3, lines 35-37: a valid offer from B' on goes into D.
(action finish-relax ((e Edge))
  :when (and (at s at.finish) (pending s e))
  (set (pending e) false)
  (set labels (relaxed s e))
  (set (key (head e)) (or (valid-from s e (progress s)) (key s (head e))))
  (set (value (head e))
       (ite (valid-from s e (progress s)) (smaller s (head e) (offer s e)) (value s (head e)))))
