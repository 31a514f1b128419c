; RUN: %check-suite
(import (scheme base) (scheme charset) (scheme regex) (srfi 1) (srfi 64) (lispc parallel))

(define (found sre text)
  (let ((match (regexp-search sre text)))
    (and match (regexp-match->list match))))

(test-begin "regular expressions")

(test-group "patterns"
  (test-equal '("a.b") (found "a.b" "axb a.b"))
  (test-equal '("abb" "bb" #f) (found '(: "a" ($ (+ "b")) (? ($ "c"))) "xabb"))
  (test-equal '("<a>") (found '(: "<" (*? any) ">") "<a><b>"))
  (test-equal '("aaa") (found '(** 2 3 "a") "a aaaa"))
  (test-equal '("abab" "ab") (found '(: (-> twice (+ alpha)) (backref twice)) "abab"))
  (test-equal '("ab") (found '(w/nocapture ($ "a") "b") "ab"))
  (test-equal '("ÉA") (found '(w/nocase "éa") "ÉA"))
  (test-equal '("2") (found '(: (look-behind "b") numeric (neg-look-ahead "x")) "a1 b3x b2"))
  (test-equal '("b") (found '(: bol "b" eol) "ab\r\nb\r\n"))
  (test-equal '("on") (found '(word "on") "one on"))
  (test-equal '("e\x301;") (found 'grapheme "e\x301;x")))

(test-group "sets of characters"
  (test-equal '("bcd") (found '(+ (- (/ "az") ("aeiou"))) "abcde"))
  (test-equal '("]^-") (found '(+ ("^]-")) "a]^-"))
  (test-equal '("λx") (found '(+ (& alpha (~ upper))) "Aλx"))
  (test-equal '("x") (found '(w/ascii (+ alpha)) "λx"))
  (test-equal '("12") (found `(+ ,char-set:digit) "a12"))
  (test-equal '("b") (found (char-set->sre (char-set #\b)) "ab")))

(test-group "matches"
  (define match (regexp-search (rx (-> name (+ alpha))) "1 λμ ab" 1 6))
  (test-equal '(1 2 4) (list (regexp-match-count match) (regexp-match-submatch-start match 'name)
                             (regexp-match-submatch-end match 1)))
  (test-error (regexp-match-submatch match 2))
  (test-equal '(#t #f) (map (lambda (text) (regexp-matches? '(or "a" "ab") text)) '("ab" "abc"))))

(test-group "scanning"
  (test-equal '("1" "22") (regexp-extract '(* numeric) "a1b22"))
  (test-equal '("" "a" "b") (regexp-split "," ",a,b"))
  (test-equal '("" "1" "a" "2") (regexp-partition 'numeric "1a2"))
  (test-equal "b=a c=d" (regexp-replace '(: ($ alpha) "=" ($ alpha)) "a=b c=d" '(2 "=" 1)))
  (test-equal "a-b_c" (regexp-replace "-" "a-b-c" "_" 0 #f 1))
  (test-equal "-a-b-" (regexp-replace-all '(* "x") "ab" "-"))
  (test-equal 2 (regexp-fold "a" (lambda (from match text count) (+ count 1)) 0 "aba")))

(test-group "Perl's notation"
  (test-equal '("k=12" "k" "12") (found (pcre->regexp "(\\w)=(\\d+)") "; k=12"))
  (test-equal "7" (regexp-match-submatch (regexp-search '(: ($ "a") (pcre "(?<n>\\d)")) "a7") 'n))
  (test-error (pcre->regexp "("))
  (test-error (regexp-split (pcre->regexp "(?<=(?1))c(?(DEFINE)(\\K.))") "acc")))

(test-group "embedding"
  (test-equal '("abb" "a" "b") (found `(: ($ "a") ,(rx ($ "b") (backref 1))) "aba abb"))
  (test-equal '("abb" "a" "b") (found '(: ($ "a") (pcre "(b)\\g{-1}")) "aba abb"))
  (test-error (regexp `(: ($ "a") ,(pcre->regexp "(b)\\1"))))
  (test-equal '("a b") (found '(: (pcre "(?x) a # note") (pcre "\\Q ") "b") "a b"))
  (test-equal '("a") (found '(w/nocapture (pcre "(a)")) "a")))

(test-group "refusals"
  (test-equal '(#t #f #f #f) (map valid-sre? '((* "a") (nothing) (** 3 2 "a") (/ "a"))))
  (test-equal '(#f #f) (map valid-sre? '(#0=(: #0#) #1=("a" . #1#))))
  (test-error (regexp-matches '(: (+ (+ "a")) (or "b" "c")) (make-string 60 #\a))))

(test-assert "a long text that needs a deep stack"
             (regexp-matches? '(* (or "ab" ($ "a"))) (make-string 300000 #\a)))

(test-equal "threads share a pattern"
            (iota 2000)
            (let ((digits (rx (+ numeric))))
              (parallel-map (lambda (number)
                              (string->number
                               (car (found digits (string-append "n" (number->string number))))))
                            (iota 2000))))

(test-end)
