; The concrete graphs of the examples and counter-models.
;
; include: graph.smt2

(declare-const v1 V) (declare-const v2 V) (declare-const v3 V) (declare-const v4 V)
(declare-const v5 V)
; e01 leads from the source to v1, e10 back, and so on.
(declare-const e01 Edge) (declare-const e12 Edge) (declare-const e23 Edge) (declare-const e34 Edge)
(declare-const e04 Edge) (declare-const e25 Edge)
(declare-const e10 Edge) (declare-const e21 Edge) (declare-const e32 Edge) (declare-const e43 Edge)
(declare-const e40 Edge) (declare-const e52 Edge)

(define-fun link ((e Edge) (back Edge) (p V) (q V) (weight Real)) Bool
  (and (joins e p q) (joins back q p) (= (opposite e) back) (= (opposite back) e)
       (= (w e) (w back) weight)))

; source -1- v1
(define-fun one-edge () Bool
  (and (distinct source v1) (forall ((p V)) (or (= p source) (= p v1)))
       (forall ((e Edge)) (or (= e e01) (= e e10)))
       (link e01 e10 source v1 1.0)))

; source -2- v1 -1- v2 -1- v3
(define-fun line-of-four () Bool
  (and (distinct source v1 v2 v3) (forall ((p V)) (or (= p source) (= p v1) (= p v2) (= p v3)))
       (forall ((e Edge)) (or (= e e01) (= e e10) (= e e12) (= e e21) (= e e23) (= e e32)))
       (link e01 e10 source v1 2.0) (link e12 e21 v1 v2 1.0) (link e23 e32 v2 v3 1.0)
       (= (via v1) e01) (= (via v2) e12) (= (via v3) e23)
       (= (dist source v1) (dist v1 v3) 2.0) (= (dist v1 v2) (dist v2 v3) 1.0)
       (= (dist source v2) 3.0) (= (dist source v3) 4.0)))

; source -4- v1 -2- v2 -2- v3 -2- v4 -7- source and v2 -1- v5, with R = {source, v4, v5}.
; v3 is bundled to v4, but its shortest path runs through the bundle of v5, which may come later.
; That path crosses from v2, in Ball(v1), to v3, as in Lemma 6.
(define-fun distances-from ((p V) (d0 Real) (d1 Real) (d2 Real) (d3 Real) (d4 Real) (d5 Real)) Bool
  (and (= (dist p source) d0) (= (dist p v1) d1) (= (dist p v2) d2) (= (dist p v3) d3)
       (= (dist p v4) d4) (= (dist p v5) d5)))
(define-fun ring-with-spur () Bool
  (and (distinct source v1 v2 v3 v4 v5)
       (forall ((p V)) (or (= p source) (= p v1) (= p v2) (= p v3) (= p v4) (= p v5)))
       (distinct e01 e10 e12 e21 e23 e32 e34 e43 e04 e40 e25 e52)
       (forall ((e Edge))
         (or (= e e01) (= e e10) (= e e12) (= e e21) (= e e23) (= e e32) (= e e34) (= e e43)
             (= e e04) (= e e40) (= e e25) (= e e52)))
       (link e01 e10 source v1 4.0) (link e12 e21 v1 v2 2.0) (link e23 e32 v2 v3 2.0)
       (link e34 e43 v3 v4 2.0) (link e04 e40 source v4 7.0) (link e25 e52 v2 v5 1.0)
       (distances-from source 0.0 4.0 6.0 8.0 7.0 7.0) (distances-from v1 4.0 0.0 2.0 4.0 6.0 3.0)
       (distances-from v2 6.0 2.0 0.0 2.0 4.0 1.0) (distances-from v3 8.0 4.0 2.0 0.0 2.0 3.0)
       (distances-from v4 7.0 6.0 4.0 2.0 0.0 5.0) (distances-from v5 7.0 3.0 1.0 3.0 5.0 0.0)
       (= (via v1) e01) (= (via v2) e12) (= (via v3) e23) (= (via v4) e04) (= (via v5) e25)
       (= (b source) source) (= (b v1) (b v2) (b v5) v5) (= (b v3) (b v4) v4)))
