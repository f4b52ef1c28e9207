; Algorithm 3 from line 5, with repairs 1 and 2. The code is solvers/bmssp/recursion.hpp.
;
; include: state.smt2

(define-fun least-label ((b Bound) (L Labels) (X Vertices)) Bool
  (and (exists ((v V)) (and (in v X) (is-at b (label L v))))
       (forall ((v V)) (=> (in v X) (<= (limit b) (label L v))))))

; Algorithm 3, lines 5-7: D holds the pivots, and B'_0 is their least label, or B if there are none.
(define-fun action.loop-start ((s State) (t State)) Bool
  (and (goes s t at.pivots-found at.loop)
       (holds-labels (D t) (labels s) (P s))
       (ite (empty (P s)) (= (progress t) B) (least-label (progress t) (labels s) (P s)))
       (empty (U t))
       (idle t) (keeps.labels s t) (keeps.find-pivots s t) (keeps.iteration s t)))

; The test of line 8.
(define-fun loop-goes-on ((s State)) Bool
  (and (< (size (U s)) (* k (width level))) (not (no-keys (D s)))))

; Lemma 3.3's Pull: M keys, with a bound that separates them from the rest, or all keys, with B.
(define-fun pulls ((before Pairs) (after Pairs) (M Int) (separator Bound) (X Vertices)) Bool
  (and (forall ((v V))
         (and (= (in v X) (and (key before v) (below (value before v) separator)))
              (ite (in v X) (not (key after v)) (same-pair before after v))))
       (<= 1 (size X) M)
       (ite (no-keys after) (= separator B) (= (size X) M))))

; Algorithm 3, lines 8-10: while |U| < k 2^(lt) and D has keys, pull the 2^((l-1)t) least.
(define-fun action.pull ((s State) (t State)) Bool
  (and (goes s t at.loop at.call) (loop-goes-on s)
       (pulls (D s) (D t) (width (- level 1)) (Bi t) (Si t))
       (= (Ui t) (Ui s)) (= (K t) (K s))
       (idle t) (keeps.labels s t) (keeps.result s t) (keeps.find-pivots s t)))

; Algorithm 3, lines 11-14: BMSSP(l - 1, B_i, S_i) keeps its contract, and U_i joins U.
(define-fun action.recurse ((s State) (t State)) Bool
  (and (goes s t at.call at.repair)
       (=> (requires (labels s) (- level 1) (Bi s) (Si s))
           (ensures (labels s) (Bi s) (Si s) (labels t) (progress t) (Ui t)))
       (unites (U s) (U t) (Ui t))
       (no-keys (K t))
       (will-visit-edges-from t (Ui t))
       (= (D t) (D s)) (keeps.pulled s t) (keeps.find-pivots s t)))

(define-fun keeps.all-but-D ((s State) (t State)) Bool
  (and (forall ((e Edge)) (= (pending t e) (pending s e)))
       (keeps.labels s t) (keeps.result s t) (keeps.iteration s t) (keeps.find-pivots s t)))

; Repair 1, after line 12 of Algorithm 3: U_i is deleted from D.
(define-fun action.delete ((s State) (t State)) Bool
  (and (goes s t at.repair at.edges)
       (forall ((v V)) (ite (in v (Ui s)) (not (key (D t) v)) (same-pair (D s) (D t) v)))
       (keeps.all-but-D s t)))

; x is in [low, high).
(define-fun within ((x Real) (low Bound) (high Bound)) Bool
  (and (not (below x low)) (below x high)))

; Algorithm 3, lines 15-20: an offer that is no worse becomes the label, and goes into D if it is
; in [B_i, B), or into K if it is in [B'_i, B_i).
(define-fun action.relax ((s State) (t State) (e Edge)) Bool
  (let ((x (offer (labels s) e)) (passes (admits (labels s) e)))
    (and (goes s t at.edges at.edges) (visits s t e)
         (ite passes (assigns (labels s) (labels t) e) (keeps.labels s t))
         (ite (and passes (within x (Bi s) B)) (inserts (D s) (D t) (to e) x) (= (D t) (D s)))
         (ite (and passes (within x (progress s) (Bi s)))
              (inserts (K s) (K t) (to e) x)
              (= (K t) (K s)))
         (= (Ui t) (Ui s)) (keeps.pulled s t) (keeps.result s t) (keeps.find-pivots s t))))

; The pairs of line 21: K, and the members of S_i with a label in [B'_i, B_i).
(define-fun put-back ((s State) (v V)) Bool
  (and (in v (Si s)) (within (label (labels s) v) (progress s) (Bi s))))
(define-fun in-batch ((s State) (v V)) Bool (or (key (K s) v) (put-back s v)))
(define-fun batch-value ((s State) (v V)) Real
  (ite (put-back s v) (smaller (K s) v (label (labels s) v)) (value (K s) v)))

; Algorithm 3, line 21: when every edge is visited, K and the unfinished members of S_i go into D.
(define-fun action.prepend ((s State) (t State)) Bool
  (and (goes s t at.edges at.loop) (idle s)
       (forall ((v V))
         (ite (in-batch s v)
              (holds (D t) v (smaller (D s) v (batch-value s v)))
              (same-pair (D s) (D t) v)))
       (keeps.all-but-D s t)))

; Algorithm 3, line 22, with repair 2: when the loop ends, return B if D is empty and min(B'_i, B)
; if not, and add to U the members of W below that.
(define-fun action.return ((s State) (t State)) Bool
  (and (goes s t at.loop at.returned) (not (loop-goes-on s))
       (= (progress t) (ite (or (no-keys (D s)) (at-most B (progress s))) B (progress s)))
       (forall ((v V))
         (= (in v (U t))
            (or (in v (U s)) (and (in v (W s)) (below (label (labels s) v) (progress t))))))
       (= (D t) (D s))
       (idle t) (keeps.labels s t) (keeps.iteration s t) (keeps.find-pivots s t)))
