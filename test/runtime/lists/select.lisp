; RUN: %check-all
(include "../Inputs/show.scm")

(define ten (iota 10 1))
(show (map (lambda (select) (select ten))
           (list first second third fourth fifth sixth seventh eighth ninth tenth)))
; CHECK: (1 2 3 4 5 6 7 8 9 10)

(define (tree depth path)
  (if (= depth 0)
      (string->symbol path)
      (cons (tree (- depth 1) (string-append "a" path))
            (tree (- depth 1) (string-append "d" path)))))
(define (leaves depth . selectors)
  (map (lambda (select) (select (tree depth ""))) selectors))
(show (leaves 2 caar cadr cdar cddr) (leaves 3 caaar caadr cadar caddr cdaar cdadr cddar cdddr))
; CHECK-NEXT: (aa ad da dd) (aaa aad ada add daa dad dda ddd)
(show (leaves 4 caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr))
; CHECK-NEXT: (aaaa aaad aada aadd adaa adad adda addd)
(show (leaves 4 cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr))
; CHECK-NEXT: (daaa daad dada dadd ddaa ddad ddda dddd)

(list-set! ten 9 'x)
(show (list-ref ten 0) (list-tail ten 8) (list-tail ten 10) (take ten 2) (drop '(1 2 . 3) 2))
; CHECK-NEXT: 1 (9 x) () (1 2) 3
(show (take-right ten 2) (drop-right ten 7) (take-right '(1 . 2) 0) (drop-right '(1 . 2) 0))
; CHECK-NEXT: (9 x) (1 2 3) 2 (1)
(show (all (split-at '(1 2 3) 1)) (all (car+cdr '(1 . 2))) (last ten) (last-pair '(1 2 . 3)))
; CHECK-NEXT: ((1) (2 3)) (1 2) x (2 . 3)

(show-refusals (list-ref ten 10) (list-ref ten -1) (list-tail ten 11) (list-set! ten 10 0)
               (take ten 11) (take-right ten 11) (third '(1 2)) (cadr '(1)) (last '()))
; CHECK-NEXT: list-ref list-ref list-tail list-set! take take-right third cadr last
