; What a run of Bundle Dijkstra may spend on the graph that it searches, line by line. The claims
; bundle.ledger.* evaluate this text on every run, and the proof of Theorem 1 adds it up. An
; operation is an addition or a comparison, and each constant is read off the code.

; The least whole j >= 0 with x <= 2^j.
(declare-fun lg (Real) Real)

; ---- The run's quantities. An edge is counted in each direction. ----

(declare-const nodes Real)
(declare-const arcs Real)
(declare-const degree Real)
(declare-const R Real)
; The searches of the construction: the vertices that they extract, the edges of those, and the
; most of each in one search. `limit` is Algorithm 2's, and without one the number of nodes.
(declare-const extracted Real)
(declare-const edges-searched Real)
(declare-const longest-search Real)
(declare-const widest-search Real)
(declare-const limit Real)
; Summed over v: |Ball(v)|, and the edges that leave Ball(v) or v. Over the edges (x, y): |Ball(y)|.
(declare-const balls Real)
(declare-const edges-of-balls Real)
(declare-const balls-of-neighbours Real)
; The times that a label fell, in R and outside it.
(declare-const falls Real)
(declare-const falls-outside Real)

; A Fibonacci heap of at most s keys. A push costs a test, and a link later. A decrease costs two
; tests, and two cuts that are linked later. A rank is below 1.5 lg s, and an extraction costs a
; link for each child and a test for each rank.
(define-fun one-extraction ((s Real)) Real (* 3.0 (lg s)))

; An edge costs a sum, a test and at worst a decrease. Cutting a list to its ball tests each
; extracted vertex at most once.
(define-fun bound.searches () Real
  (+ (* 6.0 edges-searched) (* extracted (+ 1.0 (one-extraction widest-search)))))

(define-fun bound.heap () Real (+ (* R (one-extraction R)) (* 4.0 falls)))

; Lines 7, 9, 15 and 17 and Step 3 each cost a sum and a test. Line 12 has two sums.
(define-fun bound.step-1 () Real (+ (* 2.0 (+ nodes balls)) (* 3.0 edges-of-balls)))
(define-fun bound.step-2 () Real (* 2.0 (+ arcs balls-of-neighbours)))
(define-fun bound.step-3 () Real (* 2.0 falls-outside))

; The walk that finds parents: a sum and a test for an edge.
(define-fun bound.tree () Real (* 2.0 arcs))

(define-fun bound.run () Real
  (+ bound.searches bound.heap bound.step-1 bound.step-2 bound.step-3 bound.tree))

; ---- What the sum needs to know of the quantities ----

; The calls of Relax in Steps 1 and 2. Each lowers at most one label in R, and one outside it.
(define-fun relaxations () Real (+ nodes balls edges-of-balls arcs balls-of-neighbours))

(define-fun sizes () Bool
  (and (<= 1.0 R nodes)
       (<= arcs (* degree nodes))
       (<= longest-search limit)
       (<= widest-search (* degree longest-search))
       (<= edges-searched (* degree extracted))
       (<= balls extracted)
       (<= edges-of-balls (* degree (+ nodes balls)))
       (<= balls-of-neighbours (* degree balls))
       (<= falls (+ relaxations 1.0))
       (<= falls-outside relaxations)))
