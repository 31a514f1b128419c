;;; Sets of characters, as far as the string procedures need them. SRFI 14 has the rest.

;; The bounds are a rising vector of character codes. Each at an even index starts a run of members,
;; and the next ends it. A set that Unicode defines has a predicate instead, and gets its bounds
;; only when they are needed.
(define-record-type %char-set
  (%make-char-set predicate bounds)
  %char-set?
  (predicate %char-set-predicate)
  (bounds %known-bounds %set-known-bounds!))

;; How many of the bounds are at or below the code. That is odd for a member.
(define (%count-bounds-up-to bounds code)
  (let search ((start 0) (end (vector-length bounds)))
    (if (%< start end)
        (let ((middle (quotient (%fx+ start end) 2)))
          (if (%<= (vector-ref bounds middle) code)
              (search (%fx+ middle 1) end)
              (search start middle)))
        start)))

(define (%char-set-has? set character)
  (if (%char-set-predicate set)
      ((%char-set-predicate set) character)
      (odd? (%count-bounds-up-to (%known-bounds set) (char->integer character)))))
