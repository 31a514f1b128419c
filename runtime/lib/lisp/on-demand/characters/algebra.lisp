;;; Combining and comparing sets of characters. No set ever changes, so a procedure whose name ends
;;; in ! does the same as its twin.

(%define-expectation %expect-char-set %char-set? "a character set")

(define-syntax %checked-set
  (syntax-rules ()
    ((_ set) (begin (%expect-char-set set) set))))

(define-syntax %define-each
  (syntax-rules ()
    ((_ (name ...) procedure) (begin (define name procedure) ...))))

;; `member?` takes whether a character is in the one set and in the other.
(define (%combine-sets member? left-set right-set)
  (%set-by-bounds
   (list->vector
    (let loop ((lefts (vector->list (%bounds-of left-set)))
               (rights (vector->list (%bounds-of right-set)))
               (in-left? #f)
               (in-right? #f))
      (if (and (null? lefts) (null? rights))
          '()
          (let* ((left? (and (pair? lefts) (or (null? rights) (%<= (car lefts) (car rights)))))
                 (right? (and (pair? rights) (or (null? lefts) (%<= (car rights) (car lefts)))))
                 (now-left? (%differ? left? in-left?))
                 (now-right? (%differ? right? in-right?))
                 (rest (loop (if left? (cdr lefts) lefts) (if right? (cdr rights) rights)
                             now-left? now-right?)))
            (if (eq? (member? in-left? in-right?) (member? now-left? now-right?))
                rest
                (cons (car (if left? lefts rights)) rest))))))))

(define (%differ? left right) (not (eq? left right)))

(define (%union left right) (%combine-sets (lambda (left? right?) (or left? right?)) left right))
(define (%intersection left right)
  (%combine-sets (lambda (left? right?) (and left? right?)) left right))
(define (%difference left right)
  (%combine-sets (lambda (left? right?) (and left? (not right?))) left right))

(define-syntax %fold-sets
  (syntax-rules ()
    ((_ combine initial sets)
     (%fold (set sets) (result initial) (combine result (%checked-set set))))))

;;> (char-set-union char-set ...) The characters that any of them has.
;;> (char-set-union! char-set ...) The same as `char-set-union`.
(%define-each (char-set-union char-set-union!)
  (lambda sets (%fold-sets %union char-set:empty sets)))

;;> (char-set-intersection char-set ...) The characters that all of them have.
;;> (char-set-intersection! char-set ...) The same as `char-set-intersection`.
(%define-each (char-set-intersection char-set-intersection!)
  (lambda sets (%fold-sets %intersection char-set:full sets)))

;;> (char-set-difference char-set char-set ...) The characters that only the first has.
;;> (char-set-difference! char-set char-set ...) The same as `char-set-difference`.
(%define-each (char-set-difference char-set-difference!)
  (lambda (first . others) (%fold-sets %difference (%checked-set first) others)))

;;> (char-set-xor char-set ...) The characters that an odd number of them have.
;;> (char-set-xor! char-set ...) The same as `char-set-xor`.
(%define-each (char-set-xor char-set-xor!)
  (lambda sets (%fold-sets (cut %combine-sets %differ? <> <>) char-set:empty sets)))

;;> (char-set-complement char-set) The characters that it lacks.
;;> (char-set-complement! char-set) The same as `char-set-complement`.
(%define-each (char-set-complement char-set-complement!)
  (lambda (set) (%difference char-set:full (%checked-set set))))

;;> (char-set-diff+intersection char-set char-set ...) Two sets: the characters that only the first
;;>   has, and its other ones.
;;> (char-set-diff+intersection! char-set char-set ...) The same as `char-set-diff+intersection`.
(%define-each (char-set-diff+intersection char-set-diff+intersection!)
  (lambda (first . others)
    (let ((own (%fold-sets %difference (%checked-set first) others)))
      (values own (%difference first own)))))

;;> Whether all have the same characters.
(define (char-set= . char-set)
  (%each-neighbour? equal? (%map (set char-set) (%bounds-of (%checked-set set)))))

;;> Whether each is a subset of the next.
(define (char-set<= . char-set)
  (%each-neighbour? (lambda (part whole) (char-set= (%difference part whole) char-set:empty))
                    (%map (set char-set) (%checked-set set))))

;;> (char-set-hash char-set [bound]) A hash that agrees with `char-set=`.
(define char-set-hash
  (%lambda/default (set (bound 0))
    (%expect (and (exact-integer? bound) (%>= bound 0)) "a non-negative integer" bound)
    (let ((code (%equal-hash (%bounds-of (%checked-set set)))))
      (if (eq? bound 0) code (remainder code bound)))))
