;;; Tables and prototypes. Look-ups fall back to the parent; counting, walking and removing concern
;;; a table's own entries.

;; The numbers of KeyComparison in runtime/collections/Table.h.
(define %keys-by-eq 0)
(define %keys-by-eqv 1)
(define %keys-by-equal 2)
(define %keys-by-supplied-hash 3)

;; Stands for a missing entry. No program can get hold of it.
(define %absent (list 'absent))

;;> (table key value ...) A new table with those entries.
(define table
  (case-lambda
    (() (%make-table %keys-by-equal))
    (keys-and-values
     (let ((result (%make-table %keys-by-equal)))
       (let loop ((rest keys-and-values))
         (cond ((null? rest) result)
               ((null? (cdr rest)) (%fail "no value follows the key" (car rest)))
               (else (table-set! result (car rest) (cadr rest))
                     (loop (cddr rest)))))))))

;;> (table-get table key [default]) The key's value, or the default, or `#f`.
(define table-get
  (%lambda/default (source key (default #f))
    (%table-get source key default)))

;; Hashes the key once if it is present, unless the procedure moves its entry.
;;> Stores the procedure's result for the key's value, or for the default.
(define (table-update! target key procedure default)
  (let* ((position (%table-position target key))
         (stored-key (if position (%table-key-at target position key %absent) %absent))
         (old (if position (%table-value-at target position stored-key %absent) %absent)))
    (if (eq? old %absent)
        (let ((found (if (or position (table-parent target))
                         (%table-get target key default)
                         default)))
          (table-set! target key (procedure found)))
        (let ((value (procedure old)))
          (unless (%table-set-at! target position stored-key value)
            (table-set! target key value))))))

;;; Walking

;; The value of the table's own entry for the key, which was last seen at the position. If it has
;; moved, `search` gives it from the table and the key.
(define-syntax %table-value-near
  (syntax-rules ()
    ((_ source position key search)
     (let ((value (%table-value-at source position key %absent)))
       (if (eq? value %absent) (search source key) value)))))

;; It looks again if another thread moves the entry meanwhile.
(define (%own-table-value source key)
  (let ((position (%table-position source key)))
    (if position
        (let* ((stored-key (%table-key-at source position key %absent))
               (value (%table-value-at source position stored-key %absent)))
          (if (eq? value %absent) (%own-table-value source key) value))
        %absent)))

;; Folds over the entries in order. The body may change the table: it sees each key that was there
;; at the start and is still there on its turn, with the value that the key has by then.
(define-syntax %fold-table
  (syntax-rules ()
    ((_ (key value source) . rest) (%fold-table (key value source %own-table-value) . rest))
    ((_ (key value source search) (state initial) . body)
     (let* ((entries source)
            (keys (%table-key-vector entries)))
       (let loop ((position 0) (state initial))
         (if (%< position (vector-length keys))
             (let* ((key (vector-ref keys position))
                    (value (%table-value-near entries position key search)))
               (loop (%fx+ position 1)
                     (if (eq? value %absent) state (let () . body))))
             state))))))

;; The list of the expression's values for each entry. It must not change the table.
(define-syntax %map-table
  (syntax-rules ()
    ((_ (key value source) expression)
     (let* ((entries source)
            (keys (%table-key-vector entries)))
       (let loop ((end (vector-length keys)) (results '()))
         (if (%> end 0)
             (let* ((position (%fx- end 1))
                    (key (vector-ref keys position))
                    (value (%table-value-near entries position key %own-table-value)))
               (loop position (if (eq? value %absent) results (cons expression results))))
             results))))))

;;> Calls the procedure with each key and value. It skips entries that are added or removed during
;;>   the walk.
(define (table-each source procedure)
  (%expect-procedure procedure)
  (%fold-table (key value source) (result (%unspecified))
    (procedure key value)
    result))

;;> The keys, as a list.
(define (table-keys source) (vector->list (%table-key-vector source)))
;;> The values, as a list.
(define (table-values source) (%map-table (key value source) value))
;;> The entries, as a list of pairs.
(define (table->alist source) (%map-table (key value source) (cons key value)))

;;; Prototypes

(define-syntax %method
  (syntax-rules ()
    ((_ receiver name)
     (let ((method (%table-get receiver name %absent)))
       (cond ((procedure? method) method)
             ((eq? method %absent) (%fail "the table has no entry" name))
             (else (%fail "the entry is not a procedure:" name method)))))))

;;> (send table name argument ...) Calls the entry with the table and the arguments.
(define send
  (case-lambda
    ((receiver name) ((%method receiver name) receiver))
    ((receiver name first) ((%method receiver name) receiver first))
    ((receiver name first second) ((%method receiver name) receiver first second))
    ((receiver name . arguments) (%apply (%method receiver name) (cons receiver arguments)))))
