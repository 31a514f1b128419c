;;; Prints the given number of miles in kilometres.
(import (scheme base) (scheme process-context) (scheme write) (units length))

(display (miles->kilometres (string->number (cadr (command-line)))))
(newline)
