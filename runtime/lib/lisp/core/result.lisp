;;; What --print-result does with the value of a program's last form.

(define (%print-result result)
  (for-each (lambda (value)
              (unless (%unspecified? value)
                (write value)
                (newline)))
            (call-with-values (lambda () result) list)))
