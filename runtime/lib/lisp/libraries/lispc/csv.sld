;;; [CSV files](../data-files.md#csv), as spreadsheets save them.

(define-library (lispc csv)
  (import (lispc system))
  (export csv-error? csv-record->alist csv-record-error csv-record-generator csv-record-line
          csv-record? csv-ref csv-row-generator read-csv read-csv-records write-csv write-csv-row)
  (include "csv/rows.lisp" "csv/separators.lisp" "csv/records.lisp" "csv/writing.lisp"))
