; RUN: %check-suite
(include "../Inputs/failures.scm")

(define (rows text . options)
  (apply read-csv (open-input-string text) options))

(define (records text . arguments)
  (map csv-record->alist (apply read-csv-records (open-input-string text) arguments)))

(define (written rows . options)
  (call-with-output-string (lambda (port) (apply write-csv rows port options))))

(test-begin "CSV")

(test-group "rows"
  (test-equal '(("a" "" "c d" "") ("1")) (rows "a,,c d,\n1"))
  (test-equal '(("a,b" "say \"hi\"" "" "two\r\nlines"))
              (rows "\"a,b\",\"say \"\"hi\"\"\",\"\",\"two\r\nlines\""))
  (test-equal '(("a") ("b") ("c") ("d")) (rows "a\rb\r\nc\n\n  \r\nd\r"))
  (test-equal '(("" "") ("")) (rows ",\n\"\"\n"))
  (test-equal '(("5\" nail" "b, c" " d ")) (rows "5\" nail, \"b, c\" , d "))
  (test-equal '(("é" "€")) (rows "\xFEFF;\"é\",€"))
  (test-equal '() (rows ""))
  (test-equal '(("a")) (with-input-from-string "a" read-csv))
  (let ((next (csv-row-generator (open-input-string "a|b\nc|d") 'separator #\|)))
    (test-equal '(("a" "b") ("c" "d")) (generator->list next))
    (test-assert (eof-object? (next)))))

(test-group "the separator"
  (test-equal '(("a" "b") ("1,5" "2,5")) (rows "a;b\n1,5;2,5"))
  (test-equal '(("1,5" "2,5") ("3,5" "4,5")) (rows "1,5;2,5\n3,5;4,5"))
  (test-equal '(("a" "b, c") ("1" "2;3")) (rows "a\tb, c\n1\t2;3"))
  (test-equal '(("a" "b") ("x;y" "z") ("1" "2")) (rows "a,b\nx;y,z\n1,2"))
  (test-equal '(("a,b" "c,d")) (rows "\"a,b\";\"c,d\""))
  (test-equal '("a" "b") (third (rows "Costs, March\nBy day, in euros\na;b\nx;1,5")))
  (test-equal '(("note") ("a;b") ("c") ("d")) (rows "note\na;b\nc\nd"))
  (for-each (lambda (text) (test-assert text (member '("x" "1,5") (rows text))))
            '("a;b\nFruit\nx;1,5\ny;2,5\nOther\nz;3,5"
              "Prices, May\nx;1,5\ny;2,5"
              "a;b\nx;1,5\ny;2,5\nIn euros, with tax\nAs of May, 2026"))
  (test-equal '("a" "b") (car (rows "a;b\n1;2\nMade by X\nPage 1\nPrivate")))
  (test-equal '("1" "x;y") (cadr (rows "id,tags\n1,x;y\n2,z;w")))
  (test-equal '("1" "2") (cadr (rows "Run 5; sensor A\n1,2\n3,4")))
  (test-error csv-error? (rows "id,tags\n1,2;3\n4,5;6"))
  (test-equal '((("id" . "1") ("tags" . "2;3"))) (records "id,tags\n1,2;3" '("tags")))
  (test-equal '(("a,b" "c")) (rows "sep=|\r\na,b|c"))
  (test-equal '(("a" "b")) (rows "sep=;\na;b" 'separator #\;))
  (test-equal "line 1: the separator is ambiguous, since ',' and ';' fit alike; name the right one"
              (failure (rows "a,b;c\nd,e;f")))
  (test-equal '(("a,b" "c")) (rows "a,b;c" 'separator #\;)))

(test-group "errors"
  (test-equal "line 2, column 3: this quote is never closed" (failure (rows "a,b\né,\"c\nd,e")))
  (test-equal "line 1, column 3: this quote is not closed at the end of a field"
              (failure (rows "a,\"b\nc,\"d\"")))
  (test-equal (string-append "line 1, column 4: found 'b' after a closing quote;"
                             " a quote inside a field must be doubled")
              (failure (rows "\"a\"b,c")))
  (test-equal "line 1, column 1000001: the row has more than 1,000,000 fields"
              (failure (rows (make-string 1000000 #\,) 'separator #\,)))
  (test-error csv-error? (rows "\""))
  (test-equal "expected one of the options separator, encoding, got delimiter"
              (failure (rows "" 'delimiter #\,)))
  (test-equal "expected a character of ASCII as the separator, got #\\\""
              (failure (rows "" 'separator #\"))))

(test-group "encodings"
  (in-scratch-folder
   (let* ((text (string-join (make-list 5000 "Zoë\t\"𝄞\r\n€\"\r\n") ""))
          (expected (make-list 5000 '("Zoë" "𝄞\r\n€"))))
     (define (from contents . options)
       (call-with-input-file (write-file "data.csv" contents)
         (lambda (port) (apply read-csv port options))))
     (test-equal expected (from text))
     (test-equal expected (from (string->utf16 (string-append "\xFEFF;" text) 0)))
     (test-equal expected (from (string->utf16 text 1)))
     (test-equal expected (read-csv (open-input-bytevector (string->utf16 text 0))))
     (test-equal "data.csv:10001:1: the text is not valid UTF-16"
                 (failure (from (bytevector-append (string->utf16 text 1) #u8(97)))))
     (test-equal (string-append "data.csv:1:3: the text is not UTF-8, since it has the byte 0xEB;"
                                " save it as UTF-8, or name its encoding")
                 (failure (from #u8(90 111 235 44 128))))
     (test-equal '(("Zoë" "€Ÿ")) (from #u8(90 111 235 44 128 159) 'encoding 'windows-1252))
     (test-equal "data.csv:1:1: this is a workbook or an archive; export its sheet as CSV"
                 (failure (from #u8(80 75 3 4 20 0)))))))

(test-group "by header"
  (let ((table '((("Name" . "Ada") ("Age" . "36")) (("Name" . "Noor") ("Age" . "")))))
    (test-equal table (records " Name ,Age\nAda,36,\n,\nNoor"))
    (test-equal table (records "Staff;\n;\nBy age;\nName;Age\nAda;36\nNoor;"))
    (test-equal table (records "Printed,today\nName,Age\nAda,36\nNoor," '("AGE"))))
  (test-equal '() (records ""))
  (test-equal '((("a" . "1") ("b" . "2") ("" . "3"))) (records "a,b,\n1,2,3"))
  (test-equal "line 2: the header is ambiguous, so name its columns; it may not be \"1\" \"5\""
              (failure (records "amount\n1,5\n2,25")))
  (for-each (lambda (text) (test-error text csv-error? (records text)))
            '("name,amount\nAnn,900\nBob,1,200\nCy,2,500\nDi,3,100"
              "name\nAnn\nBob\nDoe, Jane"
              "name\nSmith, John\nDoe, Jane"
              "name,\nAl,\nBo,x\nCy,"
              "a,\n1,2\n3,4"
              "Report,2026,,\na,b,c,d\n1,2,,"))
  (let ((record (car (read-csv-records (open-input-string "Title\nÉté,x,X\n\n\"a\nb\",1,2")))))
    (test-equal "a\nb" (csv-ref record " éTÉ "))
    (test-equal 4 (csv-record-line record))
    (test-equal 'none (csv-ref record "y" 'none))
    (test-equal "line 2: no column is named \"y\"; the header has \"Été\" \"x\" \"X\""
                (failure (csv-ref record "y")))
    (test-equal "line 2: more than one column is named \"x\"" (failure (csv-ref record "x")))
    (test-equal "line 4: too dear: 5" (failure (csv-record-error record "too dear:" 5))))
  (test-equal "line 2: no column is named \"c\"; the header has \"a\" \"b\""
              (failure (records "Title\na,b\n1,2" '("a" "c"))))
  (test-equal "line 1: the file is empty, so it has no column \"a\""
              (failure (records "\n" '("a"))))
  (test-equal (string-append "line 2: the row has 3 fields, but the header only 2;"
                             " a separator inside a value needs quotes")
              (failure (records "a,b\nx,1,200" '("a")))))

(test-group "writing"
  (test-equal "a,1.5,b,\r\n\"x,y\",\"\"\"\",\"l\nm\", c \r\n"
              (written '(("a" 1.5 b "") #("x,y" "\"" "l\nm" " c "))))
  (test-equal "a;\"b;c\"\n" (written '(("a" "b;c")) 'separator #\; 'line-end "\n"))
  (test-equal "'=1+1,'+A1,'-2+3,'@x,' =x,\"'\tx\"\r\n"
              (written '(("=1+1" "+A1" "-2+3" "@x" " =x" "\tx"))))
  (test-equal "-5,-5,+1.5e-3,-,a=b\r\n" (written '((-5 "-5" "+1.5e-3" "-" "a=b"))))
  (test-equal "=1+1\r\n" (written '(("=1+1")) 'formulas #t))
  (test-equal "a,b\r\n" (with-output-to-string (lambda () (write-csv-row '("a" "b")))))
  (test-equal "expected a string, a number or a symbol as a field, got #f"
              (failure (written '((#f))))))

(define (random-table)
  (define (field index)
    (list->string (list-tabulate (random-integer 4)
                                 (lambda (index)
                                   (string-ref "a1,;\t\" \r\né=" (random-integer 11))))))
  (let ((width (+ 1 (random-integer 3))))
    (list-tabulate (random-integer 4) (lambda (index) (list-tabulate width field)))))

(test-group "what is written reads back, with no separator named"
  (for-each (lambda (separator)
              (test-equal '()
                          (remove (lambda (table)
                                    (equal? (list table)
                                            (failure (rows (written table 'separator separator
                                                                    'formulas #t)))))
                                  (list-tabulate 300 (lambda (index) (random-table))))))
            '(#\, #\; #\tab)))

(test-end)
