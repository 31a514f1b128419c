;;; Inline caches. Each getf, setf and method call in the text has one, as static data.
;;;
;;; A cache is a vector of an entry, the name, a list of further entries, and whether it is among
;;; the name's watchers. An entry holds a shape, the field's place for that shape, and for setf the
;;; shape that the object has afterwards. Only the first entry is tried in line.

;; Each use is a vector of its own, which lasts from one evaluation to the next.
(define-syntax %static-vector
  (syntax-rules ()
    ((_ datum ...) '#(datum ...))))

(define-syntax %make-cache
  (syntax-rules ()
    ((_ name) (%static-vector #f #f #f name () #f))))

;; A cache starts like an entry, so these three serve both.
(define-inline (%entry-shape entry) (vector-ref entry 0))
(define-inline (%entry-place entry) (vector-ref entry 1))
(define-inline (%entry-next-shape entry) (vector-ref entry 2))
(define-inline (%cache-name cache) (vector-ref cache 3))
(define-inline (%further-entries cache) (vector-ref cache 4))
(define-inline (%watching? cache) (vector-ref cache 5))

;; With up to 8 shapes, searching the entries took about half the time of a look-up by name. With
;; 32, it took as long.
(define %most-further-entries 7)

(define-inline (%hits? value cache)
  (and (%object? value) (eq? (%object-shape value) (%entry-shape cache))))

(define-inline (%find-entry cache shape)
  (if (eq? (%entry-shape cache) shape)
      cache
      (let loop ((entries (%further-entries cache)))
        (and (pair? entries)
             (if (eq? (%entry-shape (car entries)) shape)
                 (car entries)
                 (loop (cdr entries)))))))

;; For each name, the caches that hold a cell.
(define %watchers (%make-table %keys-by-eq))

(define (%remember! cache shape place next-shape)
  (let ((entry (vector shape place next-shape))
        (further (%further-entries cache))
        (name (%cache-name cache)))
    (cond ((not (%entry-shape cache)) (vector-copy! cache 0 entry))
          ((< (length further) %most-further-entries) (vector-set! cache 4 (cons entry further))))
    (when (and (%box? place) (not (%watching? cache)))
      (vector-set! cache 5 #t)
      (table-set! %watchers name (cons cache (%table-get %watchers name '()))))))

(define (%empty-caches! name)
  (let ((caches (%table-get %watchers name #f)))
    (when caches
      (table-remove! %watchers name)
      (%for-each (cache caches)
        (vector-copy! cache 0 (vector #f #f #f name '() #f))))))

;;; Reading

(define (%read-through object cache)
  (let* ((shape (%object-shape object))
         (entry (%find-entry cache shape)))
    (if entry
        (%read-place object (%entry-place entry))
        (let ((place (%visible-place shape (%cache-name cache))))
          (%remember! cache shape place #f)
          (%read-place object place)))))

(%define-rare (%get-after-miss value cache)
  (%read-through (%expect-fields 'getf value) cache))

;; The third operand is the slot in which the field is likely to be, or #f.
(define-syntax %get-field
  (syntax-rules ()
    ((_ target name #f)
     (let ((value target) (cache (%make-cache name)))
       (if (%hits? value cache)
           (%read-place value (%entry-place cache))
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
     (let ((cache (%make-cache name)))
       (if (and (%hits? variable cache) (%box? (%entry-place cache)))
           (%unbox (%entry-place cache))
           (%member-after-miss variable cache))))))

;;; Writing

(define (%write-through! object cache value)
  (let* ((shape (%object-shape object))
         (entry (%find-entry cache shape)))
    (if entry
        (begin (%write-place! object (%entry-place entry) value)
               (%set-object-shape! object (%entry-next-shape entry)))
        (let ((place (%place-for-writing! object (%cache-name cache))))
          (%write-place! object place value)
          ;; A cell belongs to one dictionary, and the write may just have made the object one. So a
          ;; cell is cached under the object's new shape.
          (%remember! cache (if (%box? place) (%object-shape object) shape)
                      place
                      (%object-shape object))))))

(%define-rare (%set-after-miss! target cache value)
  (%write-through! (%fields-to-write 'setf target) cache value))

(define-syntax %set-field!
  (syntax-rules ()
    ((_ target name #f expression)
     (let* ((object target) (value expression) (cache (%make-cache name))
            (place (%entry-place cache)))
       (if (and (%hits? object cache) (%slot? place))
           (%write-slot! object place cache value)
           (%set-after-miss! object cache value))
       value))
    ((_ target name slot expression)
     (let ((object target) (value expression) (cache (%make-cache name))
           (place (%fx+ %first-slot slot)))
       (cond ((and (%object? object) (%slot-holds? object slot 'name))
              (%record-set! object place value))
             ((and (%hits? object cache) (%slot? place) (eq? (%entry-place cache) place))
              (%write-slot! object place cache value))
             (else (%set-after-miss! object cache value)))
       value))))

(define-inline (%write-slot! object place cache value)
  (%record-set! object place value)
  (%set-object-shape! object (%entry-next-shape cache)))

;;; Top-level variables as fields. The global object is a dictionary, so its shape never changes.

(define-syntax %get-global
  (syntax-rules ()
    ((_ name)
     (let ((cache (%make-cache name)))
       (if (%entry-place cache)
           (%unbox (%entry-place cache))
           (%read-through %global cache))))))

(define-syntax %set-global!
  (syntax-rules ()
    ((_ name expression)
     (let ((value expression) (cache (%make-cache name)))
       (if (%entry-place cache)
           (%set-box! (%entry-place cache) value)
           (%write-through! %global cache value))
       value))))
