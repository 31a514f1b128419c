#lang liscript
; Method calls, fields and arrays: particles of two kinds bounce in a box. ../node/objects.js is the
; same program.
(func Vector (x y) (do (setf x x) (setf y y)))
(setf (getf Vector prototype) plus (func (other)
  (new Vector (+ (getf x) (getf other x)) (+ (getf y) (getf other y)))))

(func Particle (position velocity) (do
  (setf position position)
  (setf velocity velocity)
  (setf bounces 0)))
(setf (getf Particle prototype) weight (func () 1))
(setf (getf Particle prototype) move (func () (do
  (setf position ((getf position) plus (getf velocity)))
  (setl x (getf (getf position) x))
  (if (or (< x 0) (> x 100))
    (do (setf (getf velocity) x (- (getf (getf velocity) x)))
        (setf bounces (+ (getf bounces) (this weight))))
    ()))))

(func Heavy (position velocity) (this Particle position velocity))
(setf Heavy prototype (new Particle null null))
(setf (getf Heavy prototype) weight (func () 3))

(func simulate (particles steps) (do
  (setl step 0)
  (while (< step steps) (do
    (setl i 0)
    (while (< i (particles size)) (do
      ((particles get i) move)
      (setl i (+ i 1))))
    (setl step (+ step 1))))))

(setl swarm (array null null null null null null null null))
(setl index 0)
(while (< index (swarm size)) (do
  (setl Kind (if (< index 6) Particle Heavy))
  (swarm set index (new Kind (new Vector (* index 10) 0) (new Vector (+ index 0.5) 0.25)))
  (setl index (+ index 1))))
(() simulate swarm 3000000)

(setl total 0)
(setl index 0)
(while (< index (swarm size)) (do
  (setl total (+ total (getf (swarm get index) bounces)))
  (setl index (+ index 1))))
total
