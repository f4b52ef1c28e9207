; Algorithm 1 ends, and with the true distances.
;
; claim: sssp.distances
; subject: bundle-specification
; statement: On a finite graph no run of Bundle Dijkstra's Algorithm 1 is endless, and when its
;   loop ends every label is the true distance, for any R.
; include: invariants-hold.smt2
; include: example-run.smt2
; axiom: The graph is undirected and connected. Its weights are real, and may be zero.
; axiom: Distance is a metric that may be zero between two vertices, and is at most the weight of
;   an edge. A shortest-path tree attains the distances from the source.
; axiom: Line 1: R is any set that holds the source, b(v) is any member nearest to v, and is v
;   within R. Ball(v) is as the paper defines it.
; induction: On the actions of a run; and twice down the shortest-path tree, at line 5 and at the
;   end of line 10.
; induction: For termination, on the lexicographic order that every action descends. It is
;   well founded since the graph is finite.

(echo "proof, expect unsat: When the loop of line 4 ends, every label is the true distance.")
(push 1)
(assert (and axioms (invariants t) (action.finish s t) (not (exact t chosen))))
(check-sat)
(pop 1)

(echo "weakening, expect sat: If that loop may end while H holds a vertex, a label is wrong.")
(push 1)
(assert (and axioms one-edge (initial s) (only-goes s t 4 18) (not (exact t v1))))
(check-sat)
(pop 1)

; ---- Termination ----

; A set descends if it gains nothing, and either loses an element or leaves it to what follows.
(define-fun heap-descends ((otherwise Bool)) Bool
  (and (forall ((z V)) (=> (in-heap t z) (in-heap s z)))
       (or (exists ((z V)) (and (in-heap s z) (not (in-heap t z)))) otherwise)))
(define-fun bundle-descends ((otherwise Bool)) Bool
  (and (forall ((z V)) (=> (bundle-left t z) (bundle-left s z)))
       (or (exists ((z V)) (and (bundle-left s z) (not (bundle-left t z)))) otherwise)))
(define-fun edges-descend ((otherwise Bool)) Bool
  (and (forall ((e Edge)) (=> (edge-left t e) (edge-left s e)))
       (or (exists ((e Edge)) (and (edge-left s e) (not (edge-left t e)))) otherwise)))
(define-fun ball-descends () Bool
  (and (forall ((z V)) (=> (ball-left t z) (ball-left s z)))
       (exists ((z V)) (and (ball-left s z) (not (ball-left t z))))))
(define-fun descends ((before Int) (after Int) (otherwise Bool)) Bool
  (or (and (<= 0 after) (< after before)) (and (= after before) otherwise)))
(define-fun stage ((l Int)) Int
  (ite (= l 8) 5 (ite (= l 10) 4 (ite (= l 6) 3 (ite (or (= l 13) (= l 16)) 2 (ite (= l 4) 1 0))))))
(define-fun progress () Bool
  (heap-descends
    (bundle-descends
      (descends (stage (line s)) (stage (line t))
        (edges-descend (descends (line s) (line t) ball-descends))))))

(echo "proof, expect unsat: Every action descends a lexicographic order on what is left to visit.")
(push 1)
(assert (or (action.extract s t chosen) (action.relax-from-centre s t chosen)
            (action.relax-from-ball s t chosen) (action.end-line-8 s t)
            (action.relax-from-neighbour s t edge) (action.end-line-10 s t) (action.end-step-1 s t)
            (action.relax-neighbour s t edge) (action.relax-ball s t chosen)
            (action.end-line-16 s t) (action.end-step-2 s t) (action.finish s t)))
(assert (not progress))
(check-sat)
(pop 1)
