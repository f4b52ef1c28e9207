; Theorem 1.1 from the ledger: Lemma 3.9 at the outermost call, with the paper's t and degree bound.
; Every logarithm here is rounded up.

(include "cost-lemma-3.9.spec")

(lemma lg-squared ((x Real)) (=> (>= x 0.0) (<= (* (lg x) (lg x)) (* 4.0 x)))
  :induct (to_int x)
  :by ((lg-squared (/ x 2.0)) (lg-is-smaller x) (lg-is-smaller (/ x 2.0)) lg-of-1-and-2
       (lg-within x 2.0 (/ x 2.0)) (lg-grows x x) (product (lg x) 4.0 (lg x) x)
       (product (lg x) (+ (lg (/ x 2.0)) 1.0) (lg x) (+ (lg (/ x 2.0)) 1.0))))

(lemma large-logs ((x Real)) (=> (>= (lg x) 2.0) (<= 1.0 (lg-lg x) (lg x)))
  :by (lg-of-1-and-2 (lg-grows 2.0 (lg x)) (lg-is-smaller (lg x))))

; ---- On the graph that is searched, which has the degree bound d ----

(lemma t-is-small ((nodes Real) (d Real) (l Real))
  (=> (papers-t nodes d l) (<= lg-t (* 2.0 (lg-lg nodes))))
  :by ((large-logs nodes)
       (have (=> (papers-t nodes d l) (<= t (* 2.0 (lg nodes))))
         (scaled (lg-lg nodes) (lg nodes) (lg nodes)) (scaled 0.0 (- t 1.0) (- t 1.0))
         (scaled 1.0 d (* (- t 1.0) (- t 1.0))) (square-roots (- t 1.0) (lg nodes)))
       lg-of-1-and-2 (lg-within t 2.0 (lg nodes))))

(lemma few-levels ((nodes Real) (d Real) (l Real))
  (=> (papers-t nodes d l) (<= (* (- l 1.0) lg-t) (* 2.0 d t)))
  :by ((t-is-small nodes d l) lg-of-t (scaled 0.0 (- l 1.0) t)
       (product (* (- l 1.0) t) (lg nodes) lg-t (* 2.0 (lg-lg nodes)))
       (cancelled (* (- l 1.0) lg-t) (* 2.0 d t) t)))

(lemma share-of-a-node ((nodes Real) (d Real) (l Real))
  (=> (papers-t nodes d l) (<= 0.0 (+ (per-vertex l) l (* 3.0 d t)) (* 9.0 d t)))
  :by ((few-levels nodes d l) lg-of-t (lg-squared t) (scaled 1.0 lg-t l) (scaled 3.0 d t)
       (scaled 0.0 lg-t lg-t)))

(lemma tokens-by-degree ((c Call) (d Real))
  (=> (and (well-sized c) (keeps-allowance c) (<= delta d))
      (<= (* t (tokens c)) (* (+ (level c) (* 3.0 d t)) (U c))))
  :by ((scaled delta d (U c)) (scaled (+ (N+ c) (E c) (kept c) (E c)) (* 3.0 d (U c)) t)))

(lemma on-nodes ((c Call) (nodes Real) (d Real))
  (=> (and (well-sized c) (keeps-allowance c) (<= delta d) (<= (U c) nodes)
           (papers-t nodes d (level c)))
      (<= (operations c) (* 9.0 C d t nodes)))
  :by ((tokens-by-degree c d) (share-of-a-node nodes d (level c))
       (product (+ (per-vertex (level c)) (level c) (* 3.0 d t)) (* 9.0 d t) (U c) nodes)))

; ---- On the given graph ----

; It is simple, with n >= 3 vertices and m >= n - 1 edges.
(define-fun transformed ((n Real) (m Real) (nodes Real) (d Real)) Bool
  (and (>= n 3.0) (>= (lg n) 2.0) (<= (- n 1.0) m (* n (- n 1.0))) (>= d 3.0)
       (<= n nodes) (<= (* (- d 2.0) (- nodes n)) (* 2.0 m))))

; d is a quarter of the less of m/n and log log n, rounded down, and at least 3.
(define-fun papers-degree ((n Real) (m Real) (d Real)) Bool
  (and (or (= d 3.0) (and (<= (* 4.0 d n) m) (<= (* 4.0 d) (lg-lg n))))
       (or (<= m (* 4.0 (+ d 1.0) n)) (<= (lg-lg n) (* 4.0 (+ d 1.0))))))

(lemma few-nodes ((n Real) (m Real) (nodes Real) (d Real))
  (=> (and (transformed n m nodes d) (papers-degree n m d))
      (and (<= (* d nodes) (* 11.0 m)) (<= nodes (+ n (* 2.0 m)))))
  :by ((scaled 3.0 d (- nodes n)) (have (=> (= d 3.0) (= (* d n) (* 3.0 n))))))

(lemma same-logs ((n Real) (m Real) (nodes Real) (d Real))
  (=> (and (transformed n m nodes d) (<= nodes (+ n (* 2.0 m))))
      (<= (both-logs nodes) (* 9.0 (both-logs n))))
  :by ((have (=> (and (transformed n m nodes d) (<= nodes (+ n (* 2.0 m))))
                 (<= (lg nodes) (* 3.0 (lg n))))
         (scaled 2.0 n (* n n)) (scaled 0.0 n n) (lg-of-three nodes n n n))
       (large-logs n) lg-of-constants (lg-within (lg nodes) 4.0 (lg n)) (lg-grows nodes nodes)
       (lg-grows (lg nodes) (lg nodes))
       (product (lg nodes) (* 3.0 (lg n)) (lg-lg nodes) (* 3.0 (lg-lg n)))))

; So the paper's degree bound is one that Lemma 3.9 allows.
(lemma degree-is-allowed ((n Real) (m Real) (nodes Real) (d Real) (l Real))
  (=> (and (transformed n m nodes d) (papers-degree n m d) (papers-t nodes d l))
      (<= d (* 3.0 lg-t)))
  :by (lg-of-t (lg-grows n nodes) (lg-grows (lg n) (lg nodes))
       (have (=> (and (papers-t nodes d l) (<= d (lg-lg nodes))) (<= (lg nodes) (* t t)))
         (scaled d (lg-lg nodes) (lg nodes)) (cancelled (lg nodes) (* t t) d))
       (lg-within (lg nodes) t t)))

; Here x stands for t - 1, and a and b are the two square roots.
(lemma when-dense ((x Real) (d Real) (a Real) (ll Real))
  (=> (and (>= a 0.0) (>= ll 1.0) (>= d 3.0) (<= ll (* 4.0 (+ d 1.0)))
           (<= (* d x x) (* 9.0 a a ll)))
      (<= x (* 7.0 a)))
  :by ((have (and (>= (* x x) 0.0) (>= (* a a) 0.0))) (scaled (* 3.0 ll) (* 16.0 d) (* x x))
       (cancelled (* x x) (* 48.0 a a) ll) (square-roots x (* 7.0 a))))

(lemma when-sparse ((x Real) (d Real) (b Real) (n Real) (m Real) (logs Real))
  (=> (and (>= b 0.0) (>= n 0.0) (>= m 0.0) (>= d 3.0) (<= m (* 4.0 (+ d 1.0) n))
           (<= (* d x x) (* 9.0 logs)) (= (* b b) (* m n logs)))
      (<= (* m x) (* 7.0 b)))
  :by ((have (and (>= (* x x) 0.0) (>= (* b b) 0.0))) (scaled 3.0 d n) (scaled 0.0 m n)
       (scaled 0.0 m (* x x)) (scaled (* 3.0 m) (* 16.0 d n) (* m x x))
       (scaled (* d x x) (* 9.0 logs) (* m n)) (square-roots (* m x) (* 7.0 b))))

(define-fun roots ((n Real) (m Real) (a Real) (b Real)) Bool
  (and (>= a 0.0) (= (* a a) (lg n)) (>= b 0.0) (= (* b b) (* m n (both-logs n)))))

(lemma t-by-roots ((n Real) (m Real) (d Real) (a Real) (b Real))
  (=> (and (>= n 0.0) (>= m 0.0) (>= d 3.0) (>= (lg n) 2.0) (papers-degree n m d) (roots n m a b)
           (or (= t 2.0) (<= (* d (- t 1.0) (- t 1.0)) (* 9.0 (both-logs n)))))
      (<= (* m t) (* 8.0 (+ (* m a) b))))
  :by ((large-logs n) (square-roots 1.0 a) (scaled 1.0 a m) (scaled t 2.0 m)
       (scaled (lg n) (* a a) (lg-lg n)) (when-dense (- t 1.0) d a (lg-lg n))
       (scaled (- t 1.0) (* 7.0 a) m) (when-sparse (- t 1.0) d b n m (both-logs n))))

; The constant is 9 * 11 * 8 times C, rounded up.
(lemma theorem-1.1 ((outermost Call) (n Real) (m Real) (nodes Real) (d Real) (a Real) (b Real))
  (=> (and run-keeps-ledger (transformed n m nodes d) (papers-degree n m d) (<= delta d)
           (papers-t nodes d (level outermost)) (<= (U outermost) nodes) (roots n m a b))
      (<= (operations outermost) (* 3200000.0 (+ (* m a) b))))
  :by ((have (=> run-keeps-ledger (well-sized outermost))) (all-are-within outermost)
       (on-nodes outermost nodes d) (few-nodes n m nodes d) (same-logs n m nodes d)
       (t-by-roots n m d a b) (scaled (* d nodes) (* 11.0 m) t) (scaled 0.0 m a)))

(claim bmssp-2026.theorem-1.1
  :subject ledger
  :statement "If every call of the repaired algorithm keeps the ledger, and its bounds on sizes and
    on the charging of edges, then on a simple graph with
    n >= 3 and m >= n - 1, at the paper's parameters, it takes at most 3,200,000 (m sqrt(lg n) +
    sqrt(m n lg n lg lg n)) additions and comparisons. Other work is left out, and so is the
    transform."
  :notes ("The premise run-keeps-ledger is that of Lemma 3.9. It is tested by bmssp-2026.ledger.*,
           and is not proved."
          "The premise papers-t is tested by bmssp-2026.ledger.sizes. Nothing tests papers-degree,
           which gives d = 3 on every graph that can be stored."
          "The degrees and the number of nodes that the transform leaves are tested by
           bmssp-2026.transform."
          "In the formula, d is the paper's delta, a is sqrt(lg n), and b is the second root.")
  (holds degree-is-allowed)
  (holds theorem-1.1))
