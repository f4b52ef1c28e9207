; One call of the algorithm of Duan, Mao, Shu and Yin (arXiv:2602.07868v2), with the repairs of
; errata 6, 7 and 8. The labels were `given` when the call began.

(include "contract.spec")

(system ((given Labels) (level Int) (B Bound) (S Vertices))
  :requires (requires given level B S)
  :returns ((labels Labels) (progress Bound) (U Vertices) (left Labels))
  :ensures (ensures given B S labels progress U left)
  :rank level)

(state labels () Labels)
; What comes next.
(state line () Int)
; The edges that the current loop over edges has yet to visit.
(state pending (Edge) Bool)

; FindPivots: the search under way, with its heap H; the vertices of all trees; Q; and W.
(state root () V)
(state K () Vertices)
(state heap (V) Bool)
(state forest (V) Bool)
(state dry (V) Bool)
(state reached (V) Bool)
; All the P_j as they were returned, and a number for each member, which says which P_j it is in.
(state P () Vertices)
(state sets () Labels)
; The labels at that moment. Only the proof reads them.
(state found () Labels)
(state pivot (V) Bool)

; The pairs of D. Only the value of a key means anything.
(state key (V) Bool)
(state value (V) Real)
(state U () Vertices)
; B'
(state progress () Bound)
; D as it is returned.
(state left () Labels)

; The current iteration.
(state Bi () Bound)
(state Si () Vertices)
(state Ui () Vertices)
(state Di () Labels)

(define-fun at.entry () Int 0)
(define-fun at.base () Int 1)     ; Algorithm 4, lines 3 to 8
(define-fun at.sources () Int 2)  ; Algorithm 2, line 2
(define-fun at.search () Int 3)   ; Algorithm 2, lines 5 to 16
(define-fun at.loop () Int 4)     ; Algorithm 3, line 9
(define-fun at.call () Int 5)     ; line 14
(define-fun at.merge () Int 6)    ; lines 15 to 20
(define-fun at.edges () Int 7)    ; lines 21 to 29, and also lines 5 to 7
(define-fun at.finish () Int 8)   ; lines 34 to 38
(define-fun at.returned () Int 9)

(define-fun at ((s State) (here Int)) Bool (= (line s) here))
(define-fun idle ((s State)) Bool (forall ((e Edge)) (not (pending s e))))
(define-fun no-keys ((s State)) Bool (forall ((v V)) (not (key s v))))
(define-fun estimate ((s State) (v V)) Real (label (labels s) v))

; Algorithm 1: d[u] + w, whether Relax(u, v, B) is valid, and the labels after it.
(define-fun offer ((s State) (e Edge)) Real (extended (estimate s (tail e)) e))
(define-fun valid ((s State) (e Edge)) Bool
  (and (or (not (labelled (labels s) (head e))) (<= (offer s e) (estimate s (head e))))
       (below (offer s e) B)))
(define-fun relaxed ((s State) (e Edge)) Labels
  (ite (valid s e) (relabelled (labels s) (head e) (offer s e)) (labels s)))

; The value of v in D once the pair (v, x) has come: a key keeps the smaller one.
(define-fun smaller ((s State) (v V) (x Real)) Real
  (ite (and (key s v) (< (value s v) x)) (value s v) x))

; The test of line 9, and of line 3 in the base case.
(define-fun goes-on ((s State)) Bool (and (<= (size (U s)) (quota level)) (not (no-keys s))))

; The call that the main algorithm makes.
(define-fun outermost () Bool
  (and (not (finite B))
       (>= level 0) (>= (quota level) n)
       (forall ((v V)) (and (= (in v S) (= v source)) (= (labelled given v) (= v source))))
       (complete given source)))

; The inputs are these. follows-spec asks it of each lower call.
(define-fun called-with ((L Labels) (l Int) (b Bound) (X Vertices)) Bool
  (and (= given L) (= level l) (= B b) (= S X)))

(start (set line at.entry) (set labels given) (set pending ((e Edge)) false))

(include "base-case.spec")
(include "find-pivots.spec")
(include "loop.spec")

; Algorithm 3, line 38, and Algorithm 4, line 9: D is returned too.
(action return ()
  :when (and (at s at.finish) (idle s))
  (choose (left)
    (forall ((v V))
      (and (= (labelled left+ v) (key s v)) (=> (key s v) (= (label left+ v) (value s v))))))
  (set line at.returned))

(final (at s at.returned))
