;;; Finding a file's separator from its first lines.
;;;
;;; The true one splits each row from the header on, while another turns up only here and there, in
;;; a title or in a value such as 1,5. So the one that splits the longest run of rows wins. Between
;;; equals, the one that gives the same number of fields for longest does.

(define %separators '(#\, #\; #\tab))

;; The sample with an x for each quoted field, which may follow any of the separators.
(define (%without-quoted-fields sample)
  (let loop ((rest (string->list sample)) (starts-field? #t))
    (cond ((null? rest) '())
          ((and starts-field? (eq? (car rest) #\")) (cons #\x (loop (%after-quotes (cdr rest)) #f)))
          (else (cons (car rest)
                      (loop (cdr rest)
                            (if (eq? (car rest) #\space)
                                starts-field?
                                (or (%line-end? (car rest)) (memq (car rest) %separators)))))))))

(define (%after-quotes characters)
  (let ((closing (memq #\" characters)))
    (cond ((not closing) '())
          ((and (pair? (cdr closing)) (eq? (cadr closing) #\")) (%after-quotes (cddr closing)))
          (else (cdr closing)))))

(define (%line-end? character)
  (or (eq? character #\return) (eq? character #\newline)))

;; The number of fields in each line that is not empty.
(define (%sample-widths sample separator)
  (%map (line (remove (lambda (line) (string=? (string-trim line #\space) ""))
                      (string-split sample %line-end?)))
    (length (string-split line separator))))

;; The longest run of rows that are split, and whose width each `continues?` from the one before.
(define (%longest-run widths continues?)
  (let loop ((widths widths) (previous 1) (run 0) (longest 0))
    (if (null? widths)
        longest
        (let* ((width (car widths))
               (run (cond ((= width 1) 0)
                          ((continues? previous width) (+ run 1))
                          (else 1))))
          (loop (cdr widths) width run (max run longest))))))

;; Zero if most rows after the first that is split are not: the file then has a single column.
(define (%separator-score sample separator)
  (let ((widths (drop-while (cut = <> 1) (%sample-widths sample separator))))
    (if (< (* 2 (count (cut > <> 1) widths)) (length widths))
        0
        (+ (%longest-run widths (lambda (previous width) #t))
           (/ (%longest-run widths =) (+ (length widths) 1))))))

;; Whether each comma is one of prose or of a decimal number.
(define (%commas-are-in-values? sample)
  (define (digit-at? index)
    (and (< -1 index (string-length sample)) (char<=? #\0 (string-ref sample index) #\9)))
  (let loop ((comma (string-index sample #\,)))
    (or (not comma)
        (and (or (and (digit-at? (- comma 1)) (digit-at? (+ comma 1)))
                 (string-prefix? ", " sample 0 2 comma))
             (loop (string-index sample #\, (+ comma 1)))))))

(define (%best-separators text)
  (let* ((sample (list->string (%without-quoted-fields text)))
         (scores (map (cut %separator-score sample <>) %separators))
         (top (apply max scores))
         (best (filter-map (lambda (separator score) (and (= score top) separator))
                           %separators
                           scores)))
    (cond ((= top 0) '(#\,))
          ((and (pair? (cdr best)) (%commas-are-in-values? sample)) (delete #\, best))
          (else best))))

(define (%separator-name separator)
  (if (eq? separator #\tab) "tab" (string #\' separator #\')))

;; Excel takes a first line such as sep=; as the answer.
(define (%announced-separator sample)
  (and (string-prefix? "sep=" sample)
       (> (string-length sample) 5)
       (%line-end? (string-ref sample 5))
       (%separator? (string-ref sample 4))
       (string-ref sample 4)))

(define (%detect-separator who port)
  (let* ((sample (%csv-sample who port))
         (announced (%announced-separator sample))
         (best (if announced (list announced) (%best-separators sample))))
    (when announced
      (%csv-row who port announced))
    (when (pair? (cdr best))
      (%raise-at-line who (%port-name port) (%csv-line who port (car best))
                      (format "the separator is ambiguous, since ~a fit alike; name the right one"
                              (string-join (map %separator-name best) " and "))
                      '()))
    (car best)))
