; UNSUPPORTED: thread-sanitizer
; RUN: %race
(include "../Inputs/race.scm")

(define size 12)
(define items (make-vector size 0))
(define pairs (list->vector (pair-fold-right cons '() (iota size))))
(define (shared-list) (vector-ref pairs 0))

;; The list grows, shrinks, and is improper at times. It never has a cycle.
(define (relink!)
  (let ((index (below (- size 1))))
    (set-cdr! (vector-ref pairs index)
              (if (= (below 4) 0) (pick (vector '() 5 (iota 30))) (vector-ref pairs (+ index 1))))))

(define (fill-list! make)
  (vector-for-each (lambda (pair) (set-car! pair (make))) pairs))

(race 10000
  (vector-set! items (below size) (any-value))
  (vector-fill! items (pick (vector (any-value) #\a 1)))
  (vector-copy! items (below 6) items 3 9)
  (inspect (vector-append items (vector-copy items) (vector-map list items)))
  (inspect (vector->list items))
  (inspect (vector->string items))
  (inspect (sort items <))
  (equal? items (vector-copy items))
  (relink!)
  (set-car! (pick pairs) (any-value))
  (fill-list! (pick (vector (lambda () #\x3bb) (lambda () 7) (lambda () "text") (cut list 1))))
  (inspect (shared-list))
  (inspect (list->vector (shared-list)))
  (inspect (list->string (shared-list)))
  (inspect (apply vector (shared-list)))
  (inspect (apply + (shared-list)))
  (inspect (apply string-append (shared-list)))
  (inspect (apply bytevector (shared-list)))
  (inspect (call-with-values (lambda () (apply values (shared-list))) list))
  (inspect (string-join (shared-list)))
  (inspect (append (shared-list) (reverse (shared-list)) (list-copy (shared-list))))
  (inspect (map cons (shared-list) (sort (shared-list) <)))
  (inspect (list (member 7 (shared-list)) (length (shared-list)) (hash (shared-list))))
  (inspect (assv 1 (shared-list)))
  (equal? (shared-list) (list-copy (shared-list)))
  (inspect (guard (problem (#t problem)) (apply error "message" (shared-list)))))
(print (vector-length items))
; CHECK: 12
