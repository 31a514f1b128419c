;;; Matching a command line to its declaration.

;;> (arguments? object) Whether the object is what `parse-arguments` gives.
(define-record-type %arguments
  (%make-arguments path given operands)
  arguments?
  (path %arguments-path %set-arguments-path!)
  ;; A pair of a parameter and a value for each use, the latest first.
  (given %arguments-given %set-arguments-given!)
  ;; The words that are no options and no commands, the latest first.
  (operands %arguments-operands %set-arguments-operands!))

(%define-expectation %expect-arguments arguments? "what parse-arguments gives")

(define (%wrong-call arguments template . parts)
  (let ((name (%path-name (%arguments-path arguments))))
    (write-string (format "~a: ~a~%Try '~a --help' for more information.~%"
                          name (apply format template parts) name)
                  (current-error-port))
    (exit 2)))

(define (%note! arguments parameter value)
  (%set-arguments-given! arguments (cons (cons parameter value) (%arguments-given arguments))))

;;; Values

;; Prefixes such as #x, fractions and complex numbers are Scheme's own, and no user expects them.
(define (%decimal text)
  (and (not (string-index text (cut memv <> '(#\# #\/ #\@ #\i #\I))))
       (let ((number (string->number text)))
         (and (rational? number) number))))

(define (%convert arguments parameter text)
  (let ((type (%parameter-type parameter)))
    (or (case type
          ((string) text)
          ((integer) (let ((number (%decimal text))) (and (exact-integer? number) number)))
          ((number) (%decimal text))
          (else (if (procedure? type)
                    (type text)
                    (%find (choice type) (string=? text (symbol->string choice))))))
        (%wrong-call arguments "invalid value '~a' for ~a~a" text
                     (if (%operand? parameter)
                         (%parameter-placeholder parameter)
                         (string-append "--" (%long-name parameter)))
                     (cond ((eq? type 'integer) ": expected an integer")
                           ((eq? type 'number) ": expected a number")
                           ((pair? type) (string-append ": expected one of " (%items-text type)))
                           (else ""))))))

;;; Options

(define (%spelling name)
  (if (char? name) (string #\- name) (string-append "--" name)))

;; A long name may be cut short, as far as it stays the only one that starts so.
(define (%find-declared arguments name)
  (let* ((options (%path-options (%arguments-path arguments)))
         (exact (%find (option options)
                  (equal? name (if (char? name) (%parameter-letter option) (%long-name option)))))
         (matches (cond (exact (list exact))
                        ((or (char? name) (string=? name "")) '())
                        (else
                         (%filter (option options) (string-prefix? name (%long-name option)))))))
    (cond ((null? matches)
           (%wrong-call arguments "unknown option '~a'~a" (%spelling name)
                        (if (and (char? name) (char-numeric? name))
                            "; put -- before a negative operand"
                            "")))
          ((null? (cdr matches)) (car matches))
          (else (%wrong-call arguments "the option '~a' is ambiguous: it may be ~a" (%spelling name)
                             (string-join (%map (option matches) (%spelling (%long-name option)))
                                          " or "))))))

(define (%answer-and-exit path name)
  (if (eq? name 'help)
      (%write-help path (current-output-port))
      (print (%command-name (last path)) " " (%path-version path)))
  (exit 0))

(define (%take-option! arguments option name text)
  (let ((spelling (%spelling (if (char? name) name (%long-name option)))))
    (cond ((not (%flag? option))
           (unless text
             (%wrong-call arguments "the option '~a' needs a value" spelling))
           (%note! arguments option (%convert arguments option text)))
          (text (%wrong-call arguments "the option '~a' takes no value" spelling))
          ((eq? (%parameter-type option) 'built-in)
           (%answer-and-exit (%arguments-path arguments) (%parameter-name option)))
          (else (%note! arguments option #t)))))

(define (%option-for arguments name)
  (let ((declared (%find-declared arguments name)))
    (option (list name) (not (%flag? declared)) #f
            (lambda (option name text)
              (%take-option! arguments declared name text)
              (values)))))

;;; Commands and operands

(define (%commands-text commands)
  (%items-text (map %command-name commands)))

(define (%take-word! arguments word)
  (let* ((path (%arguments-path arguments))
         (commands (%command-commands (car path))))
    (cond ((null? commands)
           (%set-arguments-operands! arguments (cons word (%arguments-operands arguments))))
          ((%find (command commands) (string=? word (%command-name command)))
           => (lambda (command) (%set-arguments-path! arguments (cons command path))))
          (else (%wrong-call arguments "unknown command '~a': expected one of ~a"
                             word (%commands-text commands))))))

;; Each operand leaves a word for each required one after it, as in SOURCE... TARGET.
(define (%share-out! arguments operands words)
  (if (null? operands)
      (when (pair? words)
        (%wrong-call arguments "extra operand '~a'" (car words)))
      (let* ((operand (car operands))
             (least (if (%parameter-required? operand) 1 0))
             (spare (- (length words) (count %parameter-required? (cdr operands))))
             (taken (max least (if (%parameter-repeated? operand) spare (min spare 1)))))
        (when (> taken (length words))
          (%wrong-call arguments "missing ~a" (%parameter-placeholder operand)))
        (%for-each (word (take words taken))
          (%note! arguments operand (%convert arguments operand word)))
        (%share-out! arguments (cdr operands) (drop words taken)))))

(define (%finish! arguments)
  (let* ((path (%arguments-path arguments))
         (commands (%command-commands (car path))))
    (when (pair? commands)
      (%wrong-call arguments "missing COMMAND: expected one of ~a" (%commands-text commands)))
    (%share-out! arguments
                 (filter %operand? (%command-parameters (car path)))
                 (reverse (%arguments-operands arguments)))
    (%for-each (option (filter %parameter-required? (%path-options path)))
      (unless (assq option (%arguments-given arguments))
        (%wrong-call arguments "missing ~a" (%long-form option))))))

;;> (parse-arguments declaration [words]) Matches the words, by default those after the program's
;;>   name, to a [declaration](../arguments.md). It answers `--help` and ends the program. After a
;;>   wrong call, it says why and ends it with status 2.
(define parse-arguments
  (%lambda/default (declaration (words (cdr (command-line))))
    (%expect-words words)
    (let* ((command (%declaration->command declaration))
           (arguments (%make-arguments (list command) '() '())))
      (%check-command command '())
      (%fold-arguments words
                       (lambda (name has-argument?) (%option-for arguments name))
                       (lambda (word) (%take-word! arguments word) (values))
                       '())
      (%finish! arguments)
      arguments)))

;;> The value of the flag, option or operand with that name, or else its default, or `#f`. One that
;;>   is repeated gives a list, or for a flag a count.
(define (argument-ref arguments name)
  (%expect-arguments arguments)
  (let* ((parameter (%find (parameter (append-map %command-parameters (%arguments-path arguments)))
                      (eq? (%parameter-name parameter) name)))
         (given (filter-map (lambda (use) (and (eq? (car use) parameter) (cdr use)))
                            (%arguments-given arguments))))
    (%expect parameter "a name that the chosen command declares" name)
    (cond ((not (%parameter-repeated? parameter))
           (if (pair? given) (car given) (%parameter-default parameter)))
          ((%flag? parameter) (length given))
          ((pair? given) (reverse given))
          (else (let ((default (or (%parameter-default parameter) '())))
                  (if (list? default) default (list default)))))))

;;> A list of the symbols of the commands that were chosen, the outermost first.
(define (argument-commands arguments)
  (%expect-arguments arguments)
  (%map (command (cdr (reverse (%arguments-path arguments))))
    (string->symbol (%command-name command))))

;;> The text that `--help` shows for the chosen command.
(define (arguments-help arguments)
  (%expect-arguments arguments)
  (call-with-output-string (cut %write-help (%arguments-path arguments) <>)))

;;> Reports a wrong call that the program itself has found, and ends it with status 2.
(define (usage-error arguments message)
  (%expect-arguments arguments)
  (%wrong-call arguments "~a" message))
