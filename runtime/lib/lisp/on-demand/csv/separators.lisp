;;; Finding a file's separator from its first lines.
;;;
;;; The true one splits each row from the header on, while another turns up only here and there, as
;;; in a title. So the one that splits the most rows wins. The exception is a decimal comma, which
;;; may be in every row of a file that has semicolons or tabs.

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

(define (%sample-lines sample)
  (remove (lambda (line) (string=? (string-trim line #\space) ""))
          (string-split (list->string (%without-quoted-fields sample)) %line-end?)))

;;; Commas inside values

(define (%every-comma? line test?)
  (let loop ((comma (string-index line #\,)))
    (or (not comma) (and (test? line comma) (loop (string-index line #\, (+ comma 1)))))))

(define (%decimal-comma? line comma)
  (define (digit-at? index)
    (and (< -1 index (string-length line)) (char<=? #\0 (string-ref line index) #\9)))
  (and (digit-at? (- comma 1)) (digit-at? (+ comma 1))))

(define (%comma-of-value? line comma)
  (or (%decimal-comma? line comma) (string-prefix? ", " line 0 2 comma)))

;; The line without its commas, if they are decimal ones beside another separator.
(define (%without-decimal-commas line)
  (if (and (string-index line (cut memq <> (cdr %separators))) (%every-comma? line %decimal-comma?))
      (string-join (string-split line #\,) "")
      line))

;;; Scores

;; A single column, in which the separator is only text here and there.
(define (%single-column? widths)
  (let ((from-first (drop-while (cut = <> 1) widths)))
    (or (null? from-first)
        (and (= (car widths) 1) (< (* 2 (count (cut > <> 1) from-first)) (length from-first))))))

;; The number of lines that it splits. A fraction decides between equals: it grows with the number
;; of those lines that have the same width.
(define (%separator-score lines separator)
  (let* ((widths (%map (line lines) (length (string-split line separator))))
         (split (filter (cut > <> 1) widths)))
    (if (%single-column? widths)
        0
        (let ((alike (apply max (%map (width split) (count (cut = <> width) split)))))
          (+ (length split) (/ alike (+ (length lines) 1)))))))

(define (%top-separators lines)
  (let* ((scores (map (cut %separator-score lines <>) %separators))
         (top (apply max scores)))
    (if (= top 0)
        '(#\,)
        (filter-map (lambda (separator score) (and (= score top) separator)) %separators scores))))

;; If any comma cannot be part of a value, a comma between digits may be a separator too. The two
;; readings must then agree.
(define (%likely-separators sample)
  (let* ((lines (%sample-lines sample))
         (best (%top-separators (map %without-decimal-commas lines))))
    (cond ((not (every (cut %every-comma? <> %comma-of-value?) lines))
           (lset-intersection eq? %separators (append best (%top-separators lines))))
          ((pair? (cdr best)) (delete #\, best))
          (else best))))

(define (%finds-columns? who sample separator columns)
  (let ((port (open-input-string sample)))
    (let search ()
      (let ((fields (guard (problem ((csv-error? problem) #f)) (%csv-row who port separator))))
        (and (pair? fields) (or (null? (%missing-columns columns fields)) (search)))))))

(define (%separator-name separator)
  (if (eq? separator #\tab) "tab" (string #\' separator #\')))

(define (%detect-separator who port columns)
  (let* ((sample (%csv-sample who port))
         (finding (if (null? columns)
                      '()
                      (filter (cut %finds-columns? who sample <> columns) %separators)))
         (best (if (= (length finding) 1) finding (%likely-separators sample))))
    (when (pair? (cdr best))
      (%raise-at-line who (%port-name port) (%csv-line who port (car best))
                      (format "the separator is ambiguous, since ~a fit alike; name the right one"
                              (string-join (map %separator-name best) " and "))
                      '()))
    (car best)))

;; Excel takes a first line such as sep=; as the answer. Gives that character, or #f.
(define (%take-announcement! who port)
  (let ((start (utf8->string (%unread-bytes port 6))))
    (and (string-prefix? "sep=" start)
         (= (string-length start) 6)
         (%line-end? (string-ref start 5))
         (%separator? (string-ref start 4))
         (%csv-row who port (string-ref start 4))
         (string-ref start 4))))
