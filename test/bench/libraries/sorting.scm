;;; The sorts of SRFI 132.

(import (scheme base) (scheme cxr) (scheme process-context) (scheme write) (srfi 132))
(include "../programs/common.scm")
(include "sort-work.scm")
