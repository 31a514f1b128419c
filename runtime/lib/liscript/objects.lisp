;;; Objects, and the shapes that say where their fields are.
;;;
;;; Objects that have one prototype, and got the same fields in the same order, share a shape. So an
;;; inline cache needs one comparison to know a field's place, which is one of these:
;;;
;;;   an index      a slot of the object's own record
;;;   negative      -1 minus the position in its vector of further fields
;;;   a box         a cell in a dictionary: the object itself, or one of its prototypes
;;;
;;; An object becomes a dictionary when it serves as a prototype, gets a field by a computed name,
;;; loses one, or grows large. Its shape is then its own, and holds a table of cells. A write to a
;;; cell leaves all caches right. When a dictionary gains or loses a field, the caches for that name
;;; are emptied.

(define-record-type %object
  (%make-object shape further first second third fourth fifth)
  %object?
  (shape %object-shape %store-shape!)
  (further %further-fields %set-further-fields!)
  first second third fourth fifth)

(define %first-slot 2)
(define %slot-count 5)
;; A larger object becomes a dictionary, since a look-up by name searches all the names of a shape.
;; The limit is high because an object of 24 fields was 9 times as quick to make with a shape as
;; without.
(define %most-shaped-fields 32)

(define-record-type %shape
  (%make-shape prototype names successors cells heir first second third fourth fifth)
  %shape?
  (prototype %shape-prototype)
  ;; The newest comes first.
  (names %shape-names)
  ;; A table from each name to the shape that adding it gives, or #f while there is none.
  (successors %shape-successors %set-shape-successors!)
  ;; Only for a dictionary: its table, and the shape in which objects that inherit from it start.
  (cells %shape-cells)
  (heir %shape-heir %set-shape-heir!)
  ;; The name of the field in each slot of its objects, or #f.
  first second third fourth fifth)

(define %first-slot-name 5)

(define (%shape-with prototype names cells)
  (let ((shape (%make-shape prototype names #f cells #f #f #f #f #f #f)))
    (do ((rest (reverse names) (cdr rest))
         (slot 0 (+ slot 1)))
        ((or (null? rest) (>= slot %slot-count)) shape)
      (%record-set! shape (+ %first-slot-name slot) (car rest)))))

;; Slots count from zero here.
(define-inline (%slot-holds? object slot name)
  (and (%< slot %slot-count)
       (eq? (%record-ref (%object-shape object) (%fx+ %first-slot-name slot)) name)))

;; The bounds tell type inference that a store to such a place leaves the shape alone.
(define-inline (%slot? place)
  (and (%index? place) (%>= place %first-slot) (%< place (%fx+ %first-slot %slot-count))))

;; With the check at each store, type inference needs none at the far more frequent loads.
(define-inline (%checked-shape shape)
  (if (%shape? shape) shape (%raise-wrong-type 'new "a shape" shape)))

(define-inline (%set-object-shape! object shape)
  (%store-shape! object (%checked-shape shape)))

(define-inline (%new-object shape)
  (%make-object (%checked-shape shape) #f #f #f #f #f #f))

(define (%empty-shape prototype)
  (%shape-with prototype '() #f))

(define (%dictionary-shape prototype)
  (%shape-with prototype '() (%make-table %keys-by-eq)))

(define-inline (%cells-of object)
  (%shape-cells (%object-shape object)))

;; A dictionary with the given names and values.
(define (%dictionary prototype . fields)
  (let ((object (%new-object (%dictionary-shape prototype))))
    (do ((rest fields (cddr rest)))
        ((null? rest) object)
      (table-set! (%cells-of object) (car rest) (%box (cadr rest))))))

;;; Places

;; The place of the field that was added after `count` others.
(define (%place-after count)
  (if (< count %slot-count)
      (+ %first-slot count)
      (- %slot-count count 1)))

(define-inline (%read-place object place)
  (cond ((%index? place) (%record-ref object place))
        ((%fixnum? place) (vector-ref (%further-fields object) (%fx- -1 place)))
        (else (%unbox place))))

(define (%write-place! object place value)
  (cond ((%slot? place) (%record-set! object place value))
        ((%fixnum? place)
         (let ((position (%fx- -1 place)))
           (vector-set! (%further-fields-with-room object position) position value)))
        (else (%set-box! place value))))

(define (%further-fields-with-room object position)
  (let ((fields (%further-fields object)))
    (if (and fields (< position (vector-length fields)))
        fields
        (let ((larger (make-vector (+ (* 2 position) 3) #f)))
          (when fields
            (vector-copy! larger 0 fields))
          (%set-further-fields! object larger)
          larger))))

;; #f if objects of the shape lack the field.
(define (%own-place shape name)
  (if (%shape-cells shape)
      (%table-get (%shape-cells shape) name #f)
      (let ((names (memq name (%shape-names shape))))
        (and names (%place-after (length (cdr names)))))))

(define %undefined-cell (%box (%unspecified)))

;; The place from which objects of the shape read the field.
(define (%visible-place shape name)
  (cond ((%own-place shape name))
        ((%shape-prototype shape) (%visible-place (%object-shape (%shape-prototype shape)) name))
        (else %undefined-cell)))

(define (%field-value object name)
  (%read-place object (%visible-place (%object-shape object) name)))

;; In the order in which they were added.
(define (%own-names object)
  (let ((shape (%object-shape object)))
    (if (%shape-cells shape)
        (table-keys (%shape-cells shape))
        (reverse (%shape-names shape)))))

;;; Changes

(define (%successor-shape! shape name)
  (unless (%shape-successors shape)
    (%set-shape-successors! shape (%make-table %keys-by-eq)))
  (or (%table-get (%shape-successors shape) name #f)
      (let ((next (%shape-with (%shape-prototype shape) (cons name (%shape-names shape)) #f)))
        (table-set! (%shape-successors shape) name next)
        next)))

;; Returns its table of cells.
(define (%make-dictionary! object)
  (or (%cells-of object)
      (let ((shape (%dictionary-shape (%shape-prototype (%object-shape object)))))
        (%for-each (name (%own-names object))
          (table-set! (%shape-cells shape) name (%box (%field-value object name))))
        ;; `new` does this to a prototype, which another thread may be reading by its old shape.
        (unless (%has-threads?)
          (%clear-slots! object))
        (%set-object-shape! object shape)
        (%shape-cells shape))))

(define (%clear-slots! object)
  (do ((slot %first-slot (+ slot 1)))
      ((not (%slot? slot)))
    (%record-set! object slot #f))
  (%set-further-fields! object #f))

(define (%add-cell! object name)
  (let ((cell (%box (%unspecified))))
    (table-set! (%make-dictionary! object) name cell)
    (%empty-caches! name)
    cell))

;; The place of the object's own field, which is added if it is missing.
(define (%place-for-writing! object name)
  (let* ((shape (%object-shape object))
         (count (length (%shape-names shape))))
    (cond ((%own-place shape name))
          ((or (%shape-cells shape) (= count %most-shaped-fields)) (%add-cell! object name))
          (else (%set-object-shape! object (%successor-shape! shape name))
                (%place-after count)))))

(define (%remove-field! object name)
  (when (%own-place (%object-shape object) name)
    (let ((cells (%make-dictionary! object)))
      (%set-box! (%table-get cells name #f) (%unspecified))
      (table-remove! cells name)
      (%empty-caches! name))))

;; The shape of a new object that inherits from the prototype.
(define (%heir-shape prototype)
  (or (%shape-heir (%object-shape prototype))
      (%exclusively
        (%make-dictionary! prototype)
        (let ((heir (%empty-shape prototype)))
          (%set-shape-heir! (%object-shape prototype) heir)
          heir))))

;;; Values of other types keep their fields in an object.

(define %object-prototype (%dictionary #f))
(define %function-prototype (%dictionary %object-prototype))
(define %string-prototype (%dictionary %object-prototype))

;; The object from which the value reads its fields, or #f if it can have none.
(define (%fields-to-read value)
  (cond ((%object? value) value)
        ((%array? value) (%array-fields value))
        ((procedure? value) (%function-fields value))
        (else (and (string? value) %string-prototype))))

(define (%expect-fields who value)
  (or (%fields-to-read value)
      (%raise-wrong-type who "an object" value)))

(define (%fields-to-write who value)
  (cond ((%object? value) value)
        ((%array? value) (%own-array-fields! value))
        ((procedure? value) (%function-fields value))
        (else (%raise-wrong-type who "an object, an array or a function" value))))

;;; Fields by computed name

(define-inline (%field-name who text)
  (if (string? text)
      (string->symbol text)
      (%raise-wrong-type who "a string" text)))

(define-inline (%keyword:geti value text)
  (%field-value (%expect-fields 'geti value) (%field-name 'geti text)))

(define-inline (%keyword:seti target text value)
  (let ((object (%fields-to-write 'seti target))
        (name (%field-name 'seti text)))
    (%write-place! object
                   (or (%own-place (%object-shape object) name) (%add-cell! object name))
                   value)
    value))

(define-inline (%keyword:deli target text)
  (%remove-field! (%fields-to-write 'deli target) (%field-name 'deli text))
  (%unspecified))
