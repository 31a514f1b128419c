; RUN: %check-suite
(include "../Inputs/failures.scm")

(define (shell script)
  (list "sh" "-c" script))

;; Each stream gets far more than a pipe holds, the errors first.
(define flood (shell "head -c 300000 /dev/zero >&2; head -c 400000 /dev/zero; cat"))

(define (lengths results)
  (map (lambda (result) (if (string? result) (string-length result) result)) results))

(test-begin "processes")

(test-group "process-output"
  (test-equal "a b;$HOME * é\n" (process-output "echo" "a b;$HOME" "*" "é"))
  (test-equal "sh failed with status 3" (failure (apply process-output (shell "exit 3"))))
  (test-equal "sh was ended by SIGKILL, with status -9"
              (failure (apply process-output (shell "kill -9 $$"))))
  (test-equal 1 (guard (problem ((process-error? problem) (process-error-status problem)))
                  (process-output "false")))
  ;; qemu runs vfork as fork, so the C library does not learn why the child could not start.
  (test-skip (if (get-environment-variable "CROSS_TARGET") 1 0))
  (test-equal "No such file or directory: \"no such program\""
              (failure (process-output "no such program")))
  (test-error (process-output "echo" "a\x0;b"))
  (test-equal #u8(97 255) (string->utf8 (process-output "printf" "a\\377")))
  (test-error (process-output "echo" 1)))

(test-group "run-process"
  (test-equal '(2 "out\n" "err\n")
              (all-values (run-process (shell "echo out; echo err >&2; exit 2"))))
  (test-equal '(0 "a\nb\n" #f)
              (all-values (run-process (shell "echo a; echo b >&2") 'errors 'output)))
  (test-equal '(0 #f "") (all-values (run-process '("cat") 'input 'null 'output 'null)))
  (test-equal '(0 900000 300000)
              (lengths (all-values (run-process flood 'input (make-string 500000 #\a)))))
  (test-equal '(0 "" "") (all-values (run-process '("true") 'input (make-bytevector 500000 0))))
  (test-equal '(0 "/\n" "") (all-values (run-process '("pwd") 'directory "/")))
  (test-equal "No such file or directory: \"/no/folder\""
              (failure (run-process '("pwd") 'directory "/no/folder")))
  (test-equal '(0 "A=1\n" "")
              (all-values (run-process '("env")
                                       'environment '(("A" . "1"))
                                       'inherit-environment #f)))
  (set-environment-variable! "KEPT" "1")
  (set-environment-variable! "GONE" "2")
  (test-equal '(0 "1--3\n" "")
              (all-values (run-process (shell "echo $KEPT-$GONE-$NEW")
                                       'environment '(("GONE" . #f) ("NEW" . "3"))))))

(test-group "time-outs"
  (test-equal "sleep ran out of time, and was killed with status -9"
              (failure (run-process '("sleep" "100") 'timeout 0.05)))
  (test-equal 'ETIMEDOUT (cause (run-process '("yes") 'timeout 0.05)))
  (let ((process (start-process '("sleep" "100") 'timeout 0.05)))
    (test-error process-error? (process-wait process))
    (test-equal 'ESRCH (cause (send-signal (process-id process) 'SIGTERM))))
  (let ((process (start-process (shell "sleep 3 & exit 4") 'output 'pipe 'errors 'null
                                'timeout 1)))
    (test-equal "sh left its pipes open beyond its time, after it ended with status 4"
                (failure (read-line (process-output-port process)))))
  (let ((stuck (start-process '("sleep" "1000") 'output 'pipe 'timeout 0.05)))
    (test-equal '(0 "" "") (all-values (run-process '("cat") 'input (process-output-port stuck))))
    (test-error process-error? (process-wait stuck)))
  (test-equal '(0 "" "") (all-values (run-process '("true") 'timeout 100))))

(test-group "ports"
  (let* ((process (start-process '("cat") 'input 'pipe 'output 'pipe))
         (input (process-input-port process)))
    (write-string "one\n" input)
    (test-equal "one" (read-line (process-output-port process)))
    (test-equal '(#f #f) (list (process-wait process 0) (process-error-port process)))
    (write-string "two" input)
    (test-equal 0 (process-wait process))
    (test-equal "two" (port->string (process-output-port process))))
  (let ((process (start-process flood 'input 'pipe 'output 'pipe 'errors 'pipe)))
    (write-string (make-string 500000 #\a) (process-input-port process))
    (test-equal '(0 900000 300000)
                (lengths (list (process-wait process)
                               (port->string (process-output-port process))
                               (port->string (process-error-port process))))))
  (let* ((process (start-process flood 'input 'null 'output 'pipe 'errors 'pipe))
         (reader (thread-start! (make-thread (cut port->string (process-error-port process))))))
    (test-equal '(0 300000 400000)
                (lengths (list (process-wait process)
                               (thread-join! reader)
                               (port->string (process-output-port process))))))
  (let ((process (start-process '("true") 'input 'pipe)))
    (test-equal 'EPIPE (cause (write-string (make-string 500000 #\a) (process-input-port process))))
    (test-equal 0 (process-wait process))))

(test-group "pipelines and files"
  (let* ((first (start-process '("cat") 'input 'pipe 'output 'pipe))
         (second (start-process '("cat") 'input (process-output-port first) 'output 'pipe)))
    (write-string "one\n" (process-input-port first))
    (test-equal "one" (read-line (process-output-port second)))
    (write-string (make-string 1000000 #\a) (process-input-port first))
    (test-equal '(0 1000000)
                (lengths (list (process-wait first) (port->string (process-output-port second))))))
  (let* ((reader (start-process '("cat") 'input 'pipe 'output 'pipe))
         (pipe (process-input-port reader)))
    (run-process (shell "echo a; echo b >&2") 'output pipe 'errors pipe)
    (test-equal "a\nb\n" (port->string (process-output-port reader))))
  (let ((source (start-process '("yes") 'output 'pipe)))
    (test-equal '(0 "y\ny\n" "")
                (all-values (run-process '("head" "-2") 'input (process-output-port source))))
    (test-equal -13 (process-wait source)))
  (in-scratch-folder
   (call-with-input-file (write-file "in" "first\nsecond\n")
     (lambda (input)
       (call-with-output-file "out"
         (lambda (output)
           (write (read-line input) output)
           (run-process '("cat") 'input input 'output output)))))
   (test-equal "\"first\"second\n" (file->string "out")))
  (test-error (start-process '("true") 'output (open-output-string))))

(test-group "ending a process"
  (let ((process (start-process '("sleep" "100"))))
    (test-equal #f (process-wait process 0.01))
    (process-kill process)
    (test-equal -15 (process-wait process))
    (process-kill process 'SIGKILL)
    (test-equal -15 (process-wait process))))

(test-group "signals"
  (let ((seen '()))
    (test-equal 'default
                (set-signal-handler! 'SIGUSR1 (lambda (signal) (set! seen (cons signal seen)))))
    (thread-join! (thread-start! (make-thread (cut send-signal (pid) 'SIGUSR1))))
    (let spin ()
      (when (null? seen)
        (spin)))
    (test-equal '(SIGUSR1) seen))
  (set-signal-handler! 'SIGUSR1 raise)
  (test-equal 'SIGUSR1
              (guard (signal ((symbol? signal) signal))
                (apply process-output (shell "kill -USR1 $PPID; exec sleep 100"))))
  (test-equal 'SIGUSR1
              (guard (signal ((symbol? signal) signal))
                (run-process (shell "head -c 1 > /dev/null; kill -USR1 $PPID; exec sleep 100")
                             'input (make-bytevector 500000 0))))
  (test-equal raise (set-signal-handler! 'SIGUSR1 'ignore))
  (test-equal "alive\n" (apply process-output (shell "kill -USR1 $PPID; echo alive")))
  (test-equal "expected a signal that can be handled, got SIGKILL"
              (failure (set-signal-handler! 'SIGKILL list)))
  (test-equal "expected a signal, such as SIGTERM, got TERM"
              (failure (set-signal-handler! 'TERM list))))

(test-end)
