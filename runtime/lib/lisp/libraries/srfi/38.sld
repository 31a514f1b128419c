;;; Reading and writing data with shared parts.

(define-library (srfi 38)
  (import (lispc system))
  (export read-with-shared-structure write-with-shared-structure
          (rename read-with-shared-structure read/ss) (rename write-with-shared-structure write/ss))
  (begin
    ;;> (write-with-shared-structure value [port [option]]) The same as `write-shared`. The option
    ;;>   is ignored.
    (define write-with-shared-structure
      (case-lambda
        ((value) (write-with-shared-structure value (current-output-port)))
        ((value port . option) (%print (%who) value port %write-shared-mode))))

    ;;> (read-with-shared-structure [port]) The same as `read`.
    (define read-with-shared-structure
      (%lambda/default ((port (current-input-port)))
        (%read port)))))
