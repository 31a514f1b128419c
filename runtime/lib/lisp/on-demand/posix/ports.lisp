;;; Opening a file with the system's flags.

;;> `textual-input`: A type of port.
(define textual-input 'textual-input)
;;> `binary-input`: A type of port.
(define binary-input 'binary-input)
;;> `textual-output`: A type of port.
(define textual-output 'textual-output)
;;> `binary-output`: A type of port.
(define binary-output 'binary-output)
;;> `binary-input/output`: The type of a port that reads and writes at one position. It buffers no
;;>   output.
(define binary-input/output 'binary-input/output)

;;> `buffer-block`: The default mode of buffering.
(define buffer-block 'buffer-block)
;;> `buffer-line`: The mode in which output leaves at the end of each line.
(define buffer-line 'buffer-line)
;;> `buffer-none`: The mode in which output leaves at once, and no input is read ahead.
(define buffer-none 'buffer-none)

;;> `open/append`: A flag: each write goes to the end.
(define open/append 1)
;;> `open/create`: A flag: a missing file is made.
(define open/create 2)
;;> `open/exclusive`: A flag for use with `open/create`: the file must not exist.
(define open/exclusive 4)
;;> `open/nofollow`: A flag: the file must not be a symbolic link.
(define open/nofollow 8)
;;> `open/truncate`: A flag: the file is emptied.
(define open/truncate 16)

(define (%abilities-of who type)
  (case type
    ((textual-input) %reads-text)
    ((binary-input) %reads-bytes)
    ((textual-output) %writes-text)
    ((binary-output) %writes-bytes)
    ((binary-input/output) (+ %reads-bytes %writes-bytes))
    (else (%raise-wrong-type who "a type of port, such as binary-input" type))))

;; The number of a Buffering in runtime/io/Port.h.
(define (%buffering-of who mode)
  (or (list-index (cut eq? mode <>) '(buffer-block buffer-line buffer-none))
      (%raise-wrong-type who "a mode of buffering, such as buffer-block" mode)))

;;> (open-file path type flags [permissions [buffering]]) A port on the file. The flags are added
;;>   together.
(define open-file
  (%lambda/defaults (path type flags) ((permissions #o666) (buffering buffer-block))
    (%expect (and (%index? flags) (< flags 32)) "a sum of flags such as open/create" flags)
    (%expect-permissions permissions)
    (%open-with-flags (%who) path (%abilities-of (%who) type) (%buffering-of (%who) buffering)
                      flags permissions)))

;;> (fd->port descriptor type [buffering]) A port that takes over an open descriptor.
(define fd->port
  (%lambda/default (descriptor type (buffering buffer-block))
    (%expect (%system-number? descriptor) "a file descriptor" descriptor)
    (%descriptor->port (%who) descriptor (%abilities-of (%who) type)
                       (%buffering-of (%who) buffering))))

;;> Whether the port is on a terminal.
(define (terminal? port)
  (%terminal? (%who) port))
