;;; Making sets from characters, and going through their members in the order of their codes.

(define-syntax %set-of-list
  (syntax-rules ()
    ((_ characters) (%set-of-codes (%map (character characters) (char->integer character))))))

(define (%set-of-codes codes)
  (%set-by-bounds
   (list->vector
    (%fold (code (sort codes >)) (bounds '())
      (cond ((null? bounds) (list code (+ code 1)))
            ((%>= (+ code 1) (car bounds)) (cons code (cdr bounds)))
            (else (cons* code (+ code 1) bounds)))))))

;; For procedures whose last argument is an optional set of further members.
(define-syntax %lambda/base
  (syntax-rules ()
    ((_ (parameter ...) . body)
     (%lambda/default (parameter ... (base char-set:empty))
       (%union (%checked-set base) (let () . body))))))

;;> Whether the object is a set of characters.
(define (char-set? object)
  (%char-set? object))

;;> A set of the characters.
(define (char-set . char)
  (%set-of-list char))

;;> The set itself, since none ever changes.
(define (char-set-copy char-set)
  (%checked-set char-set))

;;> (list->char-set chars [char-set]) A set of the characters in the list, and of those of the set.
;;> (list->char-set! chars char-set) The same as `list->char-set`.
(%define-each (list->char-set list->char-set!)
  (%lambda/base (characters) (%set-of-list characters)))

;;> (string->char-set text [char-set]) A set of the characters in the text, and of those of the set.
;;> (string->char-set! text char-set) The same as `string->char-set`.
(%define-each (string->char-set string->char-set!)
  (%lambda/base (text)
    (%expect-string text)
    (%set-of-list (string->list text))))

;;> A set for a string, for a character or for a set.
(define (->char-set characters)
  (cond ((string? characters) (string->char-set characters))
        ((char? characters) (char-set characters))
        ((%char-set? characters) characters)
        (else (%raise-wrong-type (%who) "a string, a character or a character set" characters))))

;;> (ucs-range->char-set start end [boolean [char-set]]) A set of the characters with those codes.
;;>   If the boolean is true, a code beyond Unicode is an error.
;;> (ucs-range->char-set! start end boolean char-set) The same as `ucs-range->char-set`.
(%define-each (ucs-range->char-set ucs-range->char-set!)
  (%lambda/defaults (start end) ((strict? #f) (base char-set:empty))
    (%expect-index end)
    (let ((limit (if strict? #x110000 end)))
      (%expect-range start end limit))
    (%union (%checked-set base)
            (%intersection char-set:full
                           (%set-by-bounds (if (< start end) (vector start end) #()))))))

;;> (char-set-unfold stop? mapper successor seed [char-set]) A set with a character for each seed.
;;> (char-set-unfold! stop? mapper successor seed char-set) The same as `char-set-unfold`.
(%define-each (char-set-unfold char-set-unfold!)
  (%lambda/base (stop? mapper successor seed)
    (%expect-procedure stop? mapper successor)
    (%set-of-list (unfold stop? mapper successor seed))))

;;> (char-set-adjoin char-set char ...) A set with those characters too.
;;> (char-set-adjoin! char-set char ...) The same as `char-set-adjoin`.
(%define-each (char-set-adjoin char-set-adjoin!)
  (lambda (set . characters) (%union (%checked-set set) (%set-of-list characters))))

;;> (char-set-delete char-set char ...) A set without those characters.
;;> (char-set-delete! char-set char ...) The same as `char-set-delete`.
(%define-each (char-set-delete char-set-delete!)
  (lambda (set . characters) (%difference (%checked-set set) (%set-of-list characters))))

;;> Whether it has the character.
(define (char-set-contains? char-set char)
  (%expect-char char)
  (%char-set-has? (%checked-set char-set) char))

;;; Cursors. One is the code of a member, or #f at the end.

;; The first member from that code on.
(define (%member-from set code)
  (let* ((bounds (%bounds-of set))
         (passed (%count-bounds-up-to bounds code)))
    (cond ((odd? passed) code)
          ((%< passed (vector-length bounds)) (vector-ref bounds passed))
          (else #f))))

(%define-expectation %expect-cursor %index? "a cursor that is not at the end")

;;> A cursor at the first character.
(define (char-set-cursor char-set)
  (%member-from (%checked-set char-set) 0))

;;> The cursor at the next character.
(define (char-set-cursor-next char-set cursor)
  (%expect-cursor cursor)
  (%member-from (%checked-set char-set) (+ cursor 1)))

;;> The character at the cursor.
(define (char-set-ref char-set cursor)
  (%expect-char-set char-set)
  (%expect-cursor cursor)
  (integer->char cursor))

;;> Whether the cursor has passed the last character.
(define (end-of-char-set? cursor)
  (when cursor
    (%expect-cursor cursor))
  (not cursor))

;;; Walks

(define-syntax %fold-members
  (syntax-rules ()
    ((_ (character set) (state initial) . body)
     (let runs ((bounds (vector->list (%bounds-of (%checked-set set)))) (state initial))
       (if (null? bounds)
           state
           (do ((code (car bounds) (%fx+ code 1))
                (state state (let ((character (integer->char code))) . body)))
               ((eq? code (cadr bounds)) (runs (cddr bounds) state))))))))

;;> Folds the procedure over each character and the result so far.
(define (char-set-fold procedure initial char-set)
  (%expect-procedure procedure)
  (%fold-members (character char-set) (state initial) (procedure character state)))

;;> Calls the procedure with each character.
(define (char-set-for-each procedure char-set)
  (%expect-procedure procedure)
  (%fold-members (character char-set) (nothing (%unspecified)) (procedure character) nothing))

;;> A set of what the procedure makes of each character.
(define (char-set-map procedure char-set)
  (%expect-procedure procedure)
  (%set-of-list (%fold-members (character char-set) (images '())
                  (cons (procedure character) images))))

;;> (char-set-filter predicate char-set [other-char-set]) A set of the characters that meet the
;;>   predicate, and of those of the other set.
;;> (char-set-filter! predicate char-set other-char-set) The same as `char-set-filter`.
(%define-each (char-set-filter char-set-filter!)
  (%lambda/base (keep? set)
    (%expect-procedure keep?)
    (%set-of-list (%fold-members (character set) (kept '())
                    (if (keep? character) (cons character kept) kept)))))

;;> The number of characters.
(define (char-set-size char-set)
  (let loop ((bounds (vector->list (%bounds-of (%checked-set char-set)))) (size 0))
    (if (null? bounds) size (loop (cddr bounds) (+ size (- (cadr bounds) (car bounds)))))))

;;> How many characters meet the predicate.
(define (char-set-count predicate char-set)
  (%expect-procedure predicate)
  (%fold-members (character char-set) (count 0) (if (predicate character) (+ count 1) count)))

;;> A list of the characters.
(define (char-set->list char-set)
  (reverse (%fold-members (character char-set) (characters '()) (cons character characters))))

;;> A string of the characters.
(define (char-set->string char-set)
  (list->string (char-set->list (%checked-set char-set))))

;; The last test is a tail call.
(define-syntax %quantify-members
  (syntax-rules ()
    ((_ connective test? set)
     (let ((first (%member-from (%checked-set set) 0)))
       (%expect-procedure test?)
       (if first
           (let loop ((code first))
             (let ((next (%member-from set (+ code 1))))
               (if next
                   (connective (test? (integer->char code)) (loop next))
                   (test? (integer->char code)))))
           (connective))))))

;;> The predicate's first true value, or `#f`.
(define (char-set-any predicate char-set) (%quantify-members or predicate char-set))

;;> The predicate's last value if all are true, or `#f`.
(define (char-set-every predicate char-set) (%quantify-members and predicate char-set))
