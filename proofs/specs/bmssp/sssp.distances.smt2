; The outermost call of the repaired BMSSP leaves the true distances, and no call goes on for ever.
; That some action is always possible before a call returns is not proved.
;
; claim: sssp.distances
; subject: bmssp-specification
; statement: On the graph that it searches, for every k and t, BMSSP takes finitely many steps, and
;   returns with the true distance at each vertex within reach and no label at any other.
; axiom: Paths are totally ordered by their tuples. Each vertex within reach has one least path,
;   and these form a tree along which they rise.
; axiom: Extending by an edge keeps the order of paths, and gives a least path only by a tree edge.
; axiom: T(X), and two counts along a path, are as defined. A set is no smaller than a path within
;   it, has one or two members if its size says so, and is everything at size n, the largest.
; axiom: k is at least 1, and 2^0 is 1. D and the heap are sets of pairs, with the Pull of Lemma 3.3.
; induction: On the level, on the steps of a call, and four times down the shortest-path tree; each
;   base and step is proved.
; include: examples.smt2

; ---- Right distances ----

(echo "proof, expect unsat: The outermost call gets what it is promised.")
(push)
(assert (and axiom.source axiom.paths axiom.paths-start (counted S) outermost
             (not (requires given level B S))))
(check-sat) (pop)

(define-fun right-label ((v V)) Bool
  (ite (reachable v) (done t v) (not (labelled (labels t) v))))

; If it stops at its quota, which is at least n, then U is everything.
(echo "proof, expect unsat: When the outermost call returns, every label is right.")
(push)
(assert (and axiom.paths-start axiom.parameters (lemma.spans S) (counted (U s)) (counted (U t))
             outermost (inv s) (or (action.return s t) (action.base-return s t)) (inv t)
             (not (right-label u))))
(check-sat) (pop)

; ---- No endless run ----

; A call passes through stages. Within one, it finishes a round or adds to U; or else it comes
; nearer to the line that does so; or else it visits an edge. On a finite graph, each must end.
(define-fun stage ((s State)) Int
  (ite (= (line s) at.round) at.rounds (ite (<= at.loop (line s) at.edges) at.loop (line s))))
(define-fun place ((s State)) Int
  (ite (<= at.loop (line s) at.call) (+ (line s) at.edges) (line s)))

(define-fun gains () Bool
  (ite (= (stage s) at.rounds)
       (and (< (rounds s) (rounds t)) (<= (rounds t) k))
       (and (forall ((v V)) (=> (in v (U s)) (in v (U t))))
            (exists ((v V)) (and (in v (U t)) (not (in v (U s))))))))

(define-fun advances () Bool
  (or (< (stage s) (stage t))
      (and (= (stage s) (stage t))
           (or gains
               (and (= (rounds t) (rounds s)) (= (U t) (U s))
                    (or (< (place s) (place t)) (and (= (place s) (place t)) (visits s t e))))))))

(echo "proof, expect unsat: Every action of Algorithms 1 and 2 advances the call.")
(push)
(assert (and (inv s) (not advances)
             (or (action.base-start s t) (action.base-extract s t u) (action.base-relax s t e)
                 (action.base-return s t) (action.pivots-start s t) (action.round-start s t)
                 (action.round-relax s t e) (action.round-end s t) (action.pivots-early s t)
                 (action.pivots-choose s t))))
(check-sat) (pop)

(echo "proof, expect unsat: Every action of Algorithm 3 advances the call.")
(push)
(assert (and (inv s) (not advances)
             (or (action.loop-start s t) (action.pull s t)
                 (and (action.recurse s t) lower-call-is-fair (remark-3.8 s t))
                 (action.delete s t) (action.relax s t e) (action.prepend s t) (action.return s t))))
(check-sat) (pop)
