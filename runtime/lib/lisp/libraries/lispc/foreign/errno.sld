;;; The numbers with which [C reports a failure](../c-interface.md#errno).

(define-library (lispc foreign errno)
  (import (lispc system))
  (export errno-message errno-name raise-errno)
  (begin
    (define (%errno? object)
      (and (%index? object) (< object 4096)))

    (%define-expectation %expect-errno %errno? "a value of errno")

    ;;> The symbol for the number, such as `ENOENT`, or `#f`.
    (define (errno-name number)
      (%expect-errno number)
      (%errno-name number))

    ;;> The system's words for the number.
    (define (errno-message number)
      (%expect-errno number)
      (%errno-message number))

    ;;> Raises a `posix-error?` with the words for the number. The symbol `who` names the operation.
    (define (raise-errno who number . irritants)
      (%expect-errno number)
      (%raise-errno who number irritants 0))))
