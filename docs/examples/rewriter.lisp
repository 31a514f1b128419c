#lang lispxs
; Differentiates and simplifies formulas, with a pattern matcher and lazy streams that are built
; from macros. All of them are expanded ahead of time, so the program passes --no-eval.

;;; Lists

(define list (lambda items items))
(define second (lambda (items) (car (cdr items))))
(define map (lambda (f items) (if items (cons (f (car items)) (map f (cdr items))))))
(define append (lambda (front back) (if front (cons (car front) (append (cdr front) back)) back)))

;;; Syntax

(defmacro defun form
  (list 'define (car form) (cons 'lambda (cdr form))))

(defmacro let form
  (cons (cons 'lambda (cons (map car (car form)) (cdr form)))
        (map second (car form))))

(defmacro cond clauses
  (if clauses
      (list 'if (car (car clauses))
            (cons 'begin (cdr (car clauses)))
            (cons 'cond (cdr clauses)))))

;;; Patterns and templates. In both, a symbol that starts with ? is a variable. In a pattern, one
;;; that starts with # is a variable that matches only a number.

(defun marked? (mark pattern)
  (and (symbol? pattern) (> (len pattern) 1) (= (- pattern 0 1) mark)))

(defun variable? (pattern) (or (marked? '? pattern) (marked? '# pattern)))
(defun variable-name (pattern) (- pattern 1 (len pattern)))

; The conditions under which the value of the code `place` fits the pattern.
(defun conditions (pattern place)
  (cond ((marked? '# pattern) (list (list 'number? place)))
        ((variable? pattern) nil)
        ((pair? pattern)
         (cons (list 'pair? place)
               (append (conditions (car pattern) (list 'car place))
                       (conditions (cdr pattern) (list 'cdr place)))))
        (T (list (list '= place (list 'quote pattern))))))

(defun bindings (pattern place)
  (cond ((variable? pattern) (list (list (variable-name pattern) place)))
        ((pair? pattern)
         (append (bindings (car pattern) (list 'car place))
                 (bindings (cdr pattern) (list 'cdr place))))))

(defmacro match form
  (defun clause (rule)
    (list (cons 'and (conditions (car rule) 'subject))
          (list 'let (bindings (car rule) 'subject) (second rule))))
  (list 'let (list (list 'subject (car form)))
        (cons 'cond (map clause (cdr form)))))

(defmacro build (template)
  (cond ((variable? template) (variable-name template))
        ((pair? template) (cons 'list (map (lambda (part) (list 'build part)) template)))
        (T (list 'quote template))))

;;; Streams

(defmacro stream (head tail) (list 'list head (list 'lambda nil tail)))
(defun iterate (f start) (stream start (iterate f (f start))))
(defun take (count items)
  (if (> count 0) (cons (car items) (take (- count 1) ((second items))))))

;;; Algebra

(defun reduce (formula)
  (match formula
    ((+ #a #b) (+ a b))
    ((* #a #b) (* a b))
    ((+ 0 ?a) a)
    ((+ ?a 0) a)
    ((* 0 ?a) 0)
    ((* 1 ?a) a)
    ((* ?a #b) (reduce (build (* ?b ?a))))
    ((* #a (* #b ?c)) (reduce (list '* (* a b) c)))
    ((^ ?a 0) 1)
    ((^ ?a 1) a)
    (?other other)))

(defun simplify (formula)
  (if (pair? formula) (reduce (map simplify formula)) formula))

(defun derive (formula)
  (match formula
    (x 1)
    (#constant 0)
    ((+ ?a ?b) (list '+ (derive a) (derive b)))
    ((* ?a ?b) (let ((da (derive a)) (db (derive b))) (build (+ (* ?da ?b) (* ?a ?db)))))
    ((^ ?a #n) (let ((m (- n 1)) (da (derive a))) (build (* (* ?n (^ ?a ?m)) ?da))))
    (?other (throw 'no-rule other))))

(defun print (value) (write value) (write '|\n|))

(map print (take 5 (iterate (lambda (formula) (simplify (derive formula)))
                            '(+ (* 2 (^ x 3)) (+ (* 5 x) 7)))))

(list 'no 'rule 'for (catch (derive '(+ x (sin x))) (no-rule)))
