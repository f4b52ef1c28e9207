; Delta-stepping. Vertices may be taken, and edges tried, in any order.

(theory distances)

(system ((delta Real)))
(state labelled (V) Bool)
(state label (V) Real)
(state waiting (V) Bool)
; Its tail has been taken, and it has yet to be tried.
(state pending (Edge) Bool)
(state limit () Real)
(state open () Bool)

(define-fun offer ((s State) (e Edge)) Real (+ (label s (tail e)) (weight e)))
(define-fun lowers ((s State) (e Edge)) Bool
  (or (not (labelled s (head e))) (< (offer s e) (label s (head e)))))
(define-fun idle ((s State)) Bool (forall ((e Edge)) (not (pending s e))))
(define-fun none-within ((s State) (bound Real)) Bool
  (forall ((v V)) (=> (waiting s v) (> (label s v) bound))))

(start (set labelled ((v V)) (= v source))
       (set label ((v V)) 0.0)
       (set waiting ((v V)) (= v source))
       (set pending ((e Edge)) false)
       (set open false))

; A bucket opens, and ends delta beyond the least label that waits.
(action begin ((end Real))
  :when (and (not (open s))
             (exists ((v V)) (and (waiting s v) (= end (+ (label s v) delta))))
             (forall ((v V)) (=> (waiting s v) (<= end (+ (label s v) delta)))))
  (set limit end)
  (set open true))

; A vertex within the limit is taken.
(action take ((u V))
  :when (and (open s) (waiting s u) (<= (label s u) (limit s)))
  (set (waiting u) false)
  (set pending ((e Edge)) (or (pending s e) (and (present e) (= (tail e) u)))))

; An edge lowers a label, and its head waits.
(action lower ((e Edge))
  :when (and (pending s e) (lowers s e))
  (set (pending e) false)
  (set (labelled (head e)) true)
  (set (label (head e)) (offer s e))
  (set (waiting (head e)) true))

; An edge offers nothing better.
(action keep ((e Edge))
  :when (and (pending s e) (not (lowers s e)))
  (set (pending e) false))

; The bucket closes once nothing within its limit is left to do.
(action close ()
  :when (and (open s) (idle s) (none-within s (limit s)))
  (set open false))

(final (and (not (open s)) (idle s) (forall ((v V)) (not (waiting s v)))))
