; The lines of one call, added up. Each is within a constant times |U| lg t + t (direct + crossing +
; |Q|), which is the call's own share.

(include "ledger.spec")
(theory products)

(define-fun not-negative ((c Call)) Bool
  (and (>= (level c) 0.0) (>= (Q c) 0.0) (>= (kept c) 0.0) (>= (p c) 0.0) (>= (N+ c) 0.0)
       (>= (E c) 0.0) (>= (extracted c) 0.0) (>= (edges-of-Ui c) 0.0) (>= (own-edges c) 0.0)
       (>= (chosen c) 0.0) (>= (picks c) 0.0) (>= (direct c) 0.0) (>= (put-back c) 0.0)
       (>= (merged c) 0.0) (>= (pulled c) 0.0) (>= (sum-U c) 0.0) (>= (sum-N+ c) 0.0)
       (>= (sum-E c) 0.0) (>= (lower-Q c) 0.0)))

(define-fun well-sized ((c Call)) Bool (and parameters (not-negative c) (sizes c)))
(define-fun recursive ((c Call)) Bool (and (well-sized c) (distinct (level c) 0.0)))

(define-fun for-U ((c Call)) Real (* lg-t (U c)))

; ---- Logarithms ----

(lemma lg-of-t () (=> (>= t 2.0) (<= 1.0 lg-t t))
  :by (lg-of-1-and-2 (lg-grows 2.0 t) (lg-is-smaller t)))

(lemma lg-within ((x Real) (a Real) (b Real))
  (=> (and (>= a 1.0) (>= b 1.0) (<= x (* a b))) (<= (lg x) (+ (lg a) (lg b))))
  :by ((lg-of-product a b) (lg-grows x (* a b))))

(lemma lg-of-constants () (and (<= (lg 4.0) 2.0) (<= (lg 8.0) 3.0) (<= (lg 64.0) 6.0))
  :by (lg-of-1-and-2 (lg-within 4.0 2.0 2.0) (lg-within 8.0 2.0 4.0) (lg-within 64.0 8.0 8.0)))

(define-fun cube () Real (* t t t))

(lemma lg-of-cube () (=> (>= t 2.0) (and (>= cube 1.0) (<= (lg cube) (* 3.0 lg-t))))
  :by ((product 1.0 t 1.0 t) (product 1.0 (* t t) 1.0 t) (lg-within (* t t) t t)
       (lg-within cube (* t t) t)))

(lemma lg-of-three ((x Real) (a Real) (b Real) (f Real))
  (=> (and (>= a 1.0) (>= b 1.0) (>= f 1.0) (<= x (* a b f)))
      (<= (lg x) (+ (lg a) (lg b) (lg f))))
  :by ((product 1.0 a 1.0 b) (lg-within (* a b) a b) (lg-within x (* a b) f)))

; ---- What most lines use ----

(lemma edges-of-U ((c Call))
  (=> (and parameters (>= (U c) 0.0))
      (and (<= (U c) (for-U c) (* t (U c))) (<= (* delta (U c)) (* 3.0 (for-U c)))))
  :by (lg-of-t (scaled 1.0 lg-t (U c)) (scaled lg-t t (U c)) (scaled delta (* 3.0 lg-t) (U c))))

(lemma few-keys ((c Call))
  (=> (and parameters (sizes.result c) (>= (N+ c) 0.0)) (<= 1.0 (N c) (* 4.0 t (U c))))
  :by ((edges-of-U c)))

(lemma for-Q ((c Call))
  (=> (and parameters (>= (Q c) 0.0))
      (and (<= 0.0 (* k (Q c)) (* t (Q c))) (<= (* k lg-t (Q c)) (* 3.0 t (Q c)))))
  :by ((scaled 0.0 k (Q c)) (scaled k t (Q c)) (scaled (* k lg-t) (* 3.0 t) (Q c))))

; ---- The base case ----

(lemma small-heap ((c Call))
  (=> (and parameters (<= (N c) (* 4.0 t (U c))) (<= (U c) (+ cube 1.0)))
      (<= 0.0 (lg (N c)) (* 7.0 lg-t)))
  :by (lg-of-t lg-of-cube lg-of-constants (scaled (U c) (* 2.0 cube) t) (lg-grows (N c) (N c))
       (lg-of-three (N c) 8.0 t cube)))

(lemma cost-of-base-case ((c Call))
  (=> (and (well-sized c) (= (level c) 0.0))
      (<= (bound.base-case c) (+ (* 30.0 (for-U c)) (* 21.0 t (N+ c)))))
  :by ((edges-of-U c) (few-keys c) (small-heap c) lg-of-t
       (product (N c) (+ (U c) (N+ c)) (lg (N c)) (* 7.0 lg-t)) (scaled lg-t t (N+ c))))

; ---- The other calls ----

(lemma small-searches () (=> parameters (<= (lg (+ k delta)) (* 3.0 lg-t)))
  :by (lg-of-t lg-of-constants (lg-within (+ k delta) 4.0 t)))

(lemma cost-of-searches ((c Call))
  (=> (and parameters (sizes.searches c) (>= (extracted c) 0.0) (>= (Q c) 0.0))
      (<= (bound.find-pivots c) (+ (* 30.0 (for-U c)) (* 90.0 t (Q c)))))
  :by (lg-of-t small-searches (for-Q c) (scaled (lg (+ k delta)) (* 3.0 lg-t) (extracted c))
       (scaled delta (* 3.0 lg-t) (extracted c))
       (scaled (extracted c) (+ (U c) (* k (Q c))) lg-t)))

; t <= k lg t <= 2(k - 1) lg t
(lemma few-sets ((c Call))
  (=> (and parameters (>= (p c) 0.0) (<= (* (- k 1.0) (p c)) (U c)))
      (<= (* t (p c)) (* 2.0 (for-U c))))
  :by (lg-of-t (scaled k (* 2.0 (- k 1.0)) lg-t) (scaled t (* 2.0 (- k 1.0) lg-t) (p c))
       (scaled (* (- k 1.0) (p c)) (U c) lg-t)))

(lemma few-choices ((c Call))
  (=> (recursive c) (<= (* t (chosen c)) (+ (* 2.0 (for-U c)) (* t (crossing c)))))
  :by ((few-sets c) (edges-of-U c) (scaled (chosen c) (+ (p c) (crossing c)) t)
       (scaled 0.0 (crossing c) t)))

(lemma cost-of-pivots ((c Call))
  (=> (and parameters (not-negative c) (<= (* t (- (picks c) (chosen c))) (U c)))
      (<= (bound.pivots c) (+ (* 6.0 t (chosen c)) (* 3.0 (U c)))))
  :by ((scaled (- (* 3.0 k) 1.0) (* 3.0 t) (+ (chosen c) (picks c)))))

(define-fun blocks ((c Call)) Real (+ (/ (* 3.0 (N c)) (M c)) 1.0))

(lemma few-blocks ((c Call))
  (=> (and (>= t 2.0) (>= fan 1.0) (>= (M c) 1.0) (<= (N c) (* 4.0 t (U c)))
           (<= (U c) (* 3.0 t t fan (M c))))
      (<= (blocks c) (* 64.0 cube fan)))
  :by (lg-of-cube (product 1.0 cube 1.0 fan) (scaled (U c) (* 3.0 t t fan (M c)) t)
       (divided (* 3.0 (N c)) (* 36.0 cube fan) (M c))))

; Lemma 3.8: every Insert takes O(t).
(lemma quick-inserts ((c Call))
  (=> (and parameters (<= (blocks c) (* 64.0 cube fan))) (<= (one-insert c) (* 11.0 t)))
  :by (lg-of-t lg-of-cube lg-of-constants (lg-of-three (blocks c) 64.0 cube fan)))

(lemma cost-of-D ((c Call))
  (=> (and (>= t 2.0) (not-negative c) (<= (one-insert c) (* 11.0 t)))
      (<= (bound.D c) (+ (* 232.0 t (inserted c)) (* 736.0 (merged c)) (* 49.0 (pulled c)))))
  :by ((scaled (one-insert c) (* 11.0 t) (inserted c)) (scaled 2.0 t (inserted c))
       (scaled (rate (M c)) 49.0 (pulled c))
       (scaled (rate (+ (/ (* 4.0 (M c)) 3.0) 1.0)) 49.0
               (+ (* 9.0 (inserted c)) (* 15.0 (merged c))))))

(define-fun own-tokens ((c Call)) Real (+ (direct c) (crossing c) (Q c)))

(lemma cost-of-call ((c Call))
  (=> (recursive c) (<= (bound.call c) (* C (+ (for-U c) (* t (own-tokens c))))))
  :by ((edges-of-U c) (for-Q c) (cost-of-searches c) (few-choices c) (cost-of-pivots c)
       (have (=> (recursive c) (<= (one-insert c) (* 11.0 t)))
         (few-keys c) (few-blocks c) (quick-inserts c))
       (cost-of-D c) (scaled 0.0 (direct c) t) (scaled 0.0 (crossing c) t)))
