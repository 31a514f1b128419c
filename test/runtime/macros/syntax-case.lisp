; RUN: %check-suite
(test-begin "syntax-case")

(test-group "hygiene"
  (define-syntax either
    (lambda (form)
      (syntax-case form ()
        ((_) #'#f)
        ((_ first . others) #'(let ((value first)) (if value value (either . others)))))))
  (test-equal 5 (let ((value 5)) (either #f value)))
  (test-equal 7 (let ((if list) (let 7)) (either #f let))))

(test-group "patterns"
  (define-syntax shape
    (lambda (form)
      (syntax-case form (to)
        ((_ low to high) #''(range low high))
        ((_ #(item ... last)) #''(vector last item ...))
        ((_ "text" 1) #''constants)
        ((_ (key value ...) ...) #''((value ... key) ... value ... ...))
        ((_ name) (identifier? #'name) #''name)
        ((_ first ... . tail) #''(tail (... ...))))))
  (test-equal '(range 1 2) (shape 1 to 2))
  (test-equal '(() ...) (let ((to 0)) (shape 1 to 2)))
  (test-equal '(vector 3 1 2) (shape #(1 2 3)))
  (test-equal 'constants (shape "text" 1))
  (test-equal '((1 2 a) (b) (3 c) 1 2 3) (shape (a 1 2) (b) (c 3)))
  (test-equal 'word (shape word))
  (test-equal '(3 ...) (shape 1 2 . 3)))

(define-syntax forever
  (lambda (form)
    (syntax-case form ()
      ((keyword body ...)
       (with-syntax ((stop (datum->syntax #'keyword 'stop)))
         #'(call/cc (lambda (stop) (let again () body ... (again)))))))))

(define-syntax stop-at-once
  (syntax-rules ()
    ((_ value) (forever (stop value)))))

(test-equal "a captured name" 3 (let ((n 0)) (forever (set! n (+ n 1)) (when (= n 3) (stop n)))))
(test-equal "the capture stays inside the macro that asked" 9 (let ((stop 9)) (stop-at-once stop)))

(define (derived-name base suffix)
  (datum->syntax base (string->symbol (format "~a~a" (syntax->datum base) suffix))))

(define (doubled expression)
  #`(let ((once #,expression)) (+ once once)))

(define-syntax define-doubler
  (lambda (form)
    (syntax-case form ()
      ((_ name value) #`(define (#,(derived-name #'name "-twice")) #,(doubled #'value))))))

(define once 4)
(define-doubler four once)
(test-equal "helpers at the top level" 8 (four-twice))

(test-group "quasisyntax"
  (define-syntax numbered
    (lambda (form)
      (syntax-case form ()
        ((_ item ...)
         #`'(#,(length #'(item ...)) #,@(reverse #'(item ...)) #(#,@#'(item ...)) (item #,0) ...
             . #,(+ 1 1))))))
  (test-equal '(2 b a #(a b) (a 0) (b 0) . 2) (numbered a b))
  (test-equal '(1 (quasisyntax (unsyntax (2 3))))
              (syntax->datum #`(1 #`#,(2 #,(+ 1 2))))))

(test-group "temporaries"
  (define-syntax assign-all!
    (lambda (form)
      (syntax-case form ()
        ((_ (name value) ...)
         (with-syntax (((new ...) (generate-temporaries #'(name ...))))
           #'(let ((new value) ...) (set! name new) ...))))))
  (test-equal '(2 1) (let ((a 1) (b 2)) (assign-all! (a b) (b a)) (list a b))))

(test-group "comparing identifiers"
  (define-syntax compare
    (lambda (form)
      (syntax-case form ()
        ((_ a b) #`(list #,(bound-identifier=? #'a #'b) #,(free-identifier=? #'a #'b))))))
  (define-syntax compare-with-car
    (syntax-rules ()
      ((_ name) (compare name car))))
  (test-equal '(#t #t) (compare car car))
  (test-equal '(#f #t) (compare-with-car car))
  (test-equal '(#f #f) (let ((car 1)) (compare-with-car car))))

(test-group "macros that define macros"
  (define-syntax define-lister
    (lambda (form)
      (syntax-case form ()
        ((_ name tag)
         #'(define-syntax name
             (lambda (use)
               (syntax-case use ()
                 ((_ item (... ...)) #'(list 'tag item (... ...))))))))))
  (define-lister points point)
  (test-equal '(point 1 2) (points 1 2)))

(test-group "macros as variables"
  (define cell (list 1))
  (define-syntax head (identifier-syntax (_ (car cell)) ((set! _ new) (set-car! cell new))))
  (define-syntax add (identifier-syntax +))
  (set! head (+ head 1))
  (test-equal '(2) cell)
  (test-equal '(3 6) (list (add 1 2) (apply add '(1 2 3))))
  (test-equal 1 (let-syntax ((one (lambda (form) #'1))) one)))

(test-group "syntax objects at run time"
  (test-equal '(#t #f #f) (map identifier? (list #'x 'x #'(x))))
  (test-equal '(b #(a)) (syntax->datum (syntax-case #'(a b) () ((x y) #'(y #(x))))))
  (test-assert (bound-identifier=? #'x (datum->syntax #'here 'x)))
  (test-assert (not (apply bound-identifier=? (generate-temporaries '(1 2)))))
  (test-equal '(who "bad" (b))
              (guard (problem (#t (list (error-object-tag problem)
                                        (error-object-message problem)
                                        (error-object-irritants problem))))
                (syntax-violation 'who "bad" #'(a b) #'b))))

(test-group "explicit renaming"
  (define-syntax swap!
    (er-macro-transformer
     (lambda (form rename compare)
       (let ((a (cadr form)) (b (caddr form)))
         `(,(rename 'let)
           ((,(rename 'old) ,a))
           (set! ,a ,b)
           (,(rename 'set!) ,b ,(rename 'old)))))))
  (define-syntax else?
    (er-macro-transformer (lambda (form rename compare) (compare (cadr form) (rename 'else)))))
  (test-equal '(2 1) (let ((old 1) (let 2)) (swap! old let) (list old let)))
  (test-equal '(#t #f #f) (list (else? else) (let ((else 1)) (else? else)) (else? 5))))

(test-group "define-macro"
  (define-macro (with-it value . body) `(let ((it ,value)) ,@body))
  (define-macro backwards (lambda operands (reverse operands)))
  (define-syntax quoted (lisp-transformer (lambda (form) `',form)))
  (test-equal 2 (with-it 1 (+ it it)))
  (test-equal 1 (backwards 2 3 -))
  (test-equal '(quoted 1) (quoted 1)))

(test-end)
