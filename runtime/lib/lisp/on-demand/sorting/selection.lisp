;;; Finding the element of a given rank, in linear time on average.

(define-inline (%swap-elements! items one other)
  (let ((item (vector-ref items one)))
    (vector-set! items one (vector-ref items other))
    (vector-set! items other item)))

;; Two values: where the elements that equal the pivot start and end, once the lesser ones have been
;; moved before them and the greater ones behind.
(define (%partition-around! less? items pivot start end)
  (let loop ((low start) (index start) (high end))
    (cond ((%>= index high) (values low high))
          ((less? (vector-ref items index) pivot)
           (%swap-elements! items low index)
           (loop (%fx+ low 1) (%fx+ index 1) high))
          ((less? pivot (vector-ref items index))
           (%swap-elements! items index (%fx- high 1))
           (loop low index (%fx- high 1)))
          (else (loop low (%fx+ index 1) high)))))

;; Puts at `wanted` the element that a sort would, with no greater one before it and no lesser one
;; behind. The pivots are spread by a hash, so that no usual order of the input is slow. A predicate
;; such as <= could keep the range from shrinking, and then a sort takes over.
(define (%select! less? items wanted start end)
  (let ((pivot (vector-ref items
                           (+ start (remainder (%equal-hash (* end (+ start 1))) (- end start))))))
    (receive (low high) (%partition-around! less? items pivot start end)
      (cond ((eq? low high) (vector-sort! less? items start end))
            ((%< wanted low) (%select! less? items wanted start low))
            ((%>= wanted high) (%select! less? items wanted high end)))
      (vector-ref items wanted))))

;;> (vector-select! less? vector rank [start [end]]) The element that would have that index in the
;;>   sorted part. It reorders the part.
(define vector-select!
  (%lambda/range (less? target rank (start end (vector-length target)))
    (%expect-procedure less?)
    (%expect (and (%index? rank) (%< rank (- end start))) "an index within the part" rank)
    (%select! less? target (+ start rank) start end)))

;;> (vector-separate! less? vector count [start [end]]) Moves that many of the least elements to
;;>   the front of the part.
(define vector-separate!
  (%lambda/range (less? target count (start end (vector-length target)))
    (%expect-procedure less?)
    (%expect (and (%index? count) (%<= count (- end start))) "a count within the part" count)
    (when (< 0 count (- end start))
      (%select! less? target (+ start count) start end))
    (%unspecified)))

(define (%average left right)
  (/ (+ left right) 2))

(define (%median size element-at empty mean)
  (cond ((eq? size 0) empty)
        ((odd? size) (element-at (quotient size 2)))
        (else (mean (element-at (- (quotient size 2) 1)) (element-at (quotient size 2))))))

;;> (vector-find-median less? vector default [mean]) The middle element, or the mean of the middle
;;>   two, or for an empty vector the default.
(define vector-find-median
  (%lambda/default (less? source default (mean %average))
    (%expect-procedure less? mean)
    (%expect-vector source)
    (let ((copy (vector-copy source)))
      (%median (vector-length copy) (cut vector-select! less? copy <>) default mean))))

;;> (vector-find-median! less? vector default [mean]) As `vector-find-median`, and leaves the vector
;;>   sorted.
(define vector-find-median!
  (%lambda/default (less? target default (mean %average))
    (%expect-procedure less? mean)
    (%expect-vector target)
    (vector-sort! less? target)
    (%median (vector-length target) (cut vector-ref target <>) default mean)))
