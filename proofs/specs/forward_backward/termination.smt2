; No run on a finite graph goes on for ever. Each step advances an edge, which can happen six times
; to each; or else it comes nearer to a line that does; or else it shortens the loop of line 7.
; Adding that up over the edges is left outside the provers.
;
; include: step.smt2

(define-fun one-if ((holds Bool)) Int (ite holds 1 0))
; How often e has entered or left a queue.
(define-fun moves ((s State) (e Edge)) Int
  (- (* 2 (+ (one-if (read-out s e)) (one-if (taken s e)) (one-if (read-in s e))))
     (one-if (in-P s e)) (one-if (in-Q s e))))
(define-fun lines-to-go ((s State)) Int
  (ite (at s 12) 0 (ite (at s 2) 1 (ite (at s 8) 2 (- 14 (line s))))))
(define-fun line-7-shortens () Bool
  (and (= (line t) (line s)) (to-visit s x) (not (to-visit t x))
       (forall ((v V)) (=> (to-visit t v) (to-visit s v)))))

(push 1)
(assert (and axioms (invariant s) step))
(echo "proof, expect unsat: Termination: no step takes back a move of an edge.")
(push 1) (assert (not (forall ((e Edge)) (<= 0 (moves s e) (moves t e) 6)))) (check-sat) (pop 1)
(echo "proof, expect unsat: Termination: each step moves an edge, nears a line that does, or shortens line 7's loop.")
(push 1)
(assert (not (or (< (moves s a) (moves t a))
                 (and (<= 0 (lines-to-go t)) (< (lines-to-go t) (lines-to-go s)))
                 line-7-shortens)))
(check-sat) (pop 1)
(pop 1)
