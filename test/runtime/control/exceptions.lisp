; RUN: %check-all
(include "../Inputs/show.scm")

(show (with-exception-handler (lambda (n) (* n 2)) (lambda () (+ 1 (raise-continuable 20))))
      (all (with-exception-handler list (lambda () (values 1 2))))
      (all (guard (e (#f 0)) (values 3 4))))
; CHECK: 41 (1 2) (3 4)

; A handler runs under the outer handlers, and may not return from `raise`.
(show (guard (e (#t e))
        (with-exception-handler (lambda (e) (raise (list e))) (lambda () (raise 1))))
      (guard (e (#t (error-object? e)))
        (with-exception-handler list (lambda () (raise 1)))))
; CHECK-NEXT: (1) #t

(define (classify object)
  (guard (e (else (list 'outer e)))
    (guard (e ((symbol? e) 'ignored 'symbol)
              ((and (pair? e) (assq 'key e)) => cdr)
              ((and (number? e) (- e))))
      (raise object))))
(show (classify 'a) (classify '((key . 2))) (classify 3) (classify "text"))
; CHECK-NEXT: symbol 2 -3 (outer "text")

; The tests run outside the body's winds. An object that none accepts goes back inside.
(note! (with-exception-handler
        (lambda (e) (note! 'handler))
        (lambda ()
          (guard (e ((not (note! 'test)) 0))
            (dynamic-wind (lambda () (note! 'in))
                          (lambda () (list (raise-continuable 0)))
                          (lambda () (note! 'out)))))))
(show-notes)
; CHECK-NEXT: (in out test in handler out (handler))

(define (retry n)
  (guard (e ((> n 0) (retry (- n 1))) (else 'gave-up))
    (raise n)))
(show (retry 100000))
; CHECK-NEXT: gave-up

(define (parts e)
  (list (error-object-tag e) (error-object-message e) (error-object-irritants e)))
(show (guard (e (#t (parts e))) (error "bad" 1 'two))
      (guard (e (#t (parts e))) (error 'where "bad")))
; CHECK-NEXT: (error "bad" (1 two)) (error where ("bad"))

(define (kinds thunk)
  (guard (e (#t (list (error-object? e) (file-error? e) (read-error? e))))
    (thunk)))
(show (kinds (lambda () (raise 1)))
      (kinds (lambda () (error "bad")))
      (kinds (lambda () (open-input-file "no such folder/file"))))
; CHECK-NEXT: (#f #f #f) (#t #f #f) (#t #t #f)

(show-refusals (with-exception-handler 1 list))
; CHECK-NEXT: with-exception-handler
