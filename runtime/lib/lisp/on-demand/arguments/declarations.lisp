;;; The declaration of a command line, which is a list, as records.

;; A flag, an option or an operand.
(define-record-type %parameter
  (%make-parameter kind name letter help type default placeholder required? repeated?)
  %parameter?
  (kind %parameter-kind)
  (name %parameter-name)
  ;; Of the short form, or #f.
  (letter %parameter-letter)
  (help %parameter-help)
  (type %parameter-type)
  (default %parameter-default)
  ;; What stands for its value in the help.
  (placeholder %parameter-placeholder)
  (required? %parameter-required?)
  (repeated? %parameter-repeated?))

(define-record-type %command
  (%make-command name help version parameters commands)
  %command?
  (name %command-name)
  (help %command-help)
  (version %command-version)
  (parameters %command-parameters)
  (commands %command-commands))

(define (%operand? parameter)
  (eq? (%parameter-kind parameter) 'operand))

(define (%flag? parameter)
  (eq? (%parameter-kind parameter) 'flag))

(define (%long-name parameter)
  (symbol->string (%parameter-name parameter)))

(define (%refuse-declaration message part)
  (%raise-error 'parse-arguments (string-append "in the declaration, " message) (list part)))

(define (%type? object)
  (or (memq object '(string integer number))
      (procedure? object)
      (and (pair? object) (list? object) (every symbol? object)
           (not (eq? (car object) 'unquote)))))

(define (%detail? object kind)
  (cond ((string? object) #t)
        ((char? object) (not (or (eq? kind 'operand) (eqv? object #\-))))
        ((symbol? object)
         (or (eq? object 'repeated)
             (member (list kind object) '((option required) (operand optional)))))
        (else (and (not (eq? kind 'flag))
                   (list? object)
                   (= (length object) 2)
                   (case (car object)
                     ((type) (%type? (cadr object)))
                     ((value) (string? (cadr object)))
                     (else (eq? (car object) 'default)))))))

;; (kind name detail ...)
(define (%clause->parameter clause)
  (let ((kind (car clause)) (name (cadr clause)) (details (cddr clause)))
    (define (detail key default)
      (cond ((assq key (filter pair? details)) => cadr) (else default)))
    (unless (symbol? name)
      (%refuse-declaration "a symbol must name" clause))
    (%for-each (given details)
      (unless (%detail? given kind)
        (%refuse-declaration (format "the ~a ~a cannot have" kind name) given)))
    (%make-parameter kind name (find char? details) (or (find string? details) "")
                     (detail 'type 'string) (detail 'default #f)
                     (detail 'value (string-upcase (symbol->string name)))
                     (if (eq? kind 'operand)
                         (not (or (memq 'optional details) (assq 'default (filter pair? details))))
                         (and (memq 'required details) #t))
                     (and (memq 'repeated details) #t))))

(define (%clause? object)
  (and (list? object)
       (>= (length object) 2)
       (memq (car object) '(flag option operand command version))))

(define (%check-distinct what items)
  (let loop ((items items))
    (when (pair? items)
      (when (member (car items) (cdr items))
        (%refuse-declaration (string-append "two have the " what) (car items)))
      (loop (cdr items)))))

(define (%check-command command inherited)
  (let* ((parameters (append inherited (%command-parameters command)))
         (operands (filter %operand? parameters)))
    (%check-distinct "name" (map %parameter-name parameters))
    (%check-distinct "letter" (filter-map %parameter-letter parameters))
    (%check-distinct "name" (map %command-name (%command-commands command)))
    (when (and (pair? operands) (pair? (%command-commands command)))
      (%refuse-declaration "both operands and commands follow" (%command-name command)))
    (when (> (count %parameter-repeated? operands) 1)
      (%refuse-declaration "two operands are repeated in" (%command-name command)))
    (%for-each (inner (%command-commands command))
      (%check-command inner parameters))))

;; (name [help] clause ...)
(define (%declaration->command declaration)
  (unless (and (pair? declaration) (list? declaration)
               (or (string? (car declaration)) (symbol? (car declaration))))
    (%refuse-declaration "a name must start" declaration))
  (let* ((has-help? (and (pair? (cdr declaration)) (string? (cadr declaration))))
         (clauses (if has-help? (cddr declaration) (cdr declaration))))
    (define (clauses-of . kinds)
      (filter (lambda (clause) (memq (car clause) kinds)) clauses))
    (%for-each (clause clauses)
      (unless (%clause? clause)
        (%refuse-declaration "this is no flag, option, operand, command or version:" clause)))
    (%make-command (format "~a" (car declaration))
                   (if has-help? (cadr declaration) "")
                   (cond ((assq 'version clauses) => cadr) (else #f))
                   (map %clause->parameter (clauses-of 'flag 'option 'operand))
                   (%map (clause (clauses-of 'command)) (%declaration->command (cdr clause))))))

;;; A *path* lists the command that was chosen, and then those around it, up to the program.

(define (%path-name path)
  (string-join (map %command-name (reverse path))))

(define (%path-version path)
  (any %command-version path))

;; Its flags and options, with --help and --version unless the program has its own. -h is left to
;; any option that wants it.
(define (%path-options path)
  (let* ((own (remove %operand? (append-map %command-parameters path)))
         (letters (map %parameter-letter own)))
    (define (unless-declared name letter help)
      (if (%find (option own) (eq? (%parameter-name option) name))
          '()
          (list (%make-parameter 'flag name (and (not (memv letter letters)) letter)
                                 help 'built-in #f "" #f #f))))
    (append own
            (unless-declared 'help #\h "Show this help")
            (if (%path-version path) (unless-declared 'version #f "Show the version") '()))))
