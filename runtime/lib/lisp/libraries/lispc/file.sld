;;; Paths, walks of folders, and whole files. It adds to [SRFI 170](srfi-170.md).

(define-library (lispc file)
  (import (lispc system) (srfi 170))
  (export absolute-path call-with-replaced-file call-with-temporary-directory copy-file
          create-directories delete-tree file->bytevector file->string file-directory? file-regular?
          find-files path-absolute? path-directory path-extension path-join path-name path-normalize
          path-with-extension port->bytevector port->string relative-path walk-directory)
  (include "files/paths.lisp" "files/trees.lisp" "files/contents.lisp"))
