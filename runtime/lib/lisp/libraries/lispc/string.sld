;;; Searching, splitting, joining and trimming strings.

(define-library (lispc string)
  (import (lispc system))
  (export string-contains string-index string-index-right string-join string-prefix? string-split
          string-suffix? string-trim string-trim-left string-trim-right))
