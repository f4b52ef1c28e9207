; Theorem 1 of Duan, Mao, Shu and Yin, FOCS 2023, in expectation, from the ledger. With its
; logarithms capped, the ledger is linear in |R| and in the vertices extracted, so the same sum
; bounds the expected cost by their expectations.
;
; claim: bundle.theorem-1
; subject: ledger
; statement: If every run of Algorithms 1 and 2 keeps the ledger, then with Lemma 8's expectations
;   they take at most 400 (m + n) sqrt(log n log log n) operations in expectation, on a simple
;   graph of n >= 4 vertices.
; axiom: The logarithm, rounded up, is non-negative and monotone, and less than 1 above the true one.
; axiom: For n >= 4, 1 <= log log n <= log n. For x >= 1, lg x <= x and x ln x + 1 <= x^2.
; premise: Every run keeps within each line of the ledger, and spends nothing else
;   (bundle.ledger.*, which are held).
; premise: The transform leaves degree 3 and at most 2m + n nodes (bundle.transform, which is held).
; premise: In expectation, R holds the source and 2/k of the nodes, and a search extracts k vertices
;   (bundle.lemma-8.a and bundle.lemma-9, which are consistent).
; induction: None. Expectation is taken to be linear and monotone.
; include: ledger.smt2

(define-fun quantities () Bool
  (and (<= 0.0 degree 3.0) (>= arcs 0.0) (>= extracted 0.0) (>= edges-searched 0.0)
       (>= longest-search 0.0) (>= balls 0.0) (>= edges-of-balls 0.0) (>= balls-of-neighbours 0.0)))
(define-fun axiom.monotone ((x Real) (y Real)) Bool
  (and (>= (lg x) 0.0) (=> (<= x y) (<= (lg x) (lg y)))))

; The provers are told which products to compare.
(define-fun product ((a Real) (b Real) (x Real) (y Real)) Bool
  (=> (and (<= 0.0 a b) (<= 0.0 x y)) (<= (* a x) (* b y))))
(declare-const any Real) (declare-const any-2 Real) (declare-const any-3 Real) (declare-const any-4 Real)
(echo "proof, expect unsat: A product of non-negative numbers grows with its factors.")
(push) (assert (not (product any any-2 any-3 any-4))) (check-sat) (pop)

; ---- Any one run ----

(define-fun in-nodes () Bool
  (and (<= arcs (* 3.0 nodes)) (<= edges-searched (* 3.0 extracted)) (<= balls extracted)
       (<= edges-of-balls (* 3.0 (+ nodes extracted))) (<= balls-of-neighbours (* 3.0 extracted))
       (<= widest-search (* 3.0 limit)) (<= 1.0 R nodes) (<= falls (+ relaxations 1.0))
       (<= falls-outside relaxations)))
(echo "proof, expect unsat: At degree 3, each quantity is a multiple of the nodes and the searches.")
(push) (assert (and quantities sizes (not in-nodes))) (check-sat) (pop)

(define-fun linear ((members Real) (searched Real)) Real
  (+ (* 69.0 nodes) (* 3.0 members (lg nodes)) (* searched (+ 78.0 (* 3.0 (lg (* 3.0 limit)))))))
(echo "proof, expect unsat: A run costs at most 69 a node, 3 lg n for a member of R, and 78 + 3 lg(3 limit) for an extraction.")
(push)
(assert (and quantities in-nodes (axiom.monotone R nodes) (axiom.monotone widest-search (* 3.0 limit))
             (> bound.run (linear R extracted))))
(check-sat) (pop)

; ---- In expectation, at the paper's k ----

(declare-const m+n Real)
(declare-const k Real)
(declare-const mean-R Real)
(declare-const mean-extracted Real)
; z^2 is log n / log log n, so that `root` is sqrt(log n log log n).
(declare-const log-log-n Real)
(declare-const z Real)
(define-fun root () Real (* z log-log-n))
(define-fun log-n () Real (* z root))

; The solver rounds k to a multiple of 1/1024.
(define-fun papers-own () Bool
  (and (>= log-log-n 1.0) (>= z 1.0) (>= k 1.0) (<= (* 0.999 z) k (* 1.001 z))))
; There are at most 2m + n <= n^2 nodes. A search's limit, k ln k + 1, is at most k^2 < (4/3) log n.
(define-fun logs () Bool
  (and (<= 1.0 nodes (* 2.0 m+n))
       (<= 0.0 (lg nodes) (+ (* 2.0 log-n) 1.0)) (<= (lg nodes) nodes)
       (<= 0.0 (lg (* 3.0 limit)) (+ log-log-n 3.0))))
(define-fun lemma-8 () Bool
  (and (<= 0.0 (* k (- mean-R 1.0)) (* 2.0 nodes)) (<= 0.0 mean-extracted (* k nodes))))

(define-fun heap-share () Bool (<= (* mean-R (lg nodes)) (* 7.1 nodes root)))
(define-fun search-share () Bool
  (<= (* mean-extracted (+ 78.0 (* 3.0 (lg (* 3.0 limit))))) (* 91.0 nodes root)))
(define-fun per-k () Bool (<= (lg nodes) (* 3.05 k root)))
(echo "proof, expect unsat: (lg n)/k is O(sqrt(log n log log n)).")
(push) (assert (and papers-own logs (not per-k))) (check-sat) (pop)
(echo "proof, expect unsat: The heap costs O(sqrt(log n log log n)) for a node.")
(push)
(assert (and papers-own logs lemma-8 per-k
             (product (- mean-R 1.0) (- mean-R 1.0) (lg nodes) (* 3.05 k root))
             (product (* k (- mean-R 1.0)) (* 2.0 nodes) root root) (product nodes nodes 1.0 root)
             (not heap-share)))
(check-sat) (pop)
(echo "proof, expect unsat: So do the searches and the balls.")
(push)
(assert (and papers-own logs lemma-8
             (product k (* 1.001 z) nodes nodes)
             (product mean-extracted (* 1.001 z nodes) (+ 78.0 (* 3.0 (lg (* 3.0 limit)))) (* 90.0 log-log-n))
             (not search-share)))
(check-sat) (pop)

(define-fun theorem-1 () Bool (<= (linear mean-R mean-extracted) (* 400.0 m+n root)))
(echo "proof, expect unsat: Theorem 1: a run costs at most 400 (m + n) sqrt(log n log log n) in expectation.")
(push) (assert (and papers-own logs heap-share search-share (not theorem-1))) (check-sat) (pop)

; ---- Guards ----

(define-fun huge () Bool
  (and (= z 1024.0) (= log-log-n 25.0) (= k 1024.0) (= limit 7098.0) (= (lg (* 3.0 limit)) 15.0)
       (= m+n 100000000.0) (= nodes 200000000.0) (= (lg nodes) log-n)
       (= mean-extracted (* k nodes)) papers-own logs))
(echo "example, expect sat: The premises on the expectations have a model.")
(push) (assert (and huge (= mean-R (/ nodes k)) lemma-8 theorem-1)) (check-sat) (pop)
(echo "weakening, expect sat: If R may hold every node, the bound fails.")
(push) (assert (and huge (= mean-R nodes) (not theorem-1))) (check-sat) (pop)
(echo "example, expect sat: A run meets the premises on its quantities.")
(push)
(assert (and quantities sizes (= degree 3.0) (= nodes 4.0) (= R 2.0) (= extracted 4.0) (= limit 2.0)
             (= longest-search 2.0) (= balls 2.0)))
(check-sat) (pop)
