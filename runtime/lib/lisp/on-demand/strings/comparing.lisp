;;; Comparing and searching parts of strings. A name with -ci folds the case of single characters.
;;; `bound ...` stands for the optional start and end of the text, and then of the other text.

;; Binds the index in the first text at which the parts differ or one ends, and their order there:
;; negative, zero or positive.
(define-syntax %with-mismatch
  (syntax-rules ()
    ((_ (index order) (fold text other bounds) . body)
     (%with-two-parts string-length bounds (text start end) (other from to)
       (let* ((common (%common-prefix fold (text start end) (other from to)))
              (index (%fx+ start common))
              (other-index (%fx+ from common))
              (order (if (and (%< index end) (%< other-index to))
                         (- (char->integer (fold (string-ref text index)))
                            (char->integer (fold (string-ref other other-index))))
                         (- (- end index) (- to other-index)))))
         . body)))))

(define-syntax %lambda/three-way
  (syntax-rules ()
    ((_ fold)
     (lambda (text other if-less if-equal if-greater . bounds)
       (%expect-procedure if-less if-equal if-greater)
       (%with-mismatch (index order) (fold text other bounds)
         ((cond ((%< order 0) if-less) ((%> order 0) if-greater) (else if-equal)) index))))))

;;> (string-compare text other-text if-less if-equal if-greater bound ...) Calls one of the three
;;>   with the index at which the parts first differ.
(define string-compare (%lambda/three-way values))
;;> (string-compare-ci text other-text if-less if-equal if-greater bound ...) As `string-compare`,
;;>   ignoring case.
(define string-compare-ci (%lambda/three-way char-foldcase))

(define-syntax %define-orders
  (syntax-rules ()
    ((_ exact ignoring-case holds?)
     (begin (define (exact text other . bounds)
              (%with-mismatch (index order) (values text other bounds) (holds? order 0)))
            (define (ignoring-case text other . bounds)
              (%with-mismatch (index order) (char-foldcase text other bounds) (holds? order 0)))))))

;;> (string= text other-text bound ...) Whether the parts are the same.
;;> (string-ci= text other-text bound ...) As `string=`, ignoring case.
(%define-orders string= string-ci= =)
;;> (string<> text other-text bound ...) Whether the parts differ.
;;> (string-ci<> text other-text bound ...) As `string<>`, ignoring case.
(%define-orders string<> string-ci<> !=)
;;> (string< text other-text bound ...) Whether the first part comes before the other.
;;> (string-ci< text other-text bound ...) As `string<`, ignoring case.
(%define-orders string< string-ci< <)
;;> (string> text other-text bound ...) Whether the first part comes after the other.
;;> (string-ci> text other-text bound ...) As `string>`, ignoring case.
(%define-orders string> string-ci> >)
;;> (string<= text other-text bound ...) Whether the first part does not come after the other.
;;> (string-ci<= text other-text bound ...) As `string<=`, ignoring case.
(%define-orders string<= string-ci<= <=)
;;> (string>= text other-text bound ...) Whether the first part does not come before the other.
;;> (string-ci>= text other-text bound ...) As `string>=`, ignoring case.
(%define-orders string>= string-ci>= >=)

(define-syntax %lambda/string-hash
  (syntax-rules ()
    ((_ fold)
     (%lambda/option+range (text) (bound 0) (start end (string-length text))
       (%expect (and (exact-integer? bound) (%>= bound 0)) "a non-negative integer" bound)
       (let ((code (%equal-hash (fold (%substring text start end)))))
         (if (eq? bound 0) code (remainder code bound)))))))

(define (%fold-characters text)
  (r7rs:string-map char-foldcase text))

;;> (string-hash text [limit [start [end]]]) A hash of that part, below the limit unless that is 0.
(define string-hash (%lambda/string-hash values))
;;> (string-hash-ci text [limit [start [end]]]) As `string-hash`, ignoring case.
(define string-hash-ci (%lambda/string-hash %fold-characters))

;;; Prefixes and suffixes

(define-syntax %lambda/common-length
  (syntax-rules ()
    ((_ common fold)
     (lambda (text other . bounds)
       (%with-two-parts string-length bounds (text start end) (other from to)
         (common fold (text start end) (other from to)))))))

;;> (string-prefix-length text other-text bound ...) The length of the parts' common start.
(define string-prefix-length (%lambda/common-length %common-prefix values))
;;> (string-suffix-length text other-text bound ...) The length of the parts' common end.
(define string-suffix-length (%lambda/common-length %common-suffix values))
;;> (string-prefix-length-ci text other-text bound ...) As `string-prefix-length`, ignoring case.
(define string-prefix-length-ci (%lambda/common-length %common-prefix char-foldcase))
;;> (string-suffix-length-ci text other-text bound ...) As `string-suffix-length`, ignoring case.
(define string-suffix-length-ci (%lambda/common-length %common-suffix char-foldcase))
;;> (string-prefix-ci? text other-text bound ...) As `string-prefix?`, ignoring case.
(define string-prefix-ci? (%lambda/affix-test %common-prefix char-foldcase))
;;> (string-suffix-ci? text other-text bound ...) As `string-suffix?`, ignoring case.
(define string-suffix-ci? (%lambda/affix-test %common-suffix char-foldcase))

;;; Searching

;;> (string-skip text criterion [start [end]]) The first index that does not match, or `#f`.
(define string-skip (%lambda/first-index #f))
;;> (string-skip-right text criterion [start [end]]) The last index that does not match, or `#f`.
(define string-skip-right (%lambda/last-index #f))

;;> (string-contains-ci text other-text bound ...) As `string-contains`, ignoring case.
(define (string-contains-ci text pattern . bounds)
  (%with-two-parts string-length bounds (text start end) (pattern from to)
    (%string-search (%fold-characters text)
                    (%fold-characters (%substring pattern from to)) start end)))
