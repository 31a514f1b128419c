;;; Where JSON comes from. The parser, in runtime/formats/Json.cpp, reads only ports. So the
;;; characters of a generator go to it through a string port, one token at a time.

(define-record-type %json-source
  (%make-source port generator ahead?)
  %source?
  (port %source-port)
  ;; #f if the port is the program's own.
  (generator %source-generator)
  ;; Whether the port has the next token already: a bracket that ended a number or a word.
  (ahead? %source-ahead? %set-source-ahead!))

(define (%source-of who input)
  (cond ((input-port? input) (%make-source input #f #f))
        ((procedure? input) (%make-source (open-input-string "") input #f))
        (else (%raise-wrong-type who "an input port or a generator of characters" input))))

(define (%take-character! who source)
  (let ((character ((%source-generator source))))
    (if (or (char? character) (eof-object? character))
        character
        (%raise-wrong-type who "a character from the generator" character))))

(define %record-separator #\x1E)

(define (%between-tokens? character)
  (memv character '(#\space #\newline #\return #\tab #\, #\: #\x1E #\xFEFF)))

(define (%bracket? character)
  (memv character '(#\[ #\] #\{ #\})))

;; As longestToken in runtime/formats/TextSource.h.
(define %longest-token (* 256 1024 1024))

;; What the feeder is in after that character, or #f at the end of a token.
(define (%next-state state character)
  (case state
    ((string) (case character ((#\") #f) ((#\\) 'escape) (else 'string)))
    ((escape) 'string)
    (else (cond ((%bracket? character) #f)
                ((%between-tokens? character) (and (eq? state 'between) 'between))
                ((and (eq? state 'between) (eqv? character #\")) 'string)
                (else 'word)))))

;; Moves the next token into the port, with all before it, but at most so many characters.
(define (%feed-token! who source most)
  (if (%source-ahead? source)
      (%set-source-ahead! source #f)
      (let ((text (open-output-string)))
        (let loop ((state 'between) (count 0))
          (let ((character (and state (<= count most) (%take-character! who source))))
            (when (char? character)
              (write-char character text)
              (%set-source-ahead! source (and (eq? state 'word) (%bracket? character)))
              (loop (%next-state state character) (+ count 1)))))
        (%add-input! (%source-port source) (get-output-string text)))))

;; Drops the input up to and with one of those characters, to go on after an error.
(define (%skip-past! who source separators)
  (%set-source-ahead! source #f)
  (let* ((port (%source-port source))
         (buffered (if (textual-port? port)
                       (read-char port)
                       (let ((byte (read-u8 port)))
                         (if (eof-object? byte) byte (integer->char byte)))))
         (character (if (and (eof-object? buffered) (%source-generator source))
                        (%pass-through! who source)
                        buffered)))
    (unless (or (eof-object? character) (memv character separators))
      (%skip-past! who source separators))))

;; The port must see each character, since it counts the lines.
(define (%pass-through! who source)
  (let ((character (%take-character! who source)))
    (when (char? character)
      (%add-input! (%source-port source) (string character)))
    (read-char (%source-port source))))
