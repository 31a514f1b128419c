;;; Channels. One of capacity zero holds one item too, whose sender waits until it has been taken.

(define-record-type %channel
  (%make-channel capacity lock senders receivers giver first last sent received closed?)
  %channel?
  ;; #f stands for no limit.
  (capacity %channel-capacity)
  (lock %channel-lock)
  ;; The queues of those who wait for room, for an item, and for their own item to be taken.
  (senders %channel-senders)
  (receivers %channel-receivers)
  (giver %channel-giver)
  ;; The list of the items, and its last pair.
  (first %channel-first %set-channel-first!)
  (last %channel-last %set-channel-last!)
  ;; How many items have ever come and gone.
  (sent %channel-sent %set-channel-sent!)
  (received %channel-received %set-channel-received!)
  (closed? %channel-closed? %set-channel-closed!))

(define-syntax %expect-channel
  (syntax-rules ()
    ((_ channel) (%expect (%channel? channel) "a channel" channel))))

;;> Whether the object is a channel.
(define (channel? object)
  (%channel? object))

;;> (make-channel [capacity]) A new channel, by default with no limit.
(define make-channel
  (%lambda/default ((capacity #f))
    (%expect (or (not capacity) (and (exact-integer? capacity) (>= capacity 0)))
             "a capacity of zero or more" capacity)
    (%make-channel capacity (%make-lock) (%make-queue) (%make-queue) (%make-queue) '() '() 0 0 #f)))

(define (%channel-has-room? channel)
  (let ((capacity (%channel-capacity channel)))
    (or (not capacity)
        (< (- (%channel-sent channel) (%channel-received channel)) (max capacity 1)))))

(define (%put-item! channel item)
  (let ((pair (list item)))
    (if (null? (%channel-first channel))
        (%set-channel-first! channel pair)
        (set-cdr! (%channel-last channel) pair))
    (%set-channel-last! channel pair)
    (%set-channel-sent! channel (+ (%channel-sent channel) 1))
    (%wake-first! (%channel-receivers channel))))

(define (%take-item! channel)
  (let ((pair (%channel-first channel)))
    (%set-channel-first! channel (cdr pair))
    (when (null? (cdr pair))
      (%set-channel-last! channel '()))
    ;; An old pair that pointed on would make all later ones survive a young collection.
    (set-cdr! pair '())
    (%set-channel-received! channel (+ (%channel-received channel) 1))
    (%wake-first! (%channel-senders channel))
    (%wake-first! (%channel-giver channel))
    (car pair)))

;;> Adds the item, once there is room.
(define (channel-send! channel item)
  (%expect-channel channel)
  (let ((lock (%channel-lock channel)))
    (%with-lock lock
      (%await (or (%channel-closed? channel) (%channel-has-room? channel))
              lock (%channel-senders channel) #f (%who))
      (when (%channel-closed? channel)
        (%raise-error (%who) "the channel is closed" '()))
      (%put-item! channel item)
      (when (eqv? (%channel-capacity channel) 0)
        (let ((sent (%channel-sent channel)))
          (%await (or (%channel-closed? channel) (>= (%channel-received channel) sent))
                  lock (%channel-giver channel) #f (%who)))))
    (%unspecified)))

;;> Waits for the next item. An end-of-file object once the channel is closed and empty.
(define (channel-receive! channel)
  (%expect-channel channel)
  (let ((lock (%channel-lock channel)))
    (%with-lock lock
      (%await (or (pair? (%channel-first channel)) (%channel-closed? channel))
              lock (%channel-receivers channel) #f (%who))
      (if (pair? (%channel-first channel))
          (%take-item! channel)
          (eof-object)))))

;;> Ends all sending, and wakes those who wait. It may be repeated.
(define (channel-close! channel)
  (%expect-channel channel)
  (%with-lock (%channel-lock channel)
    (%set-channel-closed! channel #t)
    (%wake-all! (%channel-senders channel))
    (%wake-all! (%channel-receivers channel))
    (%wake-all! (%channel-giver channel)))
  (%unspecified))
