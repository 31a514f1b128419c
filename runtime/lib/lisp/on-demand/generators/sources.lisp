;;; Making generators. A generator is a procedure that gives its next item at each call, and then
;;; an end-of-file object.

;; A generator with one variable of state, which moves on after each item.
(define-syntax %generate
  (syntax-rules ()
    ((_ (state initial) finished? item next)
     (let ((state initial))
       (lambda ()
         (if finished?
             (eof-object)
             (let ((result item))
               (set! state next)
               result)))))))

(define (%list-generator items)
  (%generate (rest items) (not (pair? rest)) (car rest) (cdr rest)))

;;> A generator of the objects.
(define (generator . object)
  (%list-generator object))

;;> (circular-generator object object ...) A generator that gives the objects again and again.
(define (circular-generator first . others)
  (%list-generator (apply circular-list first others)))

;;> A generator of the items.
(define (list->generator items)
  (%expect (or (pair? items) (null? items)) "a list" items)
  (%list-generator items))

;; All numbers are inexact if the step is.
(define-syntax %first-number
  (syntax-rules ()
    ((_ start step)
     (if (exact? (%checked-number step))
         (%checked-number start)
         (inexact (%checked-number start))))))

;;> (make-iota-generator count [start [step]]) A generator of that many numbers.
(define make-iota-generator
  (%lambda/defaults (count) ((start 0) (step 1))
    (%checked-real count)
    (let ((start (%first-number start step)))
      (%generate (index 0) (>= index count) (+ start (* index step)) (+ index 1)))))

;;> (make-range-generator start [end [step]]) A generator of the numbers below `end`.
(define make-range-generator
  (%lambda/defaults (start) ((end #f) (step 1))
    (when end
      (%checked-real end))
    (%generate (number (%first-number start step))
               (and end (>= number end)) number (+ number step))))

;;> (vector->generator vector [start [end]]) A generator of those elements.
(define vector->generator
  (%lambda/range (source (start end (vector-length source)))
    (%generate (index start) (%>= index end) (vector-ref source index) (%fx+ index 1))))

;;> (reverse-vector->generator vector [start [end]]) A generator of those elements, last one first.
(define reverse-vector->generator
  (%lambda/range (source (start end (vector-length source)))
    (%generate (index (%fx- end 1)) (%< index start) (vector-ref source index) (%fx- index 1))))

;;> (string->generator text [start [end]]) A generator of those characters.
(define string->generator
  (%lambda/range (source (start end (string-length source)))
    (%generate (index start) (%>= index end) (string-ref source index) (%fx+ index 1))))

;;> (bytevector->generator bytevector [start [end]]) A generator of those bytes.
(define bytevector->generator
  (%lambda/range (source (start end (bytevector-length source)))
    (%generate (index start) (%>= index end) (bytevector-u8-ref source index) (%fx+ index 1))))

;;> A generator with an item for each seed.
(define (make-unfold-generator stop? mapper successor seed)
  (%expect-procedure stop? mapper successor)
  (%until-first-end (%generate (seed seed) (stop? seed) (mapper seed) (successor seed))))

;; The source is not called again once it has ended.
(define (%until-first-end source)
  (lambda ()
    (let ((item (source)))
      (when (eof-object? item)
        (set! source eof-object))
      item)))

;;> A generator of what the procedure passes to its argument, `yield`. The procedure runs only as
;;>   far as its items are asked for.
(define (make-coroutine-generator procedure)
  (define return #f)
  (define (resume ignored)
    (procedure yield)
    (set! resume #f)
    (return (eof-object)))
  (define (yield item)
    (call/cc (lambda (rest)
               (set! resume rest)
               (return item))))
  (%expect-procedure procedure)
  (lambda ()
    (if resume
        (call/cc (lambda (caller)
                   (set! return caller)
                   (resume (%unspecified))))
        (eof-object))))

;;> A generator of the elements that `(walker procedure object)` visits.
(define (make-for-each-generator walker object)
  (%expect-procedure walker)
  (make-coroutine-generator (cut walker <> object)))
