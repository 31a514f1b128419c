; RUN: %check-all
(include "../Inputs/show.scm")

(define (sort-out thunk)
  (catch (thunk)
    (net-timeout 'ignored 'timeout)
    (net)
    ("two words" 'string)
    (404 'number)
    (car 'car)
    (error 'error)
    (default 'other)))

(show (sort-out (lambda () 'fine))
      (sort-out (lambda () (throw 'net-timeout-read 1)))
      (sort-out (lambda () (throw "network" 2)))
      (sort-out (lambda () (throw '|two words|)))
      (sort-out (lambda () (throw 404)))
      (sort-out (lambda () (throw 'ne))))
; CHECK: fine timeout 2 string number other

(show (sort-out (lambda () (car (note! 1))))
      (sort-out (lambda () (error "bad")))
      (sort-out (lambda () (raise 'net-down)))
      (sort-out (lambda () (raise '(1)))))
; CHECK-NEXT: car error net-down other

(show (error-object-message (catch (error "bad") (error)))
      (catch (catch (throw 'outer 1) (inner 2)) (outer))
      (guard (e (#t (cons (error-object-tag e) (error-object-irritants e)))) (throw 'tag 3)))
; CHECK-NEXT: "bad" 1 (tag 3)
