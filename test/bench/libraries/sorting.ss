;;; Chez Scheme's own sorts.

(include "../programs/common.scm")
(include "sort-work.scm")
