;;; Lets Gambit inline built-ins and treat the program as a whole. Its checks stay on.

(declare (standard-bindings) (extended-bindings) (block))
