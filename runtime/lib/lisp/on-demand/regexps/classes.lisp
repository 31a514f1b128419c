;;; From an SRE for a set of characters to a pattern in Perl's notation.
;;;
;;; A *class* is (#t . text) if the text can stand between brackets. Otherwise it is (#f . text),
;;; and the text is any pattern that matches one character.

;; What holds for a part of an SRE.
(define-record-type %mode
  (%make-mode who folds-case? ascii? captures?)
  %mode?
  (who %mode-who)
  (folds-case? %folds-case?)
  (ascii? %ascii?)
  (captures? %captures?))

;; The mode inside a form such as (w/nocase ...), or #f for any other keyword.
(define (%mode-under keyword mode)
  (and (memq keyword '(w/case w/nocase w/ascii w/unicode w/nocapture))
       (%make-mode (%mode-who mode)
                   (case keyword ((w/nocase) #t) ((w/case) #f) (else (%folds-case? mode)))
                   (case keyword ((w/ascii) #t) ((w/unicode) #f) (else (%ascii? mode)))
                   (and (%captures? mode) (not (eq? keyword 'w/nocapture))))))

(define (%refuse-sre sre mode)
  (%raise-error (%mode-who mode) "not a valid SRE:" (list sre)))

(define (%escaped code)
  (let ((character (and (< code 128) (integer->char code))))
    (if (and character (or (char-alphabetic? character) (char-numeric? character)))
        (string character)
        (string-append "\\x{" (number->string code 16) "}"))))

(define (%class->pattern class)
  (cond ((not (car class)) (cdr class))
        ((string=? (cdr class) "") "(?:(?!))")
        (else (string-append "[" (cdr class) "]"))))

(define (%pattern-class . texts)
  (cons #f (%string-append-list texts)))

(define (%class-of-set set mode)
  (define (ranges set)
    (cons #t (%string-append-list (%map-runs (lambda (first last)
                                               (string-append (%escaped first) "-" (%escaped last)))
                                             set))))
  (cond ((not (%folds-case? mode)) (ranges set))
        ((%ascii? mode)
         (let ((letters (char-set-intersection set char-set:ascii)))
           (ranges (char-set-union set (char-set-map char-upcase letters)
                                   (char-set-map char-downcase letters)))))
        (else (%pattern-class "(?i:" (%class->pattern (ranges set)) ")"))))

;; A list of what the procedure makes of the first and the last code of each run.
(define (%map-runs procedure set)
  (let loop ((bounds (vector->list (%bounds-of set))))
    (if (null? bounds)
        '()
        (cons (procedure (car bounds) (- (cadr bounds) 1)) (loop (cddr bounds))))))

;; The names of each set, its text for ASCII, and what Unicode adds. PCRE2 finds a character among
;; the former without a look at its properties.
(define %named-classes
  '(((any) "\\x00-\\x7f" "\\x80-\\x{7fffffff}")
    ((nonl) "\\x00-\\x09\\x0b\\x0c\\x0e-\\x7f" "\\x80-\\x{7fffffff}")
    ((ascii) "\\x00-\\x7f" "")
    ((lower-case lower) "a-z" "\\p{Lowercase}")
    ((upper-case upper) "A-Z" "\\p{Uppercase}")
    ((title-case title) "" "\\p{Lt}")
    ((cased) "a-zA-Z" "\\p{Cased}")
    ((alphabetic alpha) "a-zA-Z" "\\p{Alphabetic}")
    ((numeric num digit) "0-9" "\\p{Nd}")
    ((alphanumeric alphanum alnum) "a-zA-Z0-9" "\\p{Alphabetic}\\p{Nd}")
    ((punctuation punct) "!-#%-*,-/:;?@\\x5b-\\x5d_{}" "\\p{P}")
    ((symbol) "$+<=>\\x5e`|~" "\\p{S}")
    ((graphic graph) "!-~" "\\p{Alphabetic}\\p{Nd}\\p{P}\\p{S}")
    ((whitespace white space) "\\x20\\t\\n\\f\\r" "\\p{White_Space}")
    ((printing print) "\\x20-~\\t\\n\\f\\r" "\\p{Alphabetic}\\p{Nd}\\p{P}\\p{S}\\p{White_Space}")
    ((control cntrl) "\\x00-\\x1f" "\\p{C}")
    ((hex-digit xdigit) "0-9a-fA-F" "")))

(define (%named-class name mode)
  (let* ((cased? (and (%folds-case? mode) (memq name '(lower-case lower upper-case upper))))
         (row (%find (row %named-classes) (memq (if cased? 'cased name) (car row)))))
    (and row (cons #t (string-append (cadr row) (if (%ascii? mode) "" (caddr row)))))))

(define (%class-union classes)
  (cond ((every car classes) (cons #t (%string-append-list (map cdr classes))))
        ((null? (cdr classes)) (car classes))
        ;; Atomic, so that a character in several of them is not tried again and again.
        (else (%pattern-class "(?>" (string-join (map %class->pattern classes) "|") ")"))))

(define (%class-difference class others)
  (%pattern-class "(?:(?!" (%class->pattern (%class-union others)) ")" (%class->pattern class) ")"))

(define (%class-complement classes mode)
  (let ((union (%class-union classes)))
    (if (and (car union) (not (%ascii? mode)) (not (string=? (cdr union) "")))
        (%pattern-class "[^" (cdr union) "]")
        (%class-difference (%named-class 'any mode) classes))))

(define (%class-intersection classes mode)
  (%fold (class classes) (result (%named-class 'any mode))
    (%pattern-class "(?:(?=" (%class->pattern class) ")" (%class->pattern result) ")")))

(define (%set-of-ranges sre mode)
  (let loop ((ends (append-map (lambda (part)
                                 (cond ((char? part) (list part))
                                       ((string? part) (string->list part))
                                       (else (%refuse-sre sre mode))))
                               (cdr sre)))
             (set char-set:empty))
    (cond ((null? ends) set)
          ((or (null? (cdr ends)) (char>? (car ends) (cadr ends))) (%refuse-sre sre mode))
          (else (loop (cddr ends)
                      (ucs-range->char-set (char->integer (car ends))
                                           (+ (char->integer (cadr ends)) 1)
                                           #f set))))))

;; #f if the SRE is not one for a set.
(define (%sre->class sre mode)
  (cond ((or (char? sre) (char-set? sre) (and (string? sre) (= (string-length sre) 1)))
         (%class-of-set (->char-set sre) mode))
        ((symbol? sre) (%named-class sre mode))
        ((and (pair? sre) (list? sre)) (%compound->class sre (car sre) (cdr sre) mode))
        (else #f)))

(define (%compound->class sre keyword operands mode)
  (define (classes)
    (%map (operand operands) (or (%sre->class operand mode) (%refuse-sre sre mode))))
  (define only (and (= (length operands) 1) (car operands)))
  (case keyword
    ((char-set) (if (string? only) (%class-of-set (->char-set only) mode) (%refuse-sre sre mode)))
    ((/ char-range) (%class-of-set (%set-of-ranges sre mode) mode))
    ((or |\||) (let ((classes (%map (operand operands) (%sre->class operand mode))))
                 (and (every values classes) (%class-union classes))))
    ((and &) (%class-intersection (classes) mode))
    ((~ complement) (%class-complement (classes) mode))
    ((- difference) (let ((classes (if (null? operands) (%refuse-sre sre mode) (classes))))
                      (%class-difference (car classes) (cdr classes))))
    (else (cond ((string? keyword) (and (null? operands) (%class-of-set (->char-set keyword) mode)))
                ((%mode-under keyword mode) => (lambda (inner) (and only (%sre->class only inner))))
                (else #f)))))

;;> An SRE for the set that holds only lists, symbols and strings.
(define (char-set->sre char-set)
  (cons '/ (%map-runs (lambda (first last) (string (integer->char first) (integer->char last)))
                      (%checked-set char-set))))
