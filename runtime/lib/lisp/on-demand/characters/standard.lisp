;;; The standard sets of characters.

(define (%bounds-of set)
  (unless (%known-bounds set)
    (%set-known-bounds! set (%scan-unicode (%char-set-predicate set))))
  (%known-bounds set))

;; Outside these runs lie only surrogates, private characters and codes that Unicode has not given
;; out, which no predicate here accepts.
(define (%scan-unicode member?)
  (define (scan start end bounds)
    (let loop ((code start) (inside? #f) (bounds bounds))
      (let* ((now? (and (%< code end) (member? (integer->char code))))
             (bounds (if (eq? now? inside?) bounds (cons code bounds))))
        (if (%< code end) (loop (%fx+ code 1) now? bounds) bounds))))
  (list->vector (reverse (scan #xE0000 #xE1000 (scan #xF900 #x40000 (scan 0 #xD800 '()))))))

(define-inline (%set-by-bounds bounds) (%make-char-set #f bounds))
(define-inline (%set-by-predicate member?) (%make-char-set member? #f))

;; The numbers of the general categories in utf8proc.h, which groups them by their first letter.
(define-inline (%category-from? first last character)
  (<= first (%char-category character) last))

(define (%title-case? character) (%category-from? 3 3 character))
(define (%punctuation? character) (%category-from? 12 18 character))
(define (%symbol-character? character) (%category-from? 19 22 character))
(define (%graphic? character) (%category-from? 1 22 character))

;;> The set without characters.
(define char-set:empty (%set-by-bounds #()))
;;> The set of all characters of Unicode.
(define char-set:full (%set-by-bounds #(0 #xD800 #xE000 #x110000)))
;;> The first 128 characters.
(define char-set:ascii (%set-by-bounds #(0 #x80)))
;;> The control characters.
(define char-set:iso-control (%set-by-bounds #(0 #x20 #x7F #xA0)))
;;> The digits, and the letters from A to F in either case.
(define char-set:hex-digit (%set-by-bounds #(#x30 #x3A #x41 #x47 #x61 #x67)))
;;> The characters that meet `char-lower-case?`.
(define char-set:lower-case (%set-by-predicate char-lower-case?))
;;> The characters that meet `char-upper-case?`.
(define char-set:upper-case (%set-by-predicate char-upper-case?))
;;> The letters in title case.
(define char-set:title-case (%set-by-predicate %title-case?))
;;> The characters that meet `char-alphabetic?`.
(define char-set:letter (%set-by-predicate char-alphabetic?))
;;> The characters that meet `char-numeric?`.
(define char-set:digit (%set-by-predicate char-numeric?))
;;> The characters that meet `char-whitespace?`.
(define char-set:whitespace (%set-by-predicate char-whitespace?))
;;> The punctuation.
(define char-set:punctuation (%set-by-predicate %punctuation?))
;;> The symbols, such as `+` and `$`.
(define char-set:symbol (%set-by-predicate %symbol-character?))
;;> The letters, marks, numbers, punctuation and symbols.
(define char-set:graphic (%set-by-predicate %graphic?))

;;> The letters and the digits.
(define char-set:letter+digit
  (%set-by-predicate (lambda (character)
                       (or (char-alphabetic? character) (char-numeric? character)))))

;;> The graphic characters and white space.
(define char-set:printing
  (%set-by-predicate (lambda (character) (or (%graphic? character) (char-whitespace? character)))))

;;> The white space that stays on its line.
(define char-set:blank
  (%set-by-predicate (lambda (character)
                       (or (eq? character #\tab) (%category-from? 23 23 character)))))
