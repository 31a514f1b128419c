;;; Prints the area of a circle with the given radius.
(import (scheme base) (scheme process-context) (scheme write) (geometry circle))

(display (circle-area (string->number (cadr (command-line)))))
(newline)
