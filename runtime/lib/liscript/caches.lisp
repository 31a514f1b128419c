;;; Inline caches. Each getf, setf and method call in the text has one, as static data.
;;;
;;; A cache is a vector of an entry, the name, a list of further entries, and whether it is among
;;; the name's watchers. An entry holds a shape, the field's place for that shape, and for setf the
;;; shape that the object has afterwards. Only the first entry is tried in line.
;;;
;;; With threads, nobody must see half of an entry. So the first is a vector of its own too, at the
;;; cache's end, which is replaced and never changed.

;; Each use is a vector of its own, which lasts from one evaluation to the next.
(define-syntax %static-vector
  (syntax-rules ()
    ((_ datum ...) '#(datum ...))))

(define-syntax %make-cache
  (syntax-rules ()
    ((_ name) (%static-vector #f #f #f name () #f #(#f #f #f)))))

;; A cache starts like an entry, so these three serve both.
(define-inline (%entry-shape entry) (vector-ref entry 0))
(define-inline (%entry-place entry) (vector-ref entry 1))
(define-inline (%entry-next-shape entry) (vector-ref entry 2))
(define-inline (%cache-name cache) (vector-ref cache 3))
(define-inline (%further-entries cache) (vector-ref cache 4))
(define-inline (%watching? cache) (vector-ref cache 5))

(define-inline (%first-entry cache)
  (if (%has-threads?) (vector-ref cache 6) cache))

(define (%set-first-entry! cache entry)
  (if (%has-threads?) (vector-set! cache 6 entry) (vector-copy! cache 0 entry)))

;; With up to 8 shapes, searching the entries took about half the time of a look-up by name. With
;; 32, it took as long.
(define %most-further-entries 7)

(define-inline (%hits? value entry)
  (and (%object? value) (eq? (%object-shape value) (%entry-shape entry))))

(define-inline (%find-entry cache shape)
  (let ((first (%first-entry cache)))
    (if (eq? (%entry-shape first) shape)
        first
        (let loop ((entries (%further-entries cache)))
          (and (pair? entries)
               (if (eq? (%entry-shape (car entries)) shape)
                   (car entries)
                   (loop (cdr entries))))))))

(define (%cache-full? cache)
  (>= (length (%further-entries cache)) %most-further-entries))

;; For each name, the caches that hold a cell.
(define %watchers (%make-table %keys-by-eq))

;; The place must have been found inside the same %exclusively, lest it be out of date already.
(define (%remember! cache shape place next-shape)
  (let ((entry (vector shape place next-shape))
        (name (%cache-name cache)))
    (if (%entry-shape (%first-entry cache))
        (vector-set! cache 4 (cons entry (%further-entries cache)))
        (%set-first-entry! cache entry))
    (when (and (%box? place) (not (%watching? cache)))
      (vector-set! cache 5 #t)
      (table-set! %watchers name (cons cache (%table-get %watchers name '()))))))

(define (%empty-caches! name)
  (%exclusively
    (let ((caches (%table-get %watchers name #f)))
      (when caches
        (table-remove! %watchers name)
        (%for-each (cache caches)
          (%set-first-entry! cache (vector #f #f #f))
          (vector-set! cache 4 '())
          (vector-set! cache 5 #f))))))

;;; Reading

(define (%read-through object cache)
  (let* ((shape (%object-shape object))
         (entry (%find-entry cache shape)))
    (%read-place object
                 (cond (entry (%entry-place entry))
                       ((%cache-full? cache) (%visible-place shape (%cache-name cache)))
                       (else (%exclusively
                               (let ((place (%visible-place shape (%cache-name cache))))
                                 (%remember! cache shape place #f)
                                 place)))))))

(%define-rare (%get-after-miss value cache)
  (%read-through (%expect-fields 'getf value) cache))

;; The third operand is the slot in which the field is likely to be, or #f.
(define-syntax %get-field
  (syntax-rules ()
    ((_ target name #f)
     (let* ((value target) (cache (%make-cache name)) (entry (%first-entry cache)))
       (if (%hits? value entry)
           (%read-place value (%entry-place entry))
           (%get-after-miss value cache))))
    ((_ target name slot)
     (let ((value target))
       (if (and (%object? value) (%slot-holds? value slot 'name))
           (%record-ref value (%fx+ %first-slot slot))
           (%get-after-miss value (%make-cache name)))))))

(%define-rare (%member-after-miss value cache)
  (let ((object (%fields-to-read value)))
    (and object (%read-through object cache))))

;; The same for a call, where a value without fields is no error, and the place is mostly a cell.
(define-syntax %member
  (syntax-rules ()
    ((_ variable name)
     (let* ((cache (%make-cache name)) (entry (%first-entry cache)))
       (if (and (%hits? variable entry) (%box? (%entry-place entry)))
           (%unbox (%entry-place entry))
           (%member-after-miss variable cache))))))

;;; Writing

(define (%write-through! object cache value)
  (let ((entry (%find-entry cache (%object-shape object))))
    (cond (entry (%write-place! object (%entry-place entry) value)
                 (%set-object-shape! object (%entry-next-shape entry)))
          ((%cache-full? cache)
           (%write-place! object (%place-for-writing! object (%cache-name cache)) value))
          (else (%exclusively (%write-and-remember! object cache value))))))

(define (%write-and-remember! object cache value)
  (let* ((shape (%object-shape object))
         (place (%place-for-writing! object (%cache-name cache))))
    (%write-place! object place value)
    ;; A cell belongs to one dictionary, and the write may just have made the object one. So a cell
    ;; is cached under the object's new shape.
    (%remember! cache (if (%box? place) (%object-shape object) shape) place (%object-shape object))))

(%define-rare (%set-after-miss! target cache value)
  (%write-through! (%fields-to-write 'setf target) cache value))

(define-syntax %set-field!
  (syntax-rules ()
    ((_ target name #f expression)
     (let* ((object target) (value expression) (cache (%make-cache name))
            (entry (%first-entry cache)) (place (%entry-place entry)))
       (if (and (%hits? object entry) (%slot? place))
           (%write-slot! object place entry value)
           (%set-after-miss! object cache value))
       value))
    ((_ target name slot expression)
     (let ((object target) (value expression) (cache (%make-cache name))
           (place (%fx+ %first-slot slot)))
       (if (and (%object? object) (%slot-holds? object slot 'name))
           (%record-set! object place value)
           (let ((entry (%first-entry cache)))
             (if (and (%hits? object entry) (%slot? place) (eq? (%entry-place entry) place))
                 (%write-slot! object place entry value)
                 (%set-after-miss! object cache value))))
       value))))

(define-inline (%write-slot! object place entry value)
  (%record-set! object place value)
  (%set-object-shape! object (%entry-next-shape entry)))

;;; Top-level variables as fields. The global object is a dictionary, so its shape never changes.

(define-syntax %get-global
  (syntax-rules ()
    ((_ name)
     (let* ((cache (%make-cache name)) (cell (%entry-place (%first-entry cache))))
       (if cell
           (%unbox cell)
           (%read-through %global cache))))))

(define-syntax %set-global!
  (syntax-rules ()
    ((_ name expression)
     (let* ((value expression) (cache (%make-cache name))
            (cell (%entry-place (%first-entry cache))))
       (if cell
           (%set-box! cell value)
           (%write-through! %global cache value))
       value))))
