; What one call may spend, line by line, leaving out the calls that it makes. The claims
; bmssp-2026.ledger.* evaluate this text on every call, and the proof of Lemma 3.9 adds it up. An
; operation is an addition or a three-way comparison, and each constant is read off our own code.

(theory logarithms)

; ---- The run's parameters ----

(declare-const k Real)
(declare-const t Real)
(declare-const fan Real)   ; 2^t
(declare-const delta Real) ; the largest in- or out-degree, and at least 1

(define-fun lg-t () Real (lg t))

; What the sum needs of them. The paper's k = ceil(t / log t) meets it, and so does its
; delta <= log k. The lines themselves hold for every k, t and degree.
(define-fun parameters () Bool
  (and (<= 2.0 k t) (<= t (* k lg-t) (* 3.0 t)) (<= 1.0 delta (* 3.0 lg-t))
       (>= fan 1.0) (<= (lg fan) t)))

; ---- The quantities of each of its calls ----

(declare-sort Call 0)
(declare-fun level (Call) Real)
(declare-fun M (Call) Real) ; t 2^((l - 1)t)
; The sizes of S, U, Q and W, the members of S that are in U, and the sets P_j that are not empty.
(declare-fun S (Call) Real)
(declare-fun U (Call) Real)
(declare-fun Q (Call) Real)
(declare-fun W (Call) Real)
(declare-fun kept (Call) Real)
(declare-fun p (Call) Real)
; The edges from U that offer less than B; and those within U, but for any into the source.
(declare-fun N+ (Call) Real)
(declare-fun E (Call) Real)
; The vertices that its searches extract, and the edges that they scan.
(declare-fun extracted (Call) Real)
(declare-fun searched (Call) Real)
; The edges of the U_i; and those of W', or of a base case's U.
(declare-fun edges-of-Ui (Call) Real)
(declare-fun own-edges (Call) Real)
; The Inserts of lines 7 and 29, of lines 24 and 37, and of line 33.
(declare-fun chosen (Call) Real)
(declare-fun direct (Call) Real)
(declare-fun put-back (Call) Real)
; The pairs that are merged, the keys that are pulled, and the pivots among those.
(declare-fun merged (Call) Real)
(declare-fun pulled (Call) Real)
(declare-fun picks (Call) Real)
; Sums over the calls that it makes. The last is the size of Q in all the calls below it.
(declare-fun sum-U (Call) Real)
(declare-fun sum-N+ (Call) Real)
(declare-fun sum-E (Call) Real)
(declare-fun sum-kept (Call) Real)
(declare-fun lower-Q (Call) Real)

; A key of D is a source, or the head of an edge of N+.
(define-fun N ((c Call)) Real (+ (S c) (N+ c)))

; ---- Algorithms 2 and 4 ----

; An edge costs a sum and Relax's two tests. A pair climbs the heap once, and its removal goes down
; and up again.
(define-fun bound.base-case ((c Call)) Real
  (+ (* 3.0 (own-edges c)) (* 3.0 (N c) (lg (N c)))))

; In the Fibonacci heap, a push or a decrease costs at most 2 tests, and 2 later links. An extraction
; costs a link and a test for each rank, and with k + delta items no rank passes 1.5 lg(k + delta).
(define-fun bound.find-pivots ((c Call)) Real
  (+ (* 7.0 (searched c)) (* 3.0 (extracted c) (lg (+ k delta)))))

; ---- D ----

; What a selection among n items costs for each. proofs/specs/bmssp/ledger.spec derives the three
; constants: 9 or (n - 1)/2 for the cheap rounds, and 40 for medians of medians, which need n > 16.
(define-fun rate ((n Real)) Real (ite (<= n 16.0) (/ (- n 1.0) 2.0) 49.0))

(define-fun inserted ((c Call)) Real (+ (chosen c) (direct c) (put-back c)))

; One test of the key's old value, and a search of our AVL tree, which has at most 3N/M nodes.
(define-fun one-insert ((c Call)) Real (+ 1.0 (* 1.5 (lg (+ (/ (* 3.0 (N c)) (M c)) 1.0)))))
(define-fun bound.inserts ((c Call)) Real (* (inserted c) (one-insert c)))

; A new block's bound is the largest value of the last block that went into it.
(define-fun bound.merge ((c Call)) Real (merged c))

; A Pull that selects returns M keys, and selects within one block.
(define-fun bound.pull ((c Call)) Real (* (pulled c) (rate (M c))))

; A block that is split holds at most 4M/3 + 1 pairs, and each half at most (2M + 1)/3. So the split
; removes an excess over that size of at least a third of the block. Excess comes from a pair that
; arrives, and from a join, which adds fewer than M/3. A block that must be joined has lost half that
; many pairs since its last split or join, or was made by a Merge, or has just had one made before
; it. So an inserted pair pays for an excess of 3, and a merged one for 5. With M = 2 a half is
; larger, but an Insert causes at most one split of 3 pairs, and nothing else causes any.
(define-fun bound.splits ((c Call)) Real
  (* (+ (* 9.0 (inserted c)) (* 15.0 (merged c))) (rate (+ (/ (* 4.0 (M c)) 3.0) 1.0))))

; Lemma 3.4, with these constants.
(define-fun bound.D ((c Call)) Real
  (+ (bound.inserts c) (bound.merge c) (bound.pull c) (bound.splits c)))

; ---- Algorithm 3 ----

; One test for each member of the set, which has fewer than 3k.
(define-fun bound.pivots ((c Call)) Real (* (- (* 3.0 k) 1.0) (+ (chosen c) (picks c))))

; Relax, and the tests against B_i and against the pivot.
(define-fun bound.relax ((c Call)) Real (* 5.0 (edges-of-Ui c)))

(define-fun bound.unfinished ((c Call)) Real (+ 1.0 (* 2.0 (S c)) (W c) (* 4.0 (own-edges c))))

(define-fun bound.call ((c Call)) Real
  (ite (= (level c) 0.0)
       (bound.base-case c)
       (+ (bound.find-pivots c) (bound.D c) (bound.pivots c) (bound.relax c) (bound.unfinished c))))

; ---- What the sum needs to know of the quantities ----

; The edges within U that are within no U_i.
(define-fun crossing ((c Call)) Real (- (E c) (sum-E c)))

; Lemma 3.8: no vertex is in two U_i, and an edge that is inserted here was beyond its lower call.
; A source other than the first came by an edge from outside U.
(define-fun sizes.result ((c Call)) Bool
  (and (<= 1.0 (S c) (U c)) (<= (sum-U c) (U c)) (<= (sum-E c) (E c))
       (<= (+ (sum-N+ c) (direct c)) (N+ c))
       (<= (N+ c) (+ (edges-of-Ui c) (own-edges c)) (* delta (U c)))
       (<= (+ (kept c) (E c)) (* delta (U c)))))

(define-fun sizes.base-case ((c Call)) Bool
  (and (<= (U c) (+ (* t t t) 1.0)) (= 0.0 (Q c) (direct c))))

; The trees lie in U, unless the call is partial, and then k|S| < |U|.
(define-fun sizes.searches ((c Call)) Bool
  (and (<= (extracted c) (+ (U c) (* k (Q c)))) (<= (searched c) (* delta (extracted c)))
       (<= (W c) (* k (Q c)))))

; Items 3 and 4 of Section 3.4, and items 2, 5 and 6 in the proof of Lemma 3.9. A pivot is chosen
; again only if the tree of its set has a crossing edge for it, or else the call is partial. One that
; is pulled is completed, or else its lower call is partial.
(define-fun sizes.loop ((c Call)) Bool
  (and (>= (M c) 1.0) (<= (U c) (* 3.0 t t fan (M c)))
       (<= (* (- k 1.0) (p c)) (U c))
       (or (<= (chosen c) (+ (p c) (crossing c))) (<= (* t (chosen c)) (U c)))
       (<= (* t (- (picks c) (chosen c))) (U c))
       (<= (* t (put-back c)) (U c))
       (<= (pulled c) (U c))
       (<= (merged c) (* (+ delta 1.0) (U c)))))

; A source that a lower call completes is one of this call's, outside Q, or else it came by a crossing
; edge. In a full call all of Q is completed, and in a partial one Q is small.
(define-fun sizes.sources ((c Call)) Bool
  (or (<= (+ (Q c) (sum-kept c)) (+ (kept c) (crossing c)))
      (and (<= (sum-kept c) (+ (kept c) (crossing c))) (<= (* t (Q c)) (U c)))))

(define-fun sizes ((c Call)) Bool
  (and (sizes.result c)
       (ite (= (level c) 0.0)
            (sizes.base-case c)
            (and (sizes.searches c) (sizes.loop c) (sizes.sources c)))))

; ---- Lemma 3.9, for a call on level l together with the calls that it makes ----

(define-fun all-Q ((c Call)) Real (+ (Q c) (lower-Q c)))
(define-fun tokens ((c Call)) Real (+ (N+ c) (E c) (all-Q c)))

(define-fun per-vertex ((l Real)) Real (* (+ l lg-t) lg-t))
(define-fun allowance ((l Real) (vertices Real) (paid Real)) Real
  (+ (* (per-vertex l) vertices) (* t paid)))

; cost-lines.spec derives it.
(define-fun C () Real 4000.0)
(define-fun lemma-3.9.operations ((c Call)) Real (* C (allowance (level c) (U c) (tokens c))))
(define-fun lemma-3.9.searches ((c Call)) Real (* (U c) (+ delta (/ (level c) t))))

; ---- The parameters that Theorem 1.1 takes, on a graph of the degree bound d ----

(define-fun lg-lg ((x Real)) Real (lg (lg x)))
(define-fun both-logs ((x Real)) Real (* (lg x) (lg-lg x)))

; With L = lg nodes, t is the least whole number from 2 on with d t^2 >= L lg L, and the outermost
; call is on level l = ceil(L/t).
(define-fun papers-t ((nodes Real) (d Real) (l Real)) Bool
  (and (>= (lg nodes) 2.0) (>= d 3.0) (>= t 2.0) (>= (* d t t) (both-logs nodes))
       (or (= t 2.0) (<= (* d (- t 1.0) (- t 1.0)) (both-logs nodes)))
       (>= l 1.0) (<= (* (- l 1.0) t) (lg nodes))))

; It is tested of the outermost call, whenever the solver chooses its own parameters.
(declare-fun graph-size (Call) Real)
(define-fun own-parameters ((c Call)) Bool (papers-t (graph-size c) 3.0 (level c)))
