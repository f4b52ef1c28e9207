; What holds between any two actions of Algorithm 1.
;
; include: actions.smt2

(define-fun exact ((s State) (z V)) Bool (has-label s z (dist source z)))
(define-fun visiting ((s State)) Bool (or (= (line s) 8) (= (line s) 10)))
(define-fun in-step-1 ((s State)) Bool (or (= (line s) 6) (visiting s)))
(define-fun in-step-2 ((s State)) Bool (or (= (line s) 13) (= (line s) 16)))

; Lines 7 to 12 have been run for z.
(define-fun visited ((s State) (z V)) Bool
  (not (or (in-heap s (b z)) (bundle-left s z) (and (visiting s) (= z (v s))))))
; Line 15 has been run for the edge e.
(define-fun relaxed ((s State) (e Edge)) Bool
  (and (E e) (not (in-heap s (b (from e))))
       (not (and (in-step-1 s) (= (b (from e)) (u s))))
       (not (and (in-step-2 s) (edge-left s e)))))

; The variables of the loops are in their ranges.
(define-fun inv.loops ((s State)) Bool
  (and (R (u s))
       (=> (distinct (line s) 4) (not (in-heap s (u s))))
       (=> (visiting s) (= (b (v s)) (u s)))
       (=> (= (line s) 16) (E (xy s)))
       (forall ((z V)) (=> (in-heap s z) (and (R z) (distinct (line s) 18))))
       (forall ((z V)) (=> (bundle-left s z) (and (in-step-1 s) (= (b z) (u s)))))
       (forall ((e Edge)) (=> (edge-left s e) (E e)))))

; Observation 2.
(define-fun inv.sound ((s State)) Bool
  (forall ((z V)) (! (=> (labelled s z) (>= (d s z) (dist source z))) :pattern ((labelled s z)))))

(define-fun inv.step-3 ((s State)) Bool
  (forall ((z V))
    (! (=> (labelled s z) (at-most s (b z) (+ (d s z) (radius z)))) :pattern ((labelled s z)))))

; Behind Lemma 7.1.
(define-fun inv.extracted ((s State)) Bool (and (exact s source) (exact s (u s))))

; Behind Lemma 7.2.
(define-fun inv.order ((s State)) Bool
  (forall ((r V))
    (! (=> (in-heap s r) (<= (dist source (u s)) (dist source r))) :pattern ((in-heap s r)))))

; Behind Lemma 7.3.
(define-fun inv.visited ((s State)) Bool
  (forall ((z V)) (! (=> (visited s z) (exact s z)) :pattern ((b z)))))

(define-fun inv.line-7 ((s State)) Bool
  (=> (visiting s) (at-most s (v s) (+ (dist source (u s)) (dist (u s) (v s))))))

; It speaks of the present label of z1, as only that of v changes in this loop.
(define-fun inv.line-12 ((s State)) Bool
  (=> (= (line s) 10)
      (forall ((e Edge))
        (! (=> (and (E e) (near (from e) (v s)) (not (edge-left s e)) (labelled s (to e)))
               (at-most s (v s) (+ (d s (to e)) (w e) (dist (from e) (v s)))))
           :pattern ((E e))))))

; The length of the way to z that takes a shortest path to the edge e, e, and a shortest path on.
(define-fun through ((e Edge) (z V)) Real (+ (dist source (from e)) (w e) (dist (to e) z)))
(define-fun inv.lines-15-and-17 ((s State)) Bool
  (forall ((e Edge) (z V))
    (! (=> (and (relaxed s e) (near z (to e))
                (not (and (= (line s) 16) (= e (xy s)) (ball-left s z) (distinct z (to e)))))
           (at-most s z (through e z)))
       :pattern ((dist (to e) z)))))

(define-fun invariants ((s State)) Bool
  (and (inv.loops s) (inv.sound s) (inv.step-3 s) (inv.extracted s) (inv.order s) (inv.visited s)
       (inv.line-7 s) (inv.line-12 s) (inv.lines-15-and-17 s)))
