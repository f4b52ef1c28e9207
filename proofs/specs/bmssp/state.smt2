; The state of one call BMSSP(level, B, S), and the steps that its three algorithms share.
;
; include: contract.smt2

(declare-const level Int)
(declare-const B Bound)
(declare-const S Vertices)
; The labels when the call began.
(declare-const given Labels)

(declare-sort State 0)
(declare-fun labels (State) Labels)
; What comes next.
(declare-fun line (State) Int)
; The edges that the current loop over edges has yet to visit.
(declare-fun pending (State Edge) Bool)

(define-fun at.entry () Int 0)
(define-fun at.base-loop () Int 1)    ; Algorithm 2, lines 4 to 13
(define-fun at.rounds () Int 2)       ; Algorithm 1, between two rounds
(define-fun at.round () Int 3)        ; Algorithm 1, lines 6 to 11
(define-fun at.pivots-found () Int 4) ; Algorithm 3, line 5
(define-fun at.loop () Int 5)         ; line 8
(define-fun at.call () Int 6)         ; line 11
(define-fun at.repair () Int 7)       ; repair 1
(define-fun at.edges () Int 8)        ; lines 14 to 21
(define-fun at.returned () Int 9)

; FindPivots: the rounds finished, the last one's W_i, and the next one's so far.
(declare-fun rounds (State) Int)
(declare-fun layer (State) Vertices)
(declare-fun next-layer (State) Vertices)
(declare-fun W (State) Vertices)
(declare-fun P (State) Vertices)
; D, which in the base case is the heap.
(declare-fun D (State) Pairs)
; U, which in the base case is U_0 until it returns.
(declare-fun U (State) Vertices)
; The latest B'_i, and on return B'.
(declare-fun progress (State) Bound)
; The current iteration.
(declare-fun Bi (State) Bound)
(declare-fun Si (State) Vertices)
(declare-fun Ui (State) Vertices)
(declare-fun K (State) Pairs)

(define-fun idle ((s State)) Bool (forall ((e Edge)) (not (pending s e))))

(define-fun initial ((s State)) Bool
  (and (= (line s) at.entry) (= (labels s) given) (idle s) (requires given level B S)))

; The call that line 11 makes is the one that its caller's contract speaks of.
(define-fun called-with ((L Labels) (l Int) (b Bound) (X Vertices)) Bool
  (and (= given L) (= level l) (= B b) (= S X)))

; The call that the main algorithm makes.
(define-fun outermost () Bool
  (and (not (finite B))
       (>= level 0) (>= (width level) n)
       (=> (> level 0) (< (width (- level 1)) n))
       (forall ((v V)) (and (= (in v S) (= v source)) (= (labelled given v) (= v source))))
       (complete given source)))

(define-fun finished ((s State)) Bool (= (line s) at.returned))

; ---- What an action leaves alone ----

(define-fun goes ((s State) (t State) (here Int) (there Int)) Bool
  (and (= (line s) here) (= (line t) there)))
(define-fun keeps.labels ((s State) (t State)) Bool (= (labels t) (labels s)))
(define-fun keeps.rounds ((s State) (t State)) Bool
  (and (= (rounds t) (rounds s)) (= (layer t) (layer s)) (= (next-layer t) (next-layer s))))
(define-fun keeps.pivots ((s State) (t State)) Bool (and (= (W t) (W s)) (= (P t) (P s))))
(define-fun keeps.result ((s State) (t State)) Bool
  (and (= (U t) (U s)) (= (progress t) (progress s))))
(define-fun keeps.pulled ((s State) (t State)) Bool (and (= (Bi t) (Bi s)) (= (Si t) (Si s))))
(define-fun keeps.iteration ((s State) (t State)) Bool
  (and (keeps.pulled s t) (= (Ui t) (Ui s)) (= (K t) (K s))))
(define-fun keeps.loop ((s State) (t State)) Bool
  (and (= (D t) (D s)) (keeps.result s t) (keeps.iteration s t)))
(define-fun keeps.find-pivots ((s State) (t State)) Bool
  (and (keeps.rounds s t) (keeps.pivots s t)))

; ---- Loops over edges ----

(define-fun will-visit-edges-from ((t State) (X Vertices)) Bool
  (forall ((e Edge)) (= (pending t e) (and (present e) (in (from e) X)))))

(define-fun visits ((s State) (t State) (e Edge)) Bool
  (and (pending s e) (forall ((f Edge)) (= (pending t f) (and (pending s f) (distinct f e))))))

; d-hat[u] + w <= d-hat[v]
(define-fun admits ((L Labels) (e Edge)) Bool
  (or (not (labelled L (to e))) (<= (offer L e) (label L (to e)))))

; d-hat[v] <- d-hat[u] + w
(define-fun assigns ((before Labels) (after Labels) (e Edge)) Bool
  (forall ((v V))
    (ite (= v (to e))
         (and (labelled after v) (= (label after v) (offer before e)))
         (and (= (labelled after v) (labelled before v))
              (=> (labelled before v) (= (label after v) (label before v)))))))

; ---- Sets and pairs ----

(define-fun adds ((before Vertices) (after Vertices) (u V)) Bool
  (forall ((v V)) (= (in v after) (or (in v before) (= v u)))))

(define-fun unites ((before Vertices) (after Vertices) (more Vertices)) Bool
  (forall ((v V)) (= (in v after) (or (in v before) (in v more)))))

(define-fun same-pair ((before Pairs) (after Pairs) (v V)) Bool
  (and (= (key after v) (key before v)) (=> (key before v) (= (value after v) (value before v)))))

(define-fun holds ((Q Pairs) (v V) (x Real)) Bool (and (key Q v) (= (value Q v) x)))

; The value of v once the pair (v, x) has come: a key keeps the smaller one.
(define-fun smaller ((Q Pairs) (v V) (x Real)) Real
  (ite (and (key Q v) (< (value Q v) x)) (value Q v) x))

(define-fun inserts ((before Pairs) (after Pairs) (u V) (x Real)) Bool
  (forall ((v V)) (ite (= v u) (holds after v (smaller before v x)) (same-pair before after v))))

; The keys are the members of X, each with its label.
(define-fun holds-labels ((Q Pairs) (L Labels) (X Vertices)) Bool
  (forall ((v V)) (ite (in v X) (holds Q v (label L v)) (not (key Q v)))))
