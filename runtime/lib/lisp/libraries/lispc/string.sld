;;; Searching, splitting, joining and trimming strings. A *criterion* is a character, a predicate or
;;; a character set. For trimming it defaults to white space. `bound ...` stands for the optional
;;; start and end of the text, and then of the other text.

(define-library (lispc string)
  (import (lispc system))
  (export string-contains string-index string-index-right string-join string-prefix? string-split
          string-suffix? string-trim string-trim-left string-trim-right))
