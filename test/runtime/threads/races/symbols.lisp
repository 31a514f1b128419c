; RUN: %race
(include "../Inputs/race.scm")

(define (make-many make)
  (on-each-thread (lambda (number) (list-tabulate (* 3000 scale) make))))

(define interned
  (make-many (lambda (index) (string->symbol (string-append "name-" (number->string index))))))
(print (apply list= eq? interned))
; CHECK: #t

(define distinct (make-hash-table eq?))
(for-each (cut hash-table-set! distinct <> #t) (concatenate (make-many (lambda (index) (gensym)))))
(print (= (hash-table-size distinct) (* 3000 scale thread-count)))
; CHECK-NEXT: #t

;; These become garbage, while other threads look for the same names.
(race 10000
  (let ((name (number->string (below 500) 16)))
    (insist (string=? (symbol->string (string->symbol name)) name) name))
  (insist (< -1 (random-integer 10) 10) "the shared source"))
