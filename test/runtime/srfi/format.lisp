; RUN: %check-suite
(test-begin "format and assert")

(define (error-text thunk)
  (guard (problem (#t (cons (error-object-message problem) (error-object-irritants problem))))
    (thunk)))

(test-group "destinations"
  (test-equal "a \"b\"" (format "~a ~s" "a" "b"))
  (test-equal "1\n~" (format #f "~a~%~~" 1))
  (test-equal "out" (with-output-to-string (lambda () (format #t "~a" 'out))))
  (test-equal "port" (call-with-output-string (lambda (port) (format port "~a" 'port))))
  (test-equal '("ff") (map format '(#f) '("~x") '(255))))

(test-group "directives"
  (test-equal "10 a 12 1010" (format "~d ~x ~o ~b" 10 10 10 10))
  (test-equal "x\t " (format "~c~t~_" #\x))
  (test-equal "a\nb\n" (format "a~&b~%~&"))
  (test-equal "<1 2> 3" (format "<~?> ~a" "~a ~a" '(1 2) 3))
  (test-equal "(#0=(1) #0#)" (let ((shared (list 1))) (format "~w" (list shared shared))))
  (test-equal "  3.14|-0.50|  7|  ab" (format "~6,2f|~1,2f|~3f|~4f" 3.14159 -1/2 7 "ab"))
  (test-equal "10.0" (format "~0,1f" 9.99))
  (test-error (format "~q" 1))
  (test-error (format "~a"))
  (test-error (format "ends in ~")))

(test-group "assert"
  (test-equal '(2) (assert (memv 2 '(1 2))))
  (test-equal '((= 1 2)) (cdr (error-text (lambda () (assert (= 1 2))))))
  (test-equal '(7) (cdr (error-text (lambda () (assert #f "too small:" 7))))))

(test-end)
