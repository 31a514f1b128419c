;;; [JSON](../data-files.md#json). Each reader takes a port or a generator of characters, by default
;;; the current input.

(define-library (srfi 180)
  (import (lispc system))
  (export json-accumulator json-error-reason json-error? json-fold json-generator json-lines-read
          json-nesting-depth-limit json-null? json-number-of-character-limit json-read
          json-sequence-read json-write)
  (include "json/sources.lisp" "json/reading.lisp" "json/writing.lisp"))
