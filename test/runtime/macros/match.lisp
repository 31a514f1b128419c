; RUN: %check-suite
(define-record-type point (make-point x y) point? (x point-x) (y point-y))

(test-begin "match")

(define (kind value)
  (match value
    (() 'empty)
    (0 'zero)
    ("text" 'text)
    (#\a 'letter)
    ('word 'word)
    (#t 'true)
    (('add left right) (+ left right))
    (('add . _) 'other-sum)
    ((same same) 'twins)
    ((? symbol? name) (list name))
    (#(only) only)
    (_ 'other)))

(test-equal '(empty zero text letter word true 3 other-sum twins (x) 5 other)
            (map kind '(() 0 "text" #\a word #t (add 1 2) (add 1) ((1) (1)) x #(5) (1 2))))

(test-equal '(x 1) (match '(x = 1) ((left = right) (list left right))))

(test-equal "nested" 3 (match '(1 . 2) ((a . b) (match b (c (+ a c))))))

(test-group "trees"
  (test-equal '((a d) 5) (match '(a (b c) (d 5)) ((path *** (? number? n)) (list path n))))
  (test-equal 'absent (match '(a (b c)) (('a *** 'c) 'found) (_ 'absent))))

(test-group "ellipses"
  (test-equal '(((1 2) 3) other) (map (match-lambda ((a ..= 2 b) (list a b)) (_ 'other))
                                      '((1 2 3) (1 2 3 4))))
  (test-equal '(#f (1) (1 2) #f) (map (match-lambda ((a *.. 1 2) a) (_ #f))
                                      '(() (1) (1 2) (1 2 3))))
  (test-equal '((1 2) #f) (map (match-lambda (((a ...) (a ...)) a) (_ #f))
                               '(((1 2) (1 2)) ((1 2) (1 3)))))
  (test-equal '(1 #f) (map (match-lambda ((a a ...) a) (_ #f)) '((1 1 1) (1 1 2))))
  (test-equal '(1 (2 3)) (match '(1 2 3) ((a b ...) (list a b))))
  (test-equal '((1 2) 3 4) (match '(1 2 3 4) ((a ___ b c) (list a b c))))
  (test-equal '((1 2) 3) (match '(1 2 . 3) ((a ... . b) (list a b))))
  (test-equal '((a b) ((1 2) ())) (match '((a 1 2) (b)) (((key value ...) ...) (list key value))))
  (test-equal 'short (match '(1) ((a ..2) a) (_ 'short)))
  (test-equal 'mixed (match '(1 x) (((? number?) ...) 'numbers) (_ 'mixed)))
  (test-equal 'dotted (match '(1 . 2) (((? number?) ...) 'list) ((_ ...) 'list) (_ 'dotted)))
  (test-equal 'circular (match (circular-list 1) ((_ ... last) last) (_ 'circular)))
  (test-equal '(1 (2 3)) (match #(1 2 3) (#(a b ...) (list a b)))))

(test-group "and, or, not"
  (test-equal '((1 2) 1) (match '(1 2) ((and whole (head . _)) (list whole head))))
  (test-equal '(1 2) (map (match-lambda ((or (x) #(x)) x)) '((1) #(2))))
  (test-equal '(#f 2) (match #(2) ((or (a) #(b)) (list a b))))
  (test-equal '(no no yes) (map (match-lambda ((not 1 (_)) 'yes) (_ 'no)) '(1 (2) 3)))
  (test-equal 'none (match 1 ((or) 'some) ((and) 'none))))

(test-group "predicates and views"
  (test-equal 'rising (match '(1 2) ((a (? (cut < a <>))) 'rising)))
  (test-equal 2 (match "ab" ((= string-length n) n)))
  (test-equal '(2) (match '(1 2) ((_ . (? list? rest)) rest)))
  (test-equal 'second (match 1 (n (=> give-up) (if (odd? n) (give-up) 'first)) (_ 'second))))

(test-group "records"
  (test-equal '(1 2) (match (make-point 1 2) (($ point a b) (list a b))))
  (test-equal 2 (match (make-point 1 2) ((@ point (y 0)) 0) ((@ point (y b) (x 1)) b)))
  (test-equal 'other (match 1 (($ point) 'point) (_ 'other)))
  (test-error (match (make-point 1 2) (($ point a b c) c)))
  (test-error (match (make-point 1 2) ((@ point (z c)) c)))
  (test-error (match (make-point 1 2) (($ make-point a) a))))

(test-group "quasi-patterns"
  (test-equal '(x (1 2)) (match '(let x 1 2) (`(let ,name ,@body) (list name body))))
  (test-equal '(1 2) (match '(f 1 2 end) (`(f ,@items end) items)))
  (test-equal '(1 2) (match '((a 1) (a 2)) (`((a ,n) ...) n)))
  (test-equal '(2) (match #(a 2) (`#(a ,@rest) rest)))
  (test-equal 2 (match '(and . 2) (`(and . ,tail) tail))))

(test-group "places"
  (let ((pair (cons 1 (vector 2))))
    (match pair (((get! get) . #((set! put!))) (set-car! pair 7) (put! (get))))
    (test-equal '(7 . #(7)) pair)))

(test-group "binding forms"
  (match-define (low . #(high)) '(1 . #(2)))
  (test-equal 3 (+ low high))
  (test-equal 2 ((match-lambda* ((a) a) ((a b) b)) 1 2))
  (test-equal '(2 1) (let ((a 1)) (match-let (((a) '(2)) (b a)) (list a b))))
  (test-equal 2 (match-let* (((a) '((2))) ((b) a)) b))
  (test-equal 6 (match-let sum (((x . xs) '(1 2 3))) (if (null? xs) x (+ x (sum xs)))))
  (test-equal 'done (match-letrec (((down) (list (lambda (n) (if (= n 0) 'done (down (- n 1)))))))
                      (down 3))))

(test-equal "hygiene" 1 (let ((car cdr) (pair? #f) (if 0)) (match '(1) ((value) value))))
(test-equal "the value is computed once" 1
            (let ((n 0)) (match (begin (set! n (+ n 1)) n) (5 5) (6 6) (_ n))))
(test-equal "no clause" '(3) (guard (e (#t (error-object-irritants e))) (match 3 (1 1))))

(test-end)
