; No run is endless, and none is stuck.

(include "loop-proof.spec")

; A call passes through stages. Within one, it settles a source or adds to U; or else it comes
; nearer to the line that does so; or else it extracts a vertex, visits an edge or selects a pivot.
(define-fun stage ((s State)) Int
  (ite (at s at.search) at.sources (ite (in-loop s) at.loop (line s))))
(define-fun lines-to-go ((s State)) Int
  (ite (at s at.merge) 3
       (ite (at s at.edges) 2 (ite (or (at s at.loop) (at s at.sources)) 1 0))))

(measure (- at.returned (stage s))
         (set-of ((x V)) (awaits-search s x))
         (set-of ((v V)) (not (in v (U s))))
         (lines-to-go s)
         (set-of ((v V)) (not (extracted s v)))
         (set-of ((e Edge)) (pending s e))
         (set-of ((v V)) (leaderless s v)))

(hint (lowers base-extract) (in-adding (U s) u))
(hint (lowers search-relax) (never-comes-back s e) (in-adding (K s) (head e)))
(hint (lowers recurse) (call-takes-a-slice s s+) (in-united (U s) (Ui s+)))

(lemma least-key-exists ((s State)) (or (no-keys s) (exists ((u V)) (least-key s u)))
  :by ((least-vertex (lambda (v) (key s v)) (lambda (v) (value s v)))))

(hint (chooses base-end)
  (least-key-exists s) (pick ((u V)) (least-key s u)) (bound-exists (value s u)))

(lemma first-bound-exists ((s State) (X Vertices))
  (or (empty X) (exists ((b Bound)) (least-label s b X)))
  :by ((least-vertex (lambda (v) (in v X)) (lambda (v) (estimate s v)))
       (pick ((first V))
         (and (in first X) (forall ((v V)) (=> (in v X) (<= (estimate s first) (estimate s v))))))
       (bound-exists (estimate s first))))

(hint (chooses partition)
  (set-exists (lambda (v) (and (in v S) (not (dry s v)))))
  (pick ((X Vertices)) (forall ((v V)) (= (in v X) (and (in v S) (not (dry s v))))))
  (labels-exist (lambda (v) (in v X)) (lambda (v) (estimate s v)))
  (pick ((L Labels)) (forall ((v V)) (= (labelled L v) (in v X))))
  (first-bound-exists s X)
  (pick ((b Bound)) (least-label s b X))
  (have (=> (guard.partition s) (choice.partition s X L (ite (empty X) B b)))))

(hint (chooses pull)
  (set-exists (lambda (v) (in-Si s B v)))
  (pick ((X Vertices)) (forall ((v V)) (= (in v X) (in-Si s B v))))
  (have (=> (guard.pull s) (choice.pull s B X)) (sizes X)))
(hint (chooses leave) (set-exists (lambda (v) (or (in v (U s)) (adopted s v)))))
(hint (chooses return) (labels-exist (lambda (v) (key s v)) (lambda (v) (value s v))))

(lemma pivot-exists ((s State))
  (or (all-led s) (exists ((p V)) (and (leaderless s p) (least-of-set s p))))
  :by ((least-vertex (lambda (v) (leaderless s v)) (lambda (v) (estimate s v)))))

(hint (moves)
  (least-key-exists s) (pivot-exists s)
  (least-vertex (lambda (v) (heap s v)) (lambda (v) (estimate s v))))
