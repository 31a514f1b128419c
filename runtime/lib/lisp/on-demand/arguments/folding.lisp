;;; Taking a command line apart, by the conventions of POSIX and GNU.

;;> (option? object) Whether the object is an option.
;;> (option-names option) Its names.
;;> (option-required-arg? option) Whether it needs an argument.
;;> (option-optional-arg? option) Whether it may have one.
;;> (option-processor option) Its procedure.
(define-record-type %option
  (%make-option names required? optional? processor)
  option?
  (names option-names)
  (required? option-required-arg?)
  (optional? option-optional-arg?)
  (processor option-processor))

;;> An option. Its names are characters and strings, and `(processor option name argument seed ...)`
;;>   gives the next seeds.
(define (option names required-arg? optional-arg? processor)
  (%expect (and (list? names) (every (lambda (name) (or (char? name) (string? name))) names))
           "a list of characters and strings"
           names)
  (%expect-procedure processor)
  (%make-option names required-arg? optional-arg? processor))

(define (%call-for-seeds procedure . arguments)
  (call-with-values (lambda () (apply apply procedure arguments)) list))

;; `find-option` takes a name, and whether an argument is joined to it by =. The seeds are a list.
(define (%fold-arguments arguments find-option on-operand seeds)
  ;; An argument that is required and not joined to its option is the next word, whatever that is.
  (define (take-option option name joined rest seeds continue)
    (let* ((takes-next? (and (not joined) (option-required-arg? option) (pair? rest)))
           (argument (if takes-next? (car rest) joined)))
      (continue (if takes-next? (cdr rest) rest)
                (%call-for-seeds (option-processor option) option name argument seeds))))
  (define (take-long word rest seeds)
    (let* ((equals (string-index word #\=))
           (name (substring word 2 (or equals (string-length word))))
           (joined (and equals (string-copy word (+ equals 1)))))
      (take-option (find-option name (and joined #t)) name joined rest seeds take-words)))
  (define (take-short word index rest seeds)
    (let* ((name (string-ref word index))
           (option (find-option name #f))
           (next (+ index 1)))
      (cond ((= next (string-length word)) (take-option option name #f rest seeds take-words))
            ((or (option-required-arg? option) (option-optional-arg? option))
             (take-option option name (string-copy word next) rest seeds take-words))
            (else (take-option option name #f rest seeds (cut take-short word next <> <>))))))
  (define (take-operand word seeds)
    (%call-for-seeds on-operand word seeds))
  (define (take-words words seeds)
    (if (null? words)
        seeds
        (let ((word (car words)) (rest (cdr words)))
          (cond ((string=? word "--") (fold take-operand seeds rest))
                ((string-prefix? "--" word) (take-long word rest seeds))
                ((and (string-prefix? "-" word) (> (string-length word) 1))
                 (take-short word 1 rest seeds))
                (else (take-words rest (take-operand word seeds)))))))
  (take-words arguments seeds))

(define (%list-of-strings? object)
  (and (list? object) (every string? object)))

(%define-expectation %expect-words %list-of-strings? "a list of strings")

;;> Folds over the arguments, and gives the last seeds. `on-unknown` is the processor of an option
;;>   that is not in the list, and `(on-operand operand seed ...)` takes each other word.
(define (args-fold arguments options on-unknown on-operand . seeds)
  (%expect-words arguments)
  (%expect (and (list? options) (every option? options)) "a list of options" options)
  (%expect-procedure on-unknown on-operand)
  (apply values
         (%fold-arguments arguments
                          (lambda (name has-argument?)
                            (or (%find (known options) (member name (option-names known)))
                                (%make-option (list name) has-argument? #f on-unknown)))
                          on-operand
                          seeds)))
