;;; Helpers for tests of the library.

;; Writes the values on one line.
(define (show first . more)
  (write first)
  (for-each (lambda (value) (display " ") (write value)) more)
  (newline))

;; All the values of an expression, as a list.
(define-syntax all
  (syntax-rules ()
    ((_ expression) (call-with-values (lambda () expression) list))))

;; Shows, for each expression, the name of the built-in that refuses it.
(define-syntax show-refusals
  (syntax-rules ()
    ((_ expression ...) (show (refusal (lambda () expression)) ...))))

(define (refusal thunk)
  (guard (problem ((error-object? problem) (error-object-tag problem)))
    (list 'accepted (thunk))))

;; A log of events, which `show-notes` shows and empties.
(define notes '())

(define (note! event)
  (set! notes (cons event notes))
  event)

(define (show-notes)
  (show (reverse notes))
  (set! notes '()))
