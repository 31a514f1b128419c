; Calls each procedure of the libraries with random arguments. None may crash, and an error must
; carry the name that was called.
; RUN: %lispc doc -o %t
; RUN: %interpret %s -- %t 4 13 14 41 95 111 113 115 117 125 128 130 132 133 141 143 144 146 \
; RUN:   146-hash 158 | FileCheck %s
; CHECK-NOT: raised
; CHECK: {{[1-9][0-9][0-9][0-9]}} procedures

(define calls-left 0)

;; It ends the loop of any procedure that would go on calling it.
(define (callback . arguments)
  (set! calls-left (- calls-left 1))
  (if (< calls-left 0) (raise 'enough) (odd? calls-left)))

(define (fresh-samples)
  (let ((order (make-default-comparator)))
    (vector 0 1 2 -1 1.5 #\a (string #\a #\b) 'word #f '() (list 1 2) (cons 1 2) (list (cons 1 2))
            (vector 1 2) (bytevector 1) (f64vector 1.0) (s16vector 1) callback callback callback
            order (char-set #\a) (set order 1) (bag order 1) (hash-table order 1 2) (list-queue 1)
            (mapping order 1 2) (hashmap order 1 2) (stream 1) (regexp "a") (box 1))))

(define (random-arguments samples count)
  (list-tabulate count (lambda (index)
                         (vector-ref samples (random-integer (vector-length samples))))))

;; An alias, such as that of a linear update, reports the name of its original.
(define (names? tag procedure environment)
  (eq? procedure (value-of tag environment)))

(define (value-of name environment)
  (guard (problem (#t #f))
    (eval name environment)))

(define (try name procedure environment)
  (let next ((round 0))
    (when (< round 300)
      (set! calls-left 20)
      (let ((arguments (random-arguments (fresh-samples) (+ 1 (remainder round 5)))))
        (guard (problem ((or (eq? problem 'enough)
                             (eq? (error-object-tag problem) name)
                             (names? (error-object-tag problem) procedure environment))
                         (next (+ round 1)))
                        (else (format #t "~s raised ~s ~a~%" (cons name arguments)
                                      (error-object-tag problem) (error-object-message problem))))
          (apply procedure arguments)
          (raise 'enough))))))

(define (names-on-page path)
  (filter-map (lambda (line)
                (and-let* ((row (regexp-search '(: bos "| `(" ($ (+ (~ (" )"))))) line)))
                  (string->symbol (regexp-match-submatch row 1))))
              (call-with-input-file path
                (lambda (port) (generator->list (lambda () (read-line port)))))))

(define (try-library folder suffix)
  (let ((environment (environment (read (open-input-string
                                         (format "(srfi ~a)" (regexp-replace "-" suffix " ")))))))
    (count (lambda (name)
             (let ((value (value-of name environment)))
               (and (procedure? value) (begin (try name value environment) #t))))
           (names-on-page (format "~a/srfi-~a.md" folder suffix)))))

(print (apply + (map (cut try-library (cadr (command-line)) <>) (cddr (command-line))))
       " procedures")
