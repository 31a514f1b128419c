;;; For suites that check the text of errors.

;; The message with its irritants, or a list of the values if nothing is raised.
(define-syntax failure
  (syntax-rules ()
    ((_ expression)
     (guard (problem ((error-object? problem)
                      (string-join (cons (error-object-message problem)
                                         (map (cut format "~s" <>)
                                              (error-object-irritants problem))))))
       (call-with-values (lambda () expression) list)))))

;; The same for the symbol of errno.
(define-syntax cause
  (syntax-rules ()
    ((_ expression)
     (guard (problem ((posix-error? problem) (posix-error-name problem)))
       (call-with-values (lambda () expression) list)))))

(define-syntax all-values
  (syntax-rules ()
    ((_ expression) (call-with-values (lambda () expression) list))))

(define (write-file path contents)
  (call-with-port (open-binary-output-file path)
    (cut write-bytevector (if (string? contents) (string->utf8 contents) contents) <>))
  path)

;; UTF-16, with the high byte of each unit at that index.
(define (string->utf16 text high)
  (define (units character)
    (let ((code (char->integer character)))
      (if (< code #x10000)
          (list code)
          (list (+ #xD7C0 (quotient code 1024)) (+ #xDC00 (remainder code 1024))))))
  (define (bytes unit)
    ((if (= high 0) values reverse) (list (quotient unit 256) (remainder unit 256))))
  (apply bytevector (append-map bytes (append-map units (string->list text)))))

;; Runs the body in a new, empty folder.
(define-syntax in-scratch-folder
  (syntax-rules ()
    ((_ . body)
     (let ((home (current-directory)))
       (call-with-temporary-directory
         (lambda (folder)
           (dynamic-wind (lambda () (set-current-directory! folder))
                         (lambda () . body)
                         (lambda () (set-current-directory! home)))))))))
