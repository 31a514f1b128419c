;;; Strings, after .NET's String. They count whole code points, and a character is a `char`.

(define-inline (%string who value)
  (if (string? value) value (%raise-wrong-type who "a string" value)))

(define (%list who value)
  (if (list? value) value (%raise-wrong-type who "a list" value)))

;; `floor` and its kin keep a double a double, so a whole one serves as an index too.
(define-inline (%position who value)
  (if (and (%flonum? value) (integer? value)) (%flonum->integer value) (%integer who value)))

(define (%character->number character)
  (%make-typed 'char (char->integer character)))

(define (%high-surrogate? code) (<= #xD800 code #xDBFF))
(define (%low-surrogate? code) (<= #xDC00 code #xDFFF))

(define (%join-surrogates high low)
  (+ #x10000 (* (- high #xD800) #x400) (- low #xDC00)))

(define (%code->character who code)
  (if (or (<= 0 code #xD7FF) (<= #xE000 code #x10FFFF))
      (integer->char code)
      (%raise-wrong-type who "the number of a character" code)))

;; A `char` from a string goes back as it came, even if it is a stray byte of a file's name.
(define (%number->character who value)
  (let ((code (%integer who value)))
    (if (and (eq? (%type-of value) 'char) (> code #xFFFF))
        (integer->char code)
        (%code->character who code))))

;; Something to look for in a string: a string, or one character.
(define (%pattern who value)
  (cond ((string? value) value)
        ((%type-of value) (string (%number->character who value)))
        (else (%raise-wrong-type who "a string or a character" value))))

;;> (strCreate characters) The string of a list of character codes. As in .NET, a pair of UTF-16
;;>   surrogates makes one character.
(define-lenient (strCreate characters)
  (define (starts-with-pair? rest)
    (and (%high-surrogate? (%integer (%who) (car rest)))
         (pair? (cdr rest))
         (%low-surrogate? (%integer (%who) (cadr rest)))))
  (let loop ((rest (%list (%who) characters)) (reversed '()))
    (cond ((null? rest) (list->string (reverse reversed)))
          ((starts-with-pair? rest)
           (let ((code (%join-surrogates (%integer (%who) (car rest))
                                         (%integer (%who) (cadr rest)))))
             (loop (cddr rest) (cons (integer->char code) reversed))))
          (else (loop (cdr rest) (cons (%number->character (%who) (car rest)) reversed))))))

;;> (strLength string) The number of characters, counted in code points.
(define-lenient (strLength text)
  (string-length (%string (%who) text)))

;;> (strChars string) The list of its characters, each a `char`.
(define-lenient (strChars text)
  (%map (character (string->list (%string (%who) text))) (%character->number character)))

;;> (strGet string index) The `char` at the index, counted from 0. An index out of range is an
;;>   error.
(define-lenient (strGet text index)
  (let ((size (string-length (%string (%who) text)))
        (position (%position (%who) index)))
    (if (and (%>= position 0) (%< position size))
        (%character->number (string-ref text position))
        (%fail "no character at index" position text))))

;;> (strConcat value ...) One string of all the values, as `print` shows them.
(define (strConcat . items)
  (%string-append-list (%map (item items) (%text item))))

;;> (strSubstr string start [length]) That many characters, or all the rest. The range must lie
;;>   within the string.
(define-lenient (strSubstr text start length)
  (let* ((size (string-length (%string (%who) text)))
         (from (%position (%who) start))
         (to (if (null? length) size (+ from (%position (%who) length)))))
    (if (<= 0 from to size)
        (substring text from to)
        (%fail "the start and the length are not within the string:" start length text))))

;; The first of the separators that stands at the position, or #f.
(define (%separator-at text position separators)
  (%find (separator separators)
    (and (> (string-length separator) 0)
         (string-prefix? separator text 0 (string-length separator) position))))

(define (%split-at text separators)
  (define (add-part start end parts)
    (if (= start end) parts (cons (substring text start end) parts)))
  (let loop ((start 0) (position 0) (parts '()))
    (cond ((= position (string-length text)) (reverse (add-part start position parts)))
          ((%separator-at text position separators)
           => (lambda (separator)
                (let ((next (+ position (string-length separator))))
                  (loop next next (add-part start position parts)))))
          (else (loop start (+ position 1) parts)))))

;;> (strSplit string separator ...) The non-empty pieces between the separators: strings, characters
;;>   or lists of them. Without any, it splits at white space.
(define (strSplit . arguments)
  (let* ((text (%string (%who) (%argument-or-null arguments 0)))
         (separators (%fold-right (argument (cdr arguments)) (later '())
                       (if (list? argument) (%append argument later) (cons argument later)))))
    (if (null? separators)
        (string-split text)
        (%split-at text (%map (separator separators) (%pattern (%who) separator))))))

;;> (strStartsWith string prefix) Whether it starts with that string or character. Case matters.
(define-lenient (strStartsWith text prefix)
  (string-prefix? (%pattern (%who) prefix) (%string (%who) text)))

;;> (strEndsWith string suffix) Whether it ends with that string or character. Case matters.
(define-lenient (strEndsWith text suffix)
  (string-suffix? (%pattern (%who) suffix) (%string (%who) text)))

;;> (strContains string part) Whether that string or character occurs in it. Case matters.
(define-lenient (strContains text part)
  (and (string-contains (%string (%who) text) (%pattern (%who) part)) #t))

;;> (strReplace string part replacement) The string with each occurrence of the part replaced, from
;;>   the left. The part and the replacement are strings or characters.
(define-lenient (strReplace text old new)
  (let ((whole (%string (%who) text))
        (pattern (%pattern (%who) old)))
    (%expect (> (string-length pattern) 0) "something to replace" old)
    (string-join (string-split whole pattern) (if (null? new) "" (%pattern (%who) new)))))
