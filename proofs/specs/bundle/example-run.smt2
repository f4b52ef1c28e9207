; A whole run on a concrete graph, which shows that no action is vacuous.
;
; include: invariants.smt2
; include: small-graphs.smt2

; The state after so many actions. That they are distinct only spares the search for a model.
(declare-fun at (Int) State)

(echo "example, expect sat: On one edge, with R = {s}, a run takes each of the 12 actions and ends.")
(push 1)
(assert (and axioms one-edge))
(assert (and (initial (at 0))
  (action.extract (at 0) (at 1) source)
  (action.relax-from-centre (at 1) (at 2) source)
  (action.end-line-8 (at 2) (at 3))
  (action.relax-from-neighbour (at 3) (at 4) e01)
  (action.end-line-10 (at 4) (at 5))
  (action.relax-from-centre (at 5) (at 6) v1)
  (action.relax-from-ball (at 6) (at 7) v1)
  (action.end-line-8 (at 7) (at 8))
  (action.relax-from-neighbour (at 8) (at 9) e10)
  (action.end-line-10 (at 9) (at 10))
  (action.end-step-1 (at 10) (at 11))
  (action.relax-neighbour (at 11) (at 12) e01)
  (action.relax-ball (at 12) (at 13) v1)
  (action.end-line-16 (at 13) (at 14))
  (action.relax-neighbour (at 14) (at 15) e10)
  (action.end-line-16 (at 15) (at 16))
  (action.end-step-2 (at 16) (at 17))
  (action.finish (at 17) (at 18))
  (distinct (at 0) (at 1) (at 2) (at 3) (at 4) (at 5) (at 6) (at 7) (at 8) (at 9) (at 10) (at 11)
            (at 12) (at 13) (at 14) (at 15) (at 16) (at 17) (at 18))))
(check-sat)
(pop 1)
