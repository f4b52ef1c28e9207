; Lemma 3.9 from the ledger. The sort Call holds the calls of one run. The proof is by induction on
; the level, and within that on the lower calls.

(include "cost-lines.spec")

; What a call spends, together with all the calls below it.
(declare-fun operations (Call) Real)

; How far the sets Q outnumber the sources and edges that pay for them.
(define-fun unpaid ((c Call)) Real (- (all-Q c) (kept c) (E c)))

; The calls that c itself makes are (lower c 0), (lower c 1), and so on.
(declare-fun lower-calls (Call) Int)
(declare-fun lower (Call Int) Call)
; Sums over the first i of them.
(declare-fun lower-operations (Call Int) Real)
(declare-fun lower-U (Call Int) Real)
(declare-fun lower-tokens (Call Int) Real)
(declare-fun lower-unpaid (Call Int) Real)

(define-fun adds-call ((c Call) (i Int)) Bool
  (=> (and (<= 0 i) (< i (lower-calls c)))
      (and (= (level (lower c i)) (- (level c) 1.0))
           (= (lower-operations c (+ i 1)) (+ (lower-operations c i) (operations (lower c i))))
           (= (lower-U c (+ i 1)) (+ (lower-U c i) (U (lower c i))))
           (= (lower-tokens c (+ i 1)) (+ (lower-tokens c i) (tokens (lower c i))))
           (= (lower-unpaid c (+ i 1)) (+ (lower-unpaid c i) (unpaid (lower c i)))))))

(define-fun ends-of-sums ((c Call)) Bool
  (and (= (level c) (to_real (to_int (level c))))
       (ite (= (level c) 0.0) (= (lower-calls c) 0) (>= (lower-calls c) 0))
       (= 0.0 (lower-operations c 0) (lower-U c 0) (lower-tokens c 0) (lower-unpaid c 0))
       (= (lower-U c (lower-calls c)) (sum-U c))
       (= (lower-tokens c (lower-calls c)) (+ (sum-N+ c) (sum-E c) (lower-Q c)))
       (= (lower-unpaid c (lower-calls c)) (- (lower-Q c) (sum-kept c) (sum-E c)))))

(define-fun recursion-tree () Bool
  (and (forall ((c Call)) (ends-of-sums c))
       (forall ((c Call) (i Int)) (! (adds-call c i) :pattern ((lower c i))))))

(define-fun keeps-ledger ((c Call)) Bool
  (<= (operations c) (+ (lower-operations c (lower-calls c)) (bound.call c))))

(define-fun all-keep-ledger () Bool
  (forall ((c Call)) (and (not-negative c) (sizes c) (keeps-ledger c))))

; Both parts of the lemma, for one call or for several on one level.
(define-fun within ((l Real) (spent Real) (vertices Real) (paid Real) (owing Real)) Bool
  (and (<= spent (* C (allowance l vertices paid))) (<= (* t owing) (* l vertices))))

(define-fun keeps-allowance ((c Call)) Bool
  (within (level c) (operations c) (U c) (tokens c) (unpaid c)))

; ---- The lower calls ----

(define-fun lower-calls-keep ((c Call) (i Int)) Bool
  (within (- (level c) 1.0) (lower-operations c i) (lower-U c i) (lower-tokens c i)
          (lower-unpaid c i)))

(lemma none-are-within ((c Call) (i Int))
  (=> (and (ends-of-sums c) (= i 0)) (lower-calls-keep c i)))

(lemma withins-add ((l Real) (m Real) (a Real) (u Real) (x Real) (q Real)
                    (b Real) (v Real) (y Real) (r Real) (u+v Real) (x+y Real) (q+r Real))
  (=> (and (= l m) (within l a u x q) (within m b v y r)
           (= u+v (+ u v)) (= x+y (+ x y)) (= q+r (+ q r)))
      (within l (+ a b) u+v x+y q+r))
  :by ((have (=> (and (= l m) (within m b v y r)) (within l b v y r)))
       (distributed (per-vertex l) u v u+v) (distributed l u v u+v) (distributed t x y x+y)
       (distributed t q r q+r)))

(lemma one-more-call ((c Call) (i Int) (b Call))
  (=> (and (<= 1 i (lower-calls c)) (adds-call c (- i 1)) (lower-calls-keep c (- i 1))
           (= b (lower c (- i 1))) (keeps-allowance b))
      (lower-calls-keep c i))
  :by ((withins-add (- (level c) 1.0) (level b)
                    (lower-operations c (- i 1)) (lower-U c (- i 1)) (lower-tokens c (- i 1))
                    (lower-unpaid c (- i 1)) (operations b) (U b) (tokens b) (unpaid b)
                    (lower-U c i) (lower-tokens c i) (lower-unpaid c i))))

(lemma all-lower-calls ((c Call) (i Int))
  (=> (and recursion-tree (<= 0 i (lower-calls c))
           (forall ((b Call)) (=> (= (level b) (- (level c) 1.0)) (keeps-allowance b))))
      (lower-calls-keep c i))
  :induct i
  :by ((all-lower-calls c (- i 1)) (none-are-within c i) (one-more-call c i (lower c (- i 1)))))

; ---- The call itself ----

(lemma base-case-is-within ((c Call))
  (=> (and (well-sized c) (ends-of-sums c) (keeps-ledger c) (= (level c) 0.0)) (keeps-allowance c))
  :by ((cost-of-base-case c) lg-of-t (edges-of-U c) (scaled 1.0 lg-t (for-U c))
       (scaled 0.0 (N+ c) t) (scaled (N+ c) (tokens c) t) (scaled (unpaid c) 0.0 t)
       (have (=> (= (level c) 0.0)
                 (and (= (* (per-vertex (level c)) (U c)) (* lg-t (for-U c)))
                      (= (* (level c) (U c)) 0.0))))))

(lemma one-level-up ((l Real) (u Real) (lower-u Real) (x Real) (lower-x Real) (own-x Real)
                     (a Real) (own Real) (q Real) (lower-q Real) (own-q Real))
  (=> (and (>= t 2.0) (>= l 1.0) (<= 0.0 lower-u u) (within (- l 1.0) a lower-u lower-x lower-q)
           (<= own (* C (+ (* lg-t u) (* t own-x)))) (<= (+ lower-x own-x) x)
           (or (<= q lower-q) (and (<= q (+ lower-q own-q)) (<= (* t own-q) u))))
      (within l (+ a own) u x q))
  :by (lg-of-t (scaled 0.0 (+ (- l 1.0) lg-t) lg-t) (scaled lower-u u (per-vertex (- l 1.0)))
       (scaled (+ lower-x own-x) x t) (scaled lower-u u (- l 1.0)) (scaled q lower-q t)
       (scaled q (+ lower-q own-q) t)))

(lemma call-is-within ((c Call))
  (=> (and (recursive c) (ends-of-sums c) (keeps-ledger c) (lower-calls-keep c (lower-calls c)))
      (keeps-allowance c))
  :by ((cost-of-call c)
       (one-level-up (level c) (U c) (lower-U c (lower-calls c)) (tokens c)
                     (lower-tokens c (lower-calls c)) (own-tokens c)
                     (lower-operations c (lower-calls c)) (bound.call c) (unpaid c)
                     (lower-unpaid c (lower-calls c)) (Q c))))

(define-fun run-keeps-ledger () Bool (and parameters recursion-tree all-keep-ledger))

(lemma all-are-within ((c Call)) (=> run-keeps-ledger (keeps-allowance c))
  :induct (to_int (level c))
  :by ((pick ((b Call)) (and (= (level b) (- (level c) 1.0)) (not (keeps-allowance b))))
       (all-are-within b) (all-lower-calls c (lower-calls c)) (base-case-is-within c)
       (call-is-within c)))

(lemma lemma-3.9 ((c Call)) (=> run-keeps-ledger (<= (operations c) (lemma-3.9.operations c)))
  :by ((all-are-within c)))

(lemma shared-out ((q Real) (l Real) (u Real))
  (=> (and (> t 0.0) (<= (* t q) (* l u))) (<= q (* u (/ l t))))
  :by ((have (=> (> t 0.0) (= (* (/ l t) t) l))) (cancelled q (* u (/ l t)) t)))

(lemma few-dry-searches ((c Call)) (=> run-keeps-ledger (<= (all-Q c) (lemma-3.9.searches c)))
  :by ((have (=> run-keeps-ledger (and (>= t 2.0) (<= (+ (kept c) (E c)) (* delta (U c))))))
       (all-are-within c) (shared-out (unpaid c) (level c) (U c))))

(claim bmssp-2026.lemma-3.9
  :subject ledger
  :statement "If every call of the repaired algorithm keeps the ledger, and its bounds on sizes and
    on the charging of edges, then at the paper's k, on a
    graph of degree at most 3 lg t, the lemma's bound holds of additions and comparisons with
    C = 4,000. Other work is left out."
  :notes ("The premise keeps-ledger is tested on every call, by the claim of each line and by
           bmssp-2026.ledger.sum."
          "The premises parameters and sizes are tested on every call, by bmssp-2026.ledger.sizes.
           They hold the size lemmas, and the paper's charging of each new pivot to an edge. They are
           not proved."
          "The other premises say that the quantities are counts, and how a call's sums are made
           from its lower calls.")
  (holds lemma-3.9))

(claim bmssp-2026.lemma-3.9.searches
  :subject ledger
  :statement "If every call of the repaired algorithm keeps the ledger's bounds on sizes and on the
    charging of edges, then the sets Q of a call and
    of the calls below it have at most |U|(delta + l/t) members in all."
  :notes ("The premise sizes is tested on every call, by bmssp-2026.ledger.sizes. It says of one
           call that each source which is passed down again came by an edge of its own.")
  (holds few-dry-searches))
