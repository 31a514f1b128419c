; RUN: %check-suite
(import (scheme base) (scheme stream) (srfi 64))

(define naturals (stream-from 0))

(test-begin "streams")

(test-group "laziness"
  (define count 0)
  (define lazy (stream-cons (begin (set! count (+ count 1)) 'head) (error "never forced")))
  (test-equal 0 count)
  (test-equal '(head head 1) (list (stream-car lazy) (stream-car lazy) count))
  (test-error (stream-car stream-null))
  (test-equal 2 (stream-length (stream (error "never forced") 2))))

(define-stream (doubled numbers) (stream-map + numbers numbers))
(test-equal '(0 2 4) (stream->list 3 (doubled naturals)))
(test-equal '(5 3 1) (stream->list (stream-range 5 0 -2)))
(test-equal '(1 2 1) (stream->list 3 (stream-constant 1 2)))
(test-equal '(0 0 1 3) (stream->list 4 (stream-scan + 0 naturals)))
(test-equal '((0 a)) (stream->list (stream-zip naturals (stream 'a))))
(test-equal '(1 2 0) (stream->list 3 (stream-concat (stream (stream 1 2) stream-null naturals))))
(test-equal '(4 3) (stream->list (stream-reverse (stream-drop 3 (stream-take 5 naturals)))))
(test-equal 6 (stream-fold + 0 (stream-take-while (lambda (n) (< n 4)) naturals)))
(test-equal '(#\a #\b) (stream->list (port->stream (open-input-string "ab"))))
(test-equal '(1 9) (stream->list (stream-of square (n in (stream-range 0 4)) (odd? n)
                                            (square is (* n n)))))
(test-equal '(0 1) (stream-match naturals (() 'empty) ((a b . _) (< a b) (list a b))))
(test-equal '((1 3) (2))
            (let-values ((parts (stream-unfolds (lambda (n)
                                                  (cond ((> n 3) (values n '() '()))
                                                        ((odd? n) (values (+ n 1) (list n) #f))
                                                        (else (values (+ n 1) #f (list n)))))
                                                1)))
              (map stream->list parts)))
(test-equal 100000 (stream-car (stream-filter (lambda (n) (= n 100000)) (stream-from 0))))

(test-end)
