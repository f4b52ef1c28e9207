; Lemmas about the parameters.

(include "contract.spec")
(theory set-laws)

(lemma times-k ((a Int) (b Int)) (=> (<= a b) (<= (* k a) (* k b))) :by (parameters))

(lemma widths-are-positive ((l Int)) (=> (>= l 0) (>= (width l) 1))
  :induct l
  :by ((widths-are-positive (- l 1)) (widths-double l) parameters))

(lemma quota-covers-width ((l Int)) (=> (>= l 0) (<= 1 (width l) (quota l)))
  :by ((widths-are-positive l) parameters))
