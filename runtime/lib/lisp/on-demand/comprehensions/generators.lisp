;;; The generators of comprehensions. Each may have (index name) after its variable, for a count
;;; from zero.

(define-syntax %define-generator
  (syntax-rules ()
    ((_ name rule ...)
     (define-syntax name
       (syntax-rules (index)
         ((_ receiver variable (index counter) . arguments)
          (:parallel receiver (name variable . arguments) (:integers counter)))
         rule ...)))))

;;> (:let variable value) Binds the variable once.
(%define-generator :let
  ((_ receiver variable value) (:do receiver (let ((variable value))) () #t (let ()) #f ())))

;;> (:integers variable) The integers from zero on.
(%define-generator :integers
  ((_ receiver variable) (:do receiver ((variable 0)) #t ((+ variable 1)))))

;;> (:list variable items ...) The items of the lists.
(%define-generator :list
  ((_ receiver variable items)
   (:do receiver (let ()) ((rest items)) (%if-pair rest #t #f) (let ((variable (car rest)))) #t
        ((cdr rest))))
  ((_ receiver variable . lists) (:list receiver variable (append . lists))))

(define-syntax %by-index
  (syntax-rules ()
    ((_ receiver variable expression size-of ref)
     (:do receiver (let ((source expression))) ((position 0)) (%< position (size-of source))
          (let ((variable (ref source position))))
          #t
          ((%fx+ position 1))))))

;;> (:string variable text ...) The characters of the strings.
(%define-generator :string
  ((_ receiver variable text) (%by-index receiver variable text string-length string-ref))
  ((_ receiver variable . texts) (:string receiver variable (string-append . texts))))

;;> (:vector variable vector ...) The elements of the vectors.
(%define-generator :vector
  ((_ receiver variable source) (%by-index receiver variable source vector-length vector-ref))
  ((_ receiver variable . sources) (:vector receiver variable (vector-append . sources))))

;;> (:range variable [start] stop [step]) The exact integers from `start` to just before `stop`.
(%define-generator :range
  ((_ receiver variable stop) (:range receiver variable 0 stop 1))
  ((_ receiver variable start stop) (:range receiver variable start stop 1))
  ((_ receiver variable start-expression stop-expression step-expression)
   (:do receiver
        (let ((start start-expression) (stop stop-expression) (step step-expression))
          (%checked-exact-integer start)
          (%checked-exact-integer stop)
          (%expect (and (exact-integer? step) (not (eq? step 0)))
                   "an integer other than zero" step))
        ((variable start))
        (if (%> step 0) (%< variable stop) (%> variable stop))
        (let ())
        #t
        ((+ variable step)))))

;;> (:real-range variable [start] stop [step]) As `:range`, for real numbers.
(%define-generator :real-range
  ((_ receiver variable stop) (:real-range receiver variable 0 stop 1))
  ((_ receiver variable start stop) (:real-range receiver variable start stop 1))
  ((_ receiver variable start-expression stop-expression step-expression)
   (:do receiver
        (let ((start start-expression) (stop stop-expression) (step step-expression))
          (%checked-real start)
          (%checked-real stop)
          (%expect (and (real? step) (not (zero? step))) "a real number other than zero" step))
        ((count 0))
        (< count (/ (- stop start) step))
        (let ((variable (+ (if (exact? stop) start (inexact start)) (* step count)))))
        #t
        ((+ count 1)))))

;;> (:char-range variable first last) The characters from `first` to `last`.
(%define-generator :char-range
  ((_ receiver variable first last)
   (:do receiver (let ((end (char->integer last)))) ((code (char->integer first))) (%<= code end)
        (let ((variable (integer->char code))))
        #t
        ((%fx+ code 1)))))

;;> (:port variable port [reader]) What the reader, by default `read`, takes from the port.
(%define-generator :port
  ((_ receiver variable port) (:port receiver variable port read))
  ((_ receiver variable port-expression reader-expression)
   (:do receiver (let ((port port-expression) (reader reader-expression)))
        ((variable (reader port)))
        (not (eof-object? variable))
        (let ())
        #t
        ((reader port)))))
