;;; 64-bit arithmetic with masks: hashes as many pseudo-random words as the size, by FNV-1a.

(import (scheme base) (scheme process-context) (scheme write) (srfi 151))
(include "common.scm")

(define mask #xFFFFFFFFFFFFFFFF)

(define (low-64 number) (bitwise-and number mask))

(define (xor-shift word amount)
  (bitwise-xor word (low-64 (arithmetic-shift word amount))))

;; The output function of SplitMix64.
(define (mix word)
  (let* ((word (low-64 (* (xor-shift word -30) #xBF58476D1CE4E5B9)))
         (word (low-64 (* (xor-shift word -27) #x94D049BB133111EB))))
    (xor-shift word -31)))

(define (add-word hash word)
  (do ((shift 0 (- shift 8))
       (hash hash (let ((byte (bitwise-and (arithmetic-shift word shift) 255)))
                    (low-64 (* (bitwise-xor hash byte) #x100000001B3)))))
      ((= shift -64) hash)))

(define (hash-words count)
  (do ((index 0 (+ index 1))
       (state 0 (low-64 (+ state #x9E3779B97F4A7C15)))
       (hash #xCBF29CE484222325 (add-word hash (mix state))))
      ((= index count) hash)))

;; The first output of SplitMix64 from the seed zero is known, and so is the hash of eight zeros.
(finish (hash-words (size-argument))
        (and (= (mix #x9E3779B97F4A7C15) #xE220A8397B1DCDAF)
             (= (hash-words 1) #xA8C7F832281A39C5)))
