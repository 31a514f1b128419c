;;; Reading JSON.

;;> Whether the object was raised for text that is not JSON, or for a value that JSON cannot hold.
(define (json-error? object)
  (%error-of-category? object %json-category))

;;> What is wrong, in words. For text that was read, it starts with the file, line and column.
(define (json-error-reason problem)
  (%expect (json-error? problem) "an error of JSON" problem)
  (string-join (cons (error-object-message problem)
                     (map (cut format "~s" <>) (error-object-irritants problem)))))

;;> Whether the object is the symbol `null`.
(define (json-null? object)
  (eq? object 'null))

(define (%limit? object)
  (and (real? object) (>= object 0)))

(%define-expectation %expect-limit %limit? "a number that is not negative")

;;> (json-nesting-depth-limit) A parameter: how deep the arrays and objects of a text may nest. At
;;>   first it is infinite, and 10,000 holds in any case.
(define json-nesting-depth-limit
  (make-parameter +inf.0 (lambda (limit) (%expect-limit limit) limit)))

;;> (json-number-of-character-limit) A parameter: how long one text may be. At first it is infinite.
(define json-number-of-character-limit
  (make-parameter +inf.0 (lambda (limit) (%expect-limit limit) limit)))

(define %deepest-json 10000)

(define (%depth-limit)
  (let ((limit (json-nesting-depth-limit)))
    (if (< limit %deepest-json) (exact (floor limit)) %deepest-json)))

;; #f for none.
(define (%length-limit)
  (let ((limit (json-number-of-character-limit)))
    (and (< limit 1e17) (exact (floor limit)))))

;; The count of the port's characters at which a text that starts now must have ended, or #f.
(define (%last-character who port limit)
  (and limit (+ (%start-text! who port 0) limit)))

;; The numbers of JsonStep in runtime/formats/Json.cpp.
(define %top 0)
(define %top-of-sequence 1)
(define %first-element 2)
(define %next-element 3)
(define %first-key 4)
(define %next-key 5)
(define %member-value 6)
(define %within-line 8)

;; A generator of the events of one text, which starts with that step. `mode` is added to each.
(define (%events who source first-step mode)
  (let ((port (%source-port source))
        (deepest (%depth-limit))
        (limit (%length-limit))
        (last #f)
        ;; #f after the end.
        (step first-step)
        ;; For each open bracket, the step that follows an item inside it.
        (open '())
        (depth 0))
    (define (enter! first-inside next-inside event)
      (set! open (cons next-inside open))
      (set! depth (+ depth 1))
      (set! step first-inside)
      event)
    (define (end-item! event)
      (set! step (and (pair? open) (car open)))
      event)
    (define (leave! event)
      (set! open (cdr open))
      (set! depth (- depth 1))
      (end-item! event))
    (define (take-token)
      (when (eq? depth 0)
        (set! last (%last-character who port limit)))
      (when (%source-generator source)
        (%feed-token! who source (min (or limit %longest-token) %longest-token)))
      (%json-step who port (+ step mode) depth deepest last))
    (lambda ()
      (if step
          (let ((token (take-token)))
            (case token
              ((#\[) (enter! %first-element %next-element 'array-start))
              ((#\{) (enter! %first-key %next-key 'object-start))
              ((#\]) (leave! 'array-end))
              ((#\}) (leave! 'object-end))
              (else (cond ((or (eq? step %first-key) (eq? step %next-key))
                           (set! step %member-value)
                           token)
                          (else (end-item! token))))))
          (eof-object)))))

;;> (json-generator [port-or-generator]) A generator of the events of one text: `array-start`,
;;>   `array-end`, `object-start`, `object-end`, each key as a string, and each scalar.
(define json-generator
  (%lambda/default ((input (current-input-port)))
    (%events (%who) (%source-of (%who) input) %top 0)))

(define (%fold-events next add array-start array-end object-start object-end seed)
  (let loop ((seed seed) (outer '()))
    (let ((event (next)))
      (case event
        ((array-start) (loop (array-start seed) (cons seed outer)))
        ((object-start) (loop (object-start seed) (cons seed outer)))
        ((array-end) (loop (add (array-end seed) (car outer)) (cdr outer)))
        ((object-end) (loop (add (object-end seed) (car outer)) (cdr outer)))
        (else (if (eof-object? event) seed (loop (add event seed) outer)))))))

;;> (json-fold add array-start array-end object-start object-end seed [port-or-generator]) Folds
;;>   over one text. A start makes the seed for the inside, an end makes an item of it, and `(add
;;>   item seed)` takes in each item and key.
(define json-fold
  (%lambda/default (add array-start array-end object-start object-end seed
                        (input (current-input-port)))
    (%expect-procedure add array-start array-end object-start object-end)
    (%fold-events (%events (%who) (%source-of (%who) input) %top 0)
                  add array-start array-end object-start object-end seed)))

;; The items are values and keys in turn, the last first.
(define (%items->members items)
  (let loop ((items items) (members '()))
    (if (null? items)
        members
        (loop (cddr items) (cons (cons (string->symbol (cadr items)) (car items)) members)))))

(define (%read-value who source step mode)
  (if (%source-generator source)
      (car (%fold-events (%events who source step mode) cons
                         (lambda (seed) '()) (lambda (items) (list->vector (reverse items)))
                         (lambda (seed) '()) %items->members
                         (list (eof-object))))
      (let ((port (%source-port source)))
        (%json-read who port (+ step mode) (%depth-limit)
                    (%last-character who port (%length-limit))))))

;;> (json-read [port-or-generator]) The next value, or an end-of-file object. An array is a vector,
;;>   an object an association list with symbols as keys, and null the symbol `null`.
(define json-read
  (%lambda/default ((input (current-input-port)))
    (%read-value (%who) (%source-of (%who) input) %top 0)))

(define (%values-generator who input step mode separators)
  (let ((source (%source-of who input))
        (failed? #f))
    (define (note-failure problem)
      (set! failed? (json-error? problem))
      (raise-continuable problem))
    (lambda ()
      (when failed?
        (%skip-past! who source separators)
        (set! failed? #f))
      (with-exception-handler note-failure (cut %read-value who source step mode)))))

;;> (json-lines-read [port-or-generator]) A generator of the values of JSON Lines. After an error,
;;>   it goes on at the next line.
(define json-lines-read
  (%lambda/default ((input (current-input-port)))
    (%values-generator (%who) input %top %within-line '(#\newline #\return))))

;;> (json-sequence-read [port-or-generator]) A generator of the values in a sequence of RFC 7464, in
;;>   which U+001E comes before each value.
(define json-sequence-read
  (%lambda/default ((input (current-input-port)))
    (%values-generator (%who) input %top-of-sequence 0 (list %record-separator))))
