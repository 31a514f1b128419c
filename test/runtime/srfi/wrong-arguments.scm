; Calls each procedure of the libraries with random arguments. None may crash, and an error must
; carry the name that was called.
; RUN: %lispc doc -o %t
; RUN: %interpret %s -- %t 4 13 14 19 37 41 95 111 113 115 117 125 128 130 132 133 141 143 144 \
; RUN:   146 146-hash 158 | FileCheck %s
; CHECK-NOT: raised
; CHECK: {{[0-9][0-9][0-9]+}} procedures

(define calls-left 0)

;; It ends the loop of any procedure that would go on calling it.
(define (callback . arguments)
  (set! calls-left (- calls-left 1))
  (if (< calls-left 0) (raise 'enough) (odd? calls-left)))

(define order (make-default-comparator))

;; Each makes a new value, since a call may change it.
(define-syntax makers
  (syntax-rules () ((_ expression ...) (vector (lambda () expression) ...))))

(define samples
  (makers 0 1 2 -1 1.5 #\a (string #\a #\b) 'word #f '() (list 1 2) (cons 1 2) (list (cons 1 2))
          (vector 1 2) (bytevector 1) (f64vector 1.0) (s16vector 1) callback callback callback order
          (char-set #\a) (set order 1) (bag order 1) (hash-table order 1 2) (list-queue 1)
          (mapping order 1 2) (hashmap order 1 2) (stream 1) (regexp "a") (box 1)
          (current-time) (current-date 0)))

(define (random-sample . ignored)
  ((vector-ref samples (random-integer (vector-length samples)))))

;; Replacing only the argument that was refused leads on to the later checks.
(define (next-arguments arguments problem)
  (let ((refused (and (error-object? problem)
                      (> (random-integer 50) 0)
                      (string-prefix? "expected a" (error-object-message problem))
                      (list-index (cut memq <> (error-object-irritants problem)) arguments))))
    (if refused
        (append (take arguments refused) (list (random-sample)) (drop arguments (+ refused 1)))
        (list-tabulate (+ 1 (random-integer 5)) random-sample))))

;; An alias, such as that of a linear update, reports the name of its original.
(define (names? tag procedure environment)
  (eq? procedure (value-of tag environment)))

;; #f for syntax, and for a name that the library lacks. A definition with a mistake ends the test.
(define (value-of name environment)
  (guard (problem ((regexp-search `(or "is syntax" (: "unbound" (* any) ,(symbol->string name)))
                                  (error-object-message problem))
                   #f))
    (eval name environment)))

(define (try name procedure environment)
  (let next ((round 0) (arguments '()))
    (set! calls-left 20)
    (let ((problem (guard (problem (#t problem)) (apply procedure arguments) 'enough)))
      (cond ((not (or (eq? problem 'enough)
                      ;; A callback gave too few values, which its own call reports.
                      (memq (error-object-tag problem) (list name 'values))
                      (names? (error-object-tag problem) procedure environment)))
             (format #t "~s raised ~s: ~a~%" (cons name arguments) (error-object-tag problem)
                     (error-object-message problem)))
            ((< round 400) (next (+ round 1) (next-arguments arguments problem)))))))

;; The first three take the name to report. The next would change the calls that follow. The last
;; two leave it to the call to refuse what is no procedure, as `map` does.
(define exempt
  '(check-substring-spec string-parse-start+end string-parse-final-start+end
    comparator-register-default! vector-map vector-for-each))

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
               (and (procedure? value)
                    (not (memq name exempt))
                    (begin (try name value environment) #t))))
           (names-on-page (format "~a/srfi-~a.md" folder suffix)))))

(print (apply + (map (cut try-library (cadr (command-line)) <>) (cddr (command-line))))
       " procedures")
