; RUN: %check-suite
(include "../Inputs/failures.scm")

;; A port and a generator must give the same value, or the same error.
(define (parse text)
  (let ((from-port (failure (json-read (open-input-string text))))
        (from-generator (failure (json-read (string->generator text)))))
    (cond ((not (equal? from-port from-generator)) (list 'differ from-port from-generator))
          ((pair? from-port) (car from-port))
          (else from-port))))

(define (written value)
  (call-with-output-string (cut json-write value <>)))

(define (nested depth)
  (string-append (make-string depth #\[) (make-string depth #\])))

(test-begin "JSON")

(test-group "values"
  (test-equal '((a . #(1 #t #f null)) (|b c| . "d") (a))
              (parse " {\"a\" : [1, true,false ,null],\r\n\t\"b c\":\"d\", \"a\":{}} "))
  (test-equal '#(0 0 -12 1.5 -0.0 100.0 2.5e-3 0.0)
              (parse "[0,-0,-12,1.5,-0.0,1e2,2.5E-3,1e-999]"))
  (test-equal (vector (expt 10 30) (- (expt 2 60)) (expt 2 60))
              (parse "[1000000000000000000000000000000,-1152921504606846976,1152921504606846976]"))
  (test-equal "\"\\/\b\xC;\n\r\té€𝄞\x0;"
              (parse "\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9€\\uD834\\udd1e\\u0000\""))
  (test-equal '((é€ . "λ")) (parse "{\"\\u00e9€\":\"λ\"}"))
  (test-equal #() (parse "\xFEFF;[]"))
  (test-assert (eof-object? (parse " \n")))
  (test-assert (json-null? (parse "null"))))

(test-group "errors say where and why"
  (for-each (lambda (case) (test-equal (cadr case) (parse (car case))))
            '(("[1 2]" "line 1, column 4: expected ',' or ']', found '2'")
              ("[1,\r\n ]" "line 2, column 2: no comma may follow the last item")
              ("[1 // one" "line 1, column 4: expected ',' or ']', found '/'; JSON has no comments")
              ("NaN"
               "line 1, column 1: expected a value, found 'N'; JSON has no NaN and no Infinity")
              ("{\"é\" 1}" "line 1, column 6: expected ':', found '1'")
              ("{'a':1}" "line 1, column 2: expected a key in double quotes, found \"'\"")
              ("\r\r[" "line 3, column 2: expected a value, found the end of the input")
              ("[01]" "line 1, column 2: a number cannot have a leading zero")
              ("[1.]" "line 1, column 4: expected a digit, found ']'")
              ("1e999" "line 1, column 1: this number is too large to be an inexact one")
              ("12x" "line 1, column 3: expected white space or the end of the input, found 'x'")
              ("[trué]" "line 1, column 5: expected the rest of true, found U+00E9")
              ("[\"a\n\"]" "line 1, column 2: this string is not closed on its line")
              ("\"a\tb\"" "line 1, column 3: a string must have an escape for U+0009")
              ("\"\\u12g4\"" "line 1, column 6: expected a hexadecimal digit, found 'g'")
              ("\"\\uD834\""
               "line 1, column 2: this escape is half of a surrogate pair, without the other half")
              ("-" "line 1, column 2: expected a digit, found the end of the input")))
  (let ((problem (guard (problem (#t problem)) (json-read (open-input-string "?")))))
    (test-assert (json-error? problem))
    (test-equal "line 1, column 1: expected a value, found '?'" (json-error-reason problem)))
  (test-assert (not (json-error? 'other))))

(test-group "limits"
  (test-assert (vector? (json-read (open-input-string (nested 10000)))))
  (test-equal "line 1, column 10001: arrays and objects nest more than 10000 deep"
              (parse (nested 10001)))
  (parameterize ((json-nesting-depth-limit 2))
    (test-equal #(#() #()) (parse "[[],[]]"))
    (test-equal "line 1, column 3: arrays and objects nest more than 2 deep" (parse "[[[]]]")))
  (parameterize ((json-number-of-character-limit 5))
    (test-equal #("é") (parse "[\"é\"]"))
    (test-equal "line 1, column 7: the text has more characters than its limit" (parse "[1,22]"))
    (test-error json-error? (json-read (circular-generator #\space))))
  (test-equal "line 1, column 1: this number has more than 1,000,000 characters"
              (failure (json-read (open-input-string (make-string 1000001 #\1))))))

(test-group "files"
  (in-scratch-folder
   (let* ((line "{\"name\": \"Zoë \\u20ac 𝄞\", \"n\": 12345.5}\r\n")
          (text (string-join (make-list 3000 line) ""))
          (expected (make-list 3000 '((name . "Zoë € 𝄞") (n . 12345.5)))))
     (define (read-all contents)
       (call-with-input-file (write-file "data.json" contents)
         (lambda (port) (generator->list (json-lines-read port)))))
     (test-equal expected (read-all (string-append "\xFEFF;" text)))
     (test-equal expected (read-all (string->utf16 (string-append "\xFEFF;" text) 1)))
     (test-equal expected (read-all (string->utf16 text 0)))
     (test-equal "data.json:3001:5: expected ',' or ']', found '}'"
                 (failure (read-all (string-append text "[\"é\"}"))))
     (test-equal "data.json:1:3: the text is not UTF-8, since it has the byte 0xE9"
                 (failure (read-all #u8(34 97 233 34)))))))

(test-group "streams"
  (test-equal '(object-start "a" array-start 1 "b" array-end "c" null object-end)
              (generator->list
               (json-generator (open-input-string "{\"a\":[1,\"b\"],\"c\":null} 7"))))
  (let ((port (open-input-string "[1] 2\n\"x\"rest")))
    (test-equal '(#(1) 2 "x" "rest")
                (let* ((first (json-read port)) (second (json-read port)) (third (json-read port)))
                  (list first second third (read-line port)))))
  (let ((characters (string->generator "1 [2]3")))
    (test-equal '(1 #(2) 3) (generator->list (lambda () (json-read characters)))))
  (test-equal 10
              (json-fold (lambda (item sum) (if (number? item) (+ item sum) sum))
                         (lambda (sum) 0) values (lambda (sum) 0) values 0
                         (open-input-string "[1,{\"a\":[2,3]},4]")))
  (for-each (lambda (open)
              (let ((next (json-lines-read (open "1\n[oops, 2]\n3\n"))))
                (test-equal '((1) "line 2, column 2: expected a value, found 'o'" (3))
                            (let* ((first (failure (next))) (second (failure (next))))
                              (list first second (failure (next))))))
              (let ((next (json-lines-read (open "{\"a\":\r\n[2]\r\n"))))
                (test-equal "line 1, column 6: the line ends inside a value" (failure (next)))
                (test-equal #(2) (next)))
              (test-equal '(1 #(2))
                          (generator->list (json-sequence-read (open "\x1E;1\n\x1E;\x1E;[2]\n")))))
            (list open-input-string string->generator)))

(test-group "writing"
  (test-equal "{\"a\":[1,-2.5,true,false,null],\"b\":{},\"\\\"\":\"é\\n\\u0001\\\\\"}"
              (written '((a . #(1 -2.5 #t #f null)) (b) (|"| . "é\n\x1;\\"))))
  (for-each (lambda (value)
              (let ((port (open-output-string)))
                (test-error json-error? (json-write (vector 1 value) port))
                (test-equal "" (get-output-string port))))
            (list 1/2 +inf.0 +nan.0 +i 'word #\a '(1) '(("a" . 1)) '((a . 1) . 2)))
  (let ((cycle (vector 0)))
    (vector-set! cycle 0 cycle)
    (test-equal "the value nests more than 10000 deep" (failure (written cycle))))
  (let ((pieces (list-accumulator)))
    (json-write #("a") pieces)
    (test-equal "[\"a\"]" (string-join (map (cut format "~a" <>) (pieces (eof-object))) "")))
  (let ((events (lambda events
                  (failure (call-with-output-string
                             (lambda (port) (for-each (json-accumulator port) events)))))))
    (test-equal '("{\"a\":[1,{}],\"b\":null}")
                (events 'object-start "a" 'array-start 1 'object-start 'object-end 'array-end
                        "b" 'null 'object-end (eof-object)))
    (test-equal "expected a string as a key, or object-end, got 1" (events 'object-start 1))
    (test-equal "expected a value, got object-end" (events 'object-start "a" 'object-end))
    (test-equal "expected a value, got array-end" (events 'array-end))
    (test-equal "expected the end, after a whole value, got 2" (events 1 2))
    (test-equal "the events end inside an array or an object" (events 'array-start (eof-object)))))

(define (random-text)
  (list->string (list-tabulate (random-integer 5)
                               (lambda (index)
                                 (string-ref "a\"\\/\n\x1;é€𝄞 " (random-integer 10))))))

(define (random-value depth)
  (define (several make)
    (list-tabulate (random-integer 4) (lambda (index) (make (random-value (- depth 1))))))
  (case (random-integer (if (= depth 0) 4 6))
    ((0) (random-text))
    ((1) (- (random-integer (expt 10 (+ 1 (random-integer 25)))) 5))
    ((2) (* (- (random-real) 0.5) (expt 10. (- (random-integer 600) 300))))
    ((3) (list-ref '(#t #f null) (random-integer 3)))
    ((4) (list->vector (several values)))
    (else (several (lambda (value) (cons (string->symbol (random-text)) value))))))

(test-group "what is written reads back"
  (test-equal '()
              (remove (lambda (value) (equal? (vector value) (parse (written (vector value)))))
                      (list-tabulate 300 (lambda (index) (random-value 4))))))

(test-end)
