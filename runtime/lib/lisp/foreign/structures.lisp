;;; What the procedures of `define-foreign-struct` are made of. A type is known by its name and
;;; size.

;; The place is a bytevector or an address. A structure inside another shares the place of that.
(define-record-type %foreign-struct
  (%make-structure place offset name size)
  %any-structure?
  (place %structure-storage)
  (offset %structure-offset)
  (name %structure-name)
  (size %structure-size))

(define (%zeroed-structure name size)
  (%make-structure (%make-bytevector size 0) 0 name size))

(define-inline (%structure? object name size)
  (and (%any-structure? object)
       (eq? (%structure-name object) name)
       (eq? (%structure-size object) size)))

;; Wherever a structure is read or changed, a pointer to one serves too.
(define-inline (%structure-place who object name size)
  (cond ((%structure? object name size) (%structure-storage object))
        ((pointer? object) (%pointer-address object))
        (else (%refuse-structure who object name))))

(define (%refuse-structure who object name)
  (let ((expectation (string-append "a structure of type " (symbol->string name))))
    (if (%any-structure? object)
        (%raise-error who (string-append "expected " expectation ", got one of type")
                      (list (%structure-name object)))
        (%raise-wrong-type who (string-append expectation " or a pointer") object))))

(define-inline (%structure-start object)
  (if (%any-structure? object) (%structure-offset object) 0))

(define (%structure-bytes who object name size)
  (let ((place (%structure-place who object name size))
        (start (%structure-start object)))
    (if (and (bytevector? place) (eq? start 0))
        place
        (%c-load-bytes who size place start))))

(define (%structure-address who object name size)
  (if object
      (%c-address-of (%structure-place who object name size) (%structure-start object))
      0))

;;; Arrays

(define-inline (%element-offset who first index count size)
  (if (and (%index? index) (%< index count))
      (+ first (* index size))
      (%raise-wrong-type who (string-append "an index below " (number->string count)) index)))

(define (%for-each-element who elements count store!)
  (let ((items (if (vector? elements) (vector->list elements) elements)))
    (unless (and (list? items) (<= (length items) count))
      (%raise-wrong-type who
                         (string-append "a list of at most " (number->string count) " elements")
                         elements))
    (%fold (item items) (index 0)
      (store! index item)
      (+ index 1))))

(define (%c-text who value size)
  (let ((text (%c-string who value))
        (bytes (%make-bytevector size 0)))
    (when (> (bytevector-length text) size)
      (%raise-wrong-type who
                         (string-append "a string of fewer than " (number->string size) " bytes")
                         value))
    (bytevector-copy! bytes 0 text)
    bytes))

;; Text that fills its array has no zero byte after it.
(define (%c->text bytes)
  (let* ((ended (bytevector-append bytes (bytevector 0)))
         (text (%address->string (%c-address-of ended 0))))
    (%keep-alive ended)
    text))
