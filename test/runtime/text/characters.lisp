;;; Characters compare, classify and change case by Unicode's rules.
; RUN: %check-all

(define (show . items)
  (write items)
  (newline))

(define-syntax failure
  (syntax-rules ()
    ((_ expression) (guard (problem (#t (error-object-tag problem))) expression 'no-error))))

(show (char<? #\a #\b) (char<? #\a #\b #\b) (char<=? #\a #\b #\b) (char>? #\λ #\z) (char=? #\a))
; CHECK: (#t #f #t #t #t)
(show (char-ci=? #\a #\A #\a) (char-ci<? #\a #\B) (char-ci=? #\ς #\Σ) (char-ci>=? #\a #\B))
; CHECK-NEXT: (#t #t #t #f)
(show (map char-alphabetic? '(#\q #\Ж #\語 #\x93F #\3 #\_ #\xFE0F)))
; CHECK-NEXT: ((#t #t #t #t #f #f #f))
(show (map char-alphabetic? '(#\x344 #\x345 #\x346 #\x5B0 #\xE47 #\x1F130 #\x1F189 #\x1F18A)))
; CHECK-NEXT: ((#f #t #f #t #f #t #t #f))
(show (map char-upper-case? '(#\Q #\Ж #\Ⅷ #\q #\ǅ)) (map char-lower-case? '(#\ß #\ⅷ #\Q #\語)))
; CHECK-NEXT: ((#t #t #t #f #f) (#t #t #f #f))
(show (map char-whitespace? '(#\tab #\xA0 #\x3000 #\x200B #\a)))
; CHECK-NEXT: ((#t #t #t #f #f))
(show (map digit-value '(#\7 #\x969 #\x1D7E1 #\a #\½)) (char-numeric? #\x969) (char-numeric? #\a))
; CHECK-NEXT: ((7 3 9 #f #f) #t #f)
(show (map char-upcase '(#\a #\я #\ß #\1)) (char-downcase #\Я) (map char-foldcase '(#\ς #\ẞ #\İ)))
; CHECK-NEXT: ((#\A #\Я #\ß #\1) #\я (#\σ #\ß #\İ))
(show (failure (char<? #\b #\a 1)) (failure (char=? 1)) (failure (char-ci=? #\a "a")))
; CHECK-NEXT: (char<? char=? char-ci=?)

(show (string-upcase "Straße ﬁn ᾳ") (string-foldcase "Straße ΟΔΟΣ"))
; CHECK-NEXT: ("STRASSE FIN ΑΙ" "strasse οδοσ")
(show (string-downcase "ΟΔΟΣ, ΣΟΦΟΣ. Σ ΑΣ'Α") (string-length (string-downcase "İ")))
; CHECK-NEXT: ("οδος, σοφος. σ ασ'α" 2)
(show (string-ci=? "Straße" "STRASSE") (string-ci<? "apple" "Banana" "CHERRY"))
; CHECK-NEXT: (#t #t)

;; Case is a property of some marks and symbols too.
(print (map char-lower-case? '(#\x2B0 #\x1D43 #\x2170 #\x2B9 #\x1C5))
       (map char-upper-case? '(#\x1F130 #\x1F189 #\x24B6 #\x1F18A #\x1C5)))
; CHECK-NEXT: (#t #t #t #f #f)(#t #t #t #f #f)
