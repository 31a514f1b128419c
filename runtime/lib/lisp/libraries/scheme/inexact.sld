;;; The functions of R7RS that usually give inexact results.

(define-library (scheme inexact)
  (import (lispc system))
  (export acos asin atan cos exp finite? infinite? log nan? sin sqrt tan))
