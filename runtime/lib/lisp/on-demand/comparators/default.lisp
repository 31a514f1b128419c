;;; The default comparator, and the other ready-made ones.

(define %registered-comparators '())

;;> Makes the default comparator use this one for the objects of its type.
(define (comparator-register-default! comparator)
  (%expect-comparator comparator)
  (set! %registered-comparators (cons comparator %registered-comparators)))

(define (%registered-comparator object)
  (%find (comparator %registered-comparators) ((%comparator-type-test comparator) object)))

;; Objects of different types are in the order of these numbers.
(define (%type-rank object)
  (cond ((null? object) 0)
        ((pair? object) 1)
        ((boolean? object) 2)
        ((char? object) 3)
        ((string? object) 4)
        ((symbol? object) 5)
        ((number? object) 6)
        ((vector? object) 7)
        ((bytevector? object) 8)
        ((%registered-comparator object)
         => (lambda (comparator) (+ 9 (length (memq comparator %registered-comparators)))))
        (else 9)))

;; The first index at which two vectors of one length differ, or #f.
(define (%first-difference left right)
  (let loop ((index 0))
    (and (%< index (vector-length left))
         (if (%default=? (vector-ref left index) (vector-ref right index))
             (loop (%fx+ index 1))
             index))))

(define (%default=? left right)
  (cond ((eq? left right) #t)
        ((number? left) (and (number? right) (= left right)))
        ((symbol? left) #f)
        ((string? left) (and (string? right) (%string=? left right)))
        ((pair? left)
         (and (pair? right)
              (%default=? (car left) (car right))
              (%default=? (cdr left) (cdr right))))
        ((vector? left)
         (and (vector? right)
              (eq? (vector-length left) (vector-length right))
              (not (%first-difference left right))))
        ((%registered-comparator left)
         => (lambda (comparator)
              (and (comparator-test-type comparator right) (%same? comparator left right))))
        (else (equal? left right))))

(define (%default<? left right)
  (if (and (real? left) (real? right))
      (or (%< left right) (and (nan? right) (not (nan? left))))
      (let ((rank (%type-rank left)) (other-rank (%type-rank right)))
        (if (eq? rank other-rank) (%same-type<? left right) (%< rank other-rank)))))

(define (%same-type<? left right)
  (cond ((pair? left)
         (if (%default=? (car left) (car right))
             (%default<? (cdr left) (cdr right))
             (%default<? (car left) (car right))))
        ((boolean? left) (%boolean<? left right))
        ((char? left) (char<? left right))
        ((string? left) (string<? left right))
        ((symbol? left) (string<? (symbol->string left) (symbol->string right)))
        ((number? left)
         (%default<? (cons (real-part left) (imag-part left))
                     (cons (real-part right) (imag-part right))))
        ((vector? left) (%vector<? left right))
        ((bytevector? left) (%vector<? (%bytes->vector left) (%bytes->vector right)))
        ((%registered-comparator left) => (cut <? <> left right))
        (else (%arbitrary<? left right equal? %equal-hash))))

;; Objects that differ, but had the same hash as another.
(define %tied-objects '())

(define (%place-among-ties object same?)
  (unless (member object %tied-objects same?)
    (set! %tied-objects (append %tied-objects (list object))))
  (list-index (cut same? object <>) %tied-objects))

;; An order without meaning, which stays the same and tells apart all that `same?` does.
(define (%arbitrary<? left right same? hash)
  (cond ((same? left right) #f)
        ((= (hash left) (hash right))
         (< (%place-among-ties left same?) (%place-among-ties right same?)))
        (else (< (hash left) (hash right)))))

(define (%eqv-hash object)
  (if (number? object) (%equal-hash object) (%eq-hash object)))

;; The default order ties 1 with 1.0, and a list with its copy. A finer equality needs more.
(define (%finer-comparator same? hash)
  (define (less? left right)
    (cond ((same? left right) #f)
          ((%default<? left right) #t)
          ((%default<? right left) #f)
          (else (%arbitrary<? left right same? hash))))
  (%make-comparator %anything? same? less? default-hash))

(define (%boolean<? left right)
  (and (not left) right))

(define (%vector<? left right)
  (if (eq? (vector-length left) (vector-length right))
      (and-let* ((index (%first-difference left right)))
        (%default<? (vector-ref left index) (vector-ref right index)))
      (%< (vector-length left) (vector-length right))))

(define (%bytes->vector bytes)
  (%build-vector (index (bytevector-length bytes)) (bytevector-u8-ref bytes index)))

;;> A comparator for all objects. It compares numbers by `=`, and compound data by their parts.
(define default-comparator (%make-comparator %anything? %default=? %default<? default-hash))
;;> The comparator whose equality is `eq?`.
(define eq-comparator (%finer-comparator eq? %eq-hash))
;;> The comparator whose equality is `eqv?`.
(define eqv-comparator (%finer-comparator eqv? %eqv-hash))
;;> The comparator whose equality is `equal?`.
(define equal-comparator (%finer-comparator equal? %equal-hash))

;;> Gives `default-comparator`.
(define (make-default-comparator) default-comparator)
;;> Gives `eq-comparator`.
(define (make-eq-comparator) eq-comparator)
;;> Gives `eqv-comparator`.
(define (make-eqv-comparator) eqv-comparator)
;;> Gives `equal-comparator`.
(define (make-equal-comparator) equal-comparator)

;;> A comparator for booleans, with `#f` first.
(define boolean-comparator (%make-comparator boolean? boolean=? %boolean<? boolean-hash))
;;> A comparator for real numbers.
(define real-comparator (%make-comparator real? = < number-hash))
;;> A comparator for characters.
(define char-comparator (%make-comparator char? char=? char<? char-hash))
;;> A comparator for characters that ignores case.
(define char-ci-comparator (%make-comparator char? char-ci=? char-ci<? char-ci-hash))
;;> A comparator for strings.
(define string-comparator (%make-comparator string? string=? string<? string-hash))
;;> A comparator for strings that ignores case.
(define string-ci-comparator (%make-comparator string? string-ci=? string-ci<? string-ci-hash))
;;> The default comparator, for pairs only.
(define pair-comparator (%make-comparator pair? %default=? %default<? default-hash))
;;> The default comparator, for lists only.
(define list-comparator (%make-comparator list? %default=? %default<? default-hash))
;;> The default comparator, for vectors only.
(define vector-comparator (%make-comparator vector? %default=? %default<? default-hash))
