;;; Arrays, which have a fixed size.

(define-record-type %array
  (%make-array items fields)
  %array?
  (items %array-items)
  ;; The prototype of arrays, until this one gets a field of its own.
  (fields %array-fields %set-array-fields!))

(define-syntax %keyword:array
  (syntax-rules ()
    ((_ item ...) (%make-array (vector item ...) %array-prototype))))

(define (%list->array items)
  (%make-array (list->vector items) %array-prototype))

(define (%own-array-fields! array)
  (when (eq? (%array-fields array) %array-prototype)
    (%set-array-fields! array (%new-object (%heir-shape %array-prototype))))
  (%array-fields array))

(define (%items-of who array)
  (if (%array? array)
      (%array-items array)
      (%raise-wrong-type who "an array" array)))

;; Exact integers come only from code in other languages.
(%define-rare (%unusual-position who items index)
  (cond ((not (and (real? index) (integer? index)))
         (%raise-wrong-type who "a whole number as the index" index))
        ((< -1 index (vector-length items)) (exact index))
        (else (%raise-error who
                            (format "index out of range for an array of size ~a:"
                                    (vector-length items))
                            (list index)))))

(define-inline (%position who items index)
  (let ((position (if (and (%flonum? index) (%js-safe? index)) (%flonum->integer index) -1)))
    (if (and (%index? position)
             (%< position (vector-length items))
             (%= (%to-flonum position) index))
        position
        (%unusual-position who items index))))

(define-inline (%items-size items)
  (%to-flonum (vector-length items)))

(define-inline (%items-get items index)
  (vector-ref items (%position 'get items index)))

(define-inline (%items-set items index value)
  (vector-set! items (%position 'set items index) value)
  value)

(define %size-method (%built-in-method (this) (%items-size (%items-of 'size this))))
(define %get-method (%built-in-method (this index) (%items-get (%items-of 'get this) index)))
(define %set-method
  (%built-in-method (this index val) (%items-set (%items-of 'set this) index val)))

(define %array-prototype
  (%dictionary %object-prototype 'size %size-method 'get %get-method 'set %set-method))

(define %size-cell (%own-place (%object-shape %array-prototype) 'size))
(define %get-cell (%own-place (%object-shape %array-prototype) 'get))
(define %set-cell (%own-place (%object-shape %array-prototype) 'set))

;; As %send, but open-codes the operation if the receiver is an array with the built-in method.
(define-syntax %send-or-operate
  (syntax-rules ()
    ((_ (cell method operation) target name otherwise (variable argument) ...)
     (let* ((receiver target)
            (callee (if (and (%array? receiver)
                             (eq? (%array-fields receiver) %array-prototype)
                             (eq? (%unbox cell) method))
                        #f
                        (%callee receiver name otherwise)))
            (variable argument) ...)
       (if callee
           (callee receiver variable ...)
           (operation (%array-items receiver) variable ...))))))

(define-syntax %send:size
  (syntax-rules ()
    ((_ target name otherwise)
     (%send-or-operate (%size-cell %size-method %items-size) target name otherwise))
    ((_ . other) (%send . other))))

(define-syntax %send:get
  (syntax-rules ()
    ((_ target name otherwise first)
     (%send-or-operate (%get-cell %get-method %items-get) target name otherwise (index first)))
    ((_ . other) (%send . other))))

(define-syntax %send:set
  (syntax-rules ()
    ((_ target name otherwise first second)
     (%send-or-operate (%set-cell %set-method %items-set) target name otherwise
                       (index first) (value second)))
    ((_ . other) (%send . other))))
