; RUN: %check-suite
(import (except (scheme base) string-map string-for-each) (only (scheme char) char-numeric?)
        (srfi 13) (srfi 14) (srfi 64) (prefix (srfi 130) cursor:))

(define-syntax all-values
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))

(test-begin "strings")

(test-group "making"
  (test-equal "abc" (string-tabulate (lambda (index) (integer->char (+ 97 index))) 3))
  (test-equal "<ab>" (string-unfold null? car cdr '(#\a #\b) "<" (lambda (seed) ">")))
  (test-equal ">ba<" (string-unfold-right null? car cdr '(#\a #\b) "<" (lambda (seed) ">")))
  (test-equal "ba" (reverse-list->string '(#\a #\b)))
  (test-equal '("a:b" "a:b:" ":a:b")
              (map (lambda (grammar) (string-join '("a" "b") ":" grammar)) '(infix suffix prefix)))
  (test-error (string-join '() ":" 'strict-infix))
  (test-equal "abc" (string-concatenate '("a" "" "bc")))
  (test-equal "bac" (string-concatenate-reverse '("a" "b") "cd" 1))
  (test-equal "cabca" (xsubstring "abc" -1 4))
  (test-equal "aXYd" (string-replace "abcd" "WXYZ" 1 3 1 3)))

(test-group "parts"
  (test-equal '("ab" "c" "bc" "a")
              (map (lambda (part) (part "abc" 2))
                   (list string-take string-drop string-take-right string-drop-right)))
  (test-error (string-take "abc" 4))
  (test-equal '("  7" "345" "7.." "123")
              (list (string-pad "7" 3) (string-pad "12345" 3)
                    (string-pad-right "7" 3 #\.) (string-pad-right "12345" 3)))
  (test-equal '("a " " a" "a")
              (list (string-trim " a ") (string-trim-right " a ") (string-trim-both " a ")))
  (test-equal "a" (string-trim-both "1a22" char-set:digit))
  (test-equal '("one" "two") (string-tokenize " one  two"))
  (test-equal '("12" "ab")
              (list (string-filter char-numeric? "a1b2") (string-delete char-set:digit "a1b2"))))

(test-group "searching"
  (test-equal '(1 3 0 4)
              (map (lambda (search) (search "hello" (char-set #\e #\l)))
                   (list string-index string-index-right string-skip string-skip-right)))
  (test-equal '(3 #f 0) (list (string-contains "ababac" "bac") (string-contains "ab" "b" 0 1)
                              (string-contains "" "")))
  (test-equal 2 (string-contains-ci "a BÉ" "bé"))
  (test-equal 2 (string-count "banana" #\a 2))
  (test-equal '(2 1) (list (string-prefix-length "abc" "abd") (string-suffix-length-ci "aB" "cb")))
  (test-assert (and (string-prefix-ci? "AB" "abc") (string-suffix? "bc" "abc")))
  (test-equal '(#\1 #t) (list (string-any (lambda (c) (and (char-numeric? c) c)) "a1")
                              (string-every #\a "")))
  (test-error (string-kmp-partial-search "ab" #(0 0) "x" 0))
  (test-equal -4 (string-kmp-partial-search "ab" (make-kmp-restart-vector "ab") "xaab" 0)))

(test-group "comparing"
  (test-equal '(less 2)
              (string-compare "abc" "abd" (lambda (index) (list 'less index)) list list))
  (test-assert (and (string< "ab" "abc") (string-ci= "Ab" "aB") (string= "xab" "ab" 1)))
  (test-equal #f (string<> "a" "a"))
  (test-equal (string-hash-ci "AB" 100) (string-hash-ci "ab" 100)))

(test-group "walking and changing"
  (define text (string-copy "one two"))
  (test-equal '((#\b #\a) (#\a #\b))
              (list (string-fold cons '() "ab") (string-fold-right cons '() "ab")))
  (test-equal "xx" (string-map (lambda (c) #\x) "abc" 1))
  (test-equal "One Two" (string-titlecase "oNE two"))
  (string-reverse! text 0 3)
  (string-upcase! text 4)
  (test-equal "eno TWO" text))

(test-group "cursors"
  (define (index-of cursor) (cursor:string-cursor->index "a,b" cursor))
  (test-equal '(1 3 2 0)
              (map index-of (list (cursor:string-index "a,b" #\,) (cursor:string-index "a,b" #\z)
                                  (cursor:string-index-right "a,b" #\,)
                                  (cursor:string-index-right "a,b" #\z))))
  (test-equal #\b (cursor:string-ref/cursor
                   "ab" (cursor:string-cursor-prev "ab" (cursor:string-cursor-end "ab"))))
  (test-error (cursor:string-cursor-next "a" (cursor:string-cursor-end "a")))
  (test-equal 3 (cursor:string-contains-right "ab ab" "ab"))
  (test-equal '("a" "" "b") (cursor:string-split "a,,b" ","))
  (test-equal '("a" "b,c") (cursor:string-split "a,b,c" "," 'infix 1))
  (test-equal "bcab" (cursor:string-replicate "abc" 1 5)))

(test-group "character sets"
  (define vowels (string->char-set "aeiou"))
  (define early (ucs-range->char-set 97 102))
  (test-equal '("ae" "iou" "abcdeiou" "bcdiou")
              (map (lambda (combine) (char-set->string (combine vowels early)))
                   (list char-set-intersection char-set-difference char-set-union char-set-xor)))
  (test-equal '(3 2) (map char-set-size (all-values (char-set-diff+intersection vowels early))))
  (test-assert (char-set= char-set:full (char-set-union vowels (char-set-complement vowels))))
  (test-assert (char-set<= char-set:empty vowels char-set:lower-case char-set:letter))
  (test-equal '(#t #t #f) (map char-set-contains?
                               (list char-set:letter char-set:digit char-set:ascii)
                               '(#\λ #\٣ #\é)))
  (test-equal "eiouy" (char-set->string (char-set-delete (char-set-adjoin vowels #\y) #\a)))
  (test-equal 5 (let loop ((cursor (char-set-cursor vowels)) (count 0))
                  (if (end-of-char-set? cursor)
                      count
                      (loop (char-set-cursor-next vowels cursor) (+ count 1))))))

(test-end)
