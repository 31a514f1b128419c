;;; Hash functions. Each takes a second argument and ignores it, as callers for SRFI 69 pass one.

;;> (hash-bound) A number that no hash need exceed.
(define-syntax hash-bound
  (syntax-rules ()
    ((_) #x100000000)))

(define %salt (%bitwise-and (%random-entropy) #xFFFFFFFF))

;;> (hash-salt) A number for hash functions of your own, which differs from run to run.
(define-syntax hash-salt
  (syntax-rules ()
    ((_) %salt)))

(define-inline (%combine-hashes code other)
  (%bitwise-and (+ (* code 16777619) (if (%fixnum? other) other (%equal-hash other))) #xFFFFFFFF))

(define-syntax %lambda/hash
  (syntax-rules ()
    ((_ (object predicate expectation) code)
     (%lambda/default (object (ignored #f))
       (%expect (predicate object) expectation object)
       code))))

;;> (boolean-hash boolean) A hash that agrees with `boolean=?`.
(define boolean-hash (%lambda/hash (object boolean? "a boolean") (%equal-hash object)))

;;> (char-hash char) A hash that agrees with `char=?`.
(define char-hash (%lambda/hash (object char? "a character") (char->integer object)))

;;> (char-ci-hash char) A hash that agrees with `char-ci=?`.
(define char-ci-hash
  (%lambda/hash (object char? "a character") (char->integer (char-foldcase object))))

;;> (symbol-hash symbol) A hash that agrees with `symbol=?`.
(define symbol-hash (%lambda/hash (object symbol? "a symbol") (%eq-hash object)))

;;> (number-hash number) A hash that agrees with `=`.
(define number-hash (%lambda/hash (object number? "a number") (%number-hash object)))

(define-inline (%number-hash number)
  (if (and (%index? number) (%< number (hash-bound))) number (%unusual-number-hash number)))

(define (%unusual-number-hash number)
  (cond ((exact? number) (%equal-hash number))
        ((finite? number) (%number-hash (exact number)))
        (else 0)))

;;> (default-hash object) A hash that agrees with the default comparator.
(define default-hash
  (%lambda/default (object (ignored #f))
    (cond ((number? object) (%number-hash object))
          ((symbol? object) (%eq-hash object))
          ((char? object) (char->integer object))
          ((string? object) (%equal-hash object))
          (else (%compound-hash object)))))

;; It looks at only so many parts, and thus ends on data with cycles too.
(define (%compound-hash object)
  (define parts-left 512)
  (define (add code part)
    (set! parts-left (%fx- parts-left 1))
    (cond ((%< parts-left 0) code)
          ((pair? part) (add (add (%combine-hashes code 1) (car part)) (cdr part)))
          ((vector? part)
           (do ((index 0 (%fx+ index 1))
                (code (%combine-hashes code 2) (add code (vector-ref part index))))
               ((or (%< parts-left 0) (%>= index (vector-length part))) code)))
          (else (%combine-hashes code (default-hash part)))))
  (cond ((or (pair? object) (vector? object)) (add 1 object))
        ((%registered-comparator object)
         => (lambda (comparator)
              (if (%comparator-hasher comparator) (comparator-hash comparator object) 0)))
        (else (%equal-hash object))))
