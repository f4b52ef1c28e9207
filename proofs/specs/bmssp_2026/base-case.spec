; Algorithm 4. The code is solvers/bmssp_2026/base_case.hpp.

; Algorithm 4, lines 1-2: D holds all of S.
(action base-start ()
  :when (and (at s at.entry) (= level 0))
  (set line at.base)
  (set key ((v V)) (in v S))
  (set value ((v V)) (estimate s v))
  (set U no-vertices))

(define-fun least-key ((s State) (u V)) Bool
  (and (key s u) (forall ((v V)) (=> (key s v) (<= (value s u) (value s v))))))

; Algorithm 4, lines 3-5: while |U| <= t^3, the least key leaves D for U.
(action base-extract ((u V))
  :when (and (at s at.base) (idle s) (goes-on s) (least-key s u))
  (set (key u) false)
  (set U (adding (U s) u))
  (set pending ((e Edge)) (and (present e) (= (tail e) u))))

; Algorithm 4, lines 6-8: a valid offer goes into D.
(action base-relax ((e Edge))
  :when (and (at s at.base) (pending s e))
  (set (pending e) false)
  (set labels (relaxed s e))
  (set (key (head e)) (or (valid s e) (key s (head e))))
  (set (value (head e)) (ite (valid s e) (smaller s (head e) (offer s e)) (value s (head e)))))

; Repair 6: when the loop ends, B' is the least value in D, or B if there is none.
(action base-end ()
  :when (and (at s at.base) (idle s) (not (goes-on s)))
  (choose (progress)
    (ite (no-keys s)
         (= progress+ B)
         (exists ((u V)) (and (least-key s u) (is-at progress+ (value s u))))))
  (set line at.finish))
