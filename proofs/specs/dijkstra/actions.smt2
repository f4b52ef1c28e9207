; Dijkstra's algorithm as a transition system. Ties may break in any way, and edges may be taken in
; any order. The 1959 paper has no numbered pseudocode, so the lines are these:
;
;   1  label the source 0, and queue it
;   2  while the queue is not empty
;   3    extract a vertex u of least label
;   4    for each edge from u to v, which offers the label of u plus its weight
;   5      if v has no label, give it the offer, and queue it
;   6      else if the offer is less than the label of v, decrease that to the offer
;   7      else keep the label of v
;   8  return the labels
;
; include: graph.smt2

(declare-sort State 0)
; Infinity is the absence of a label.
(declare-fun labelled (State V) Bool)
(declare-fun label (State V) Real)
; Line 3 has extracted it.
(declare-fun settled (State V) Bool)
; Line 4 has yet to take it.
(declare-fun pending (State Edge) Bool)
(declare-fun returned (State) Bool)

(define-fun queued ((s State) (v V)) Bool (and (labelled s v) (not (settled s v))))
(define-fun queue-empty ((s State)) Bool (forall ((v V)) (not (queued s v))))
(define-fun scan-over ((s State)) Bool (forall ((e Edge)) (not (pending s e))))
(define-fun offer ((s State) (e Edge)) Real (+ (label s (tail e)) (weight e)))
(define-fun least ((s State) (u V)) Bool
  (forall ((v V)) (=> (queued s v) (<= (label s u) (label s v)))))

(define-fun same-label ((s State) (t State) (v V)) Bool
  (and (= (labelled t v) (labelled s v)) (= (label t v) (label s v))))
(define-fun same-labels ((s State) (t State)) Bool (forall ((v V)) (same-label s t v)))
(define-fun same-settled ((s State) (t State)) Bool
  (forall ((v V)) (= (settled t v) (settled s v))))

; Line 1: only the source has a label, which is 0.
(define-fun initial ((s State)) Bool
  (and (forall ((v V)) (and (= (labelled s v) (= v source)) (not (settled s v))))
       (= (label s source) 0.0) (scan-over s) (not (returned s))))

(define-fun settle ((s State) (t State) (u V)) Bool
  (and (scan-over s) (queued s u) (same-labels s t) (not (returned t))
       (forall ((v V)) (= (settled t v) (or (settled s v) (= v u))))
       (forall ((e Edge)) (= (pending t e) (and (present e) (= (tail e) u))))))

; Lines 2-3: once the last scan is over, extract a vertex of least label, with that label as key.
(define-fun action.extract ((s State) (t State) (u V) (key Real)) Bool
  (and (settle s t u) (= key (label s u)) (least s u)))

; Line 4 takes the edge e.
(define-fun take ((s State) (t State) (e Edge)) Bool
  (and (pending s e) (same-settled s t) (not (returned t))
       (forall ((f Edge)) (= (pending t f) (and (pending s f) (distinct f e))))))

(define-fun accept-offer ((s State) (t State) (e Edge)) Bool
  (and (labelled t (head e)) (= (label t (head e)) (offer s e))
       (forall ((v V)) (=> (distinct v (head e)) (same-label s t v)))))

; Line 5: an edge gives its offer to a vertex with no label.
(define-fun action.insert ((s State) (t State) (e Edge)) Bool
  (and (take s t e) (not (labelled s (head e))) (accept-offer s t e)))

; Line 6: an edge lowers a label to its offer.
(define-fun action.decrease ((s State) (t State) (e Edge)) Bool
  (and (take s t e) (labelled s (head e)) (< (offer s e) (label s (head e))) (accept-offer s t e)))

; Line 7: an edge whose offer is no better changes nothing.
(define-fun action.keep ((s State) (t State) (e Edge)) Bool
  (and (take s t e) (labelled s (head e)) (>= (offer s e) (label s (head e))) (same-labels s t)))

; Line 8: once the last scan is over and the queue is empty, return the labels.
(define-fun action.return ((s State) (t State)) Bool
  (and (scan-over s) (queue-empty s) (not (returned s))
       (returned t) (same-labels s t) (same-settled s t) (scan-over t)))
