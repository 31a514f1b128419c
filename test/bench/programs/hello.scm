;;; The smallest program, for the size of an executable and the time to start and to compile.

(import (scheme base) (scheme write))

(display "Hello, world!")
(newline)
