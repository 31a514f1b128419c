; RUN: %check-all
(include "../Inputs/show.scm")

(show (map note! '(1 2)) (map + '(1 2 3) '(10 20)) (map list '(1 2) (circular-list 0) '(a b c)))
; CHECK: (1 2) (11 22) ((1 0 a) (2 0 b))
(define (note-all! . items) (note! items))
(for-each note! '(3 4))
(for-each note-all! '(5 6) '(a))
(for-each note-all! '(7 8) '(b c) '(d e))
(pair-for-each (lambda (pair) (set-cdr! pair '()) (note! pair)) (list 'x 'y))
(show-notes)
; CHECK-NEXT: (1 2 3 4 (5 a) (7 b d) (8 c e) (x) (y))

(show (append-map iota '(2 0 3)) (append-map list '(1 2) '(a b)) (map-in-order - '(1)))
; CHECK-NEXT: (0 1 0 1 2) (1 a 2 b) (-1)
(show (filter-map (lambda (n) (and (odd? n) (- n))) '(1 2 3))
      (filter-map (lambda (keep? item) (and keep? item)) '(#f #t) '(a b)))
; CHECK-NEXT: (-1 -3) (b)
(show (length (map - (iota 300000))))
; CHECK-NEXT: 300000

; Re-entry leaves the list that was returned earlier as it was.
(let ((again #f))
  (note! (map (lambda (n) (if (= n 2) (call/cc (lambda (k) (set! again k) n)) n)) '(1 2 3)))
  (when (null? (cdr notes))
    (again 'new)))
(show-notes)
; CHECK-NEXT: ((1 2 3) (1 new 3))

(show-refusals (map - 1) (map + '(1) 2) (map + '(1) '(2) 3) (for-each - '(1 . 2))
               (append-map - '(1 2)))
; CHECK-NEXT: map map map for-each append-map
