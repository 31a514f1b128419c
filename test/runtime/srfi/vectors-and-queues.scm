; RUN: %check-suite
(import (scheme base) (scheme vector) (scheme list-queue) (srfi 64))

(test-begin "vectors and queues")

(test-group "making vectors"
  (test-equal #(1 2 4) (vector-unfold (lambda (index seed) (values seed (* seed 2))) 3 1))
  (test-equal #(4 2 1) (vector-unfold-right (lambda (index seed) (values seed (* seed 2))) 3 1))
  (test-equal #(3 2) (vector-reverse-copy #(1 2 3) 1))
  (test-equal #(1 2 3) (vector-concatenate '(#(1) #() #(2 3))))
  (test-equal #(2 3) (vector-append-subvectors #(1 2) 1 2 #(3 4) 0 1))
  (test-equal #(1 3 6) (vector-cumulate + 0 #(1 2 3))))

(test-group "walking vectors"
  (test-equal '((() 1 3) 2 4) (vector-fold list '() #(1 2) #(3 4 5)))
  (test-equal '(1 2) (vector-fold-right (lambda (tail item) (cons item tail)) '() #(1 2)))
  (test-equal '(1 2 0 3) (map (lambda (search) (search even? #(1 2 4 5)))
                              (list vector-index vector-index-right vector-skip vector-skip-right)))
  (test-equal '(2 #f) (map (lambda (key) (vector-binary-search #(1 3 5) key -)) '(5 4)))
  (test-equal '(1 #t 3) (list (vector-count < #(1 5) #(2 2)) (vector-any odd? #(2 3))
                              (vector-every + #(1 3))))
  (test-equal '(#t #f) (list (vector= = #(1) #(1.0)) (vector= = #(1) #(1 2))))
  (test-equal '(#(2 4 1 3) 2) (let-values ((all (vector-partition even? #(1 2 3 4)))) all)))

(test-group "changing vectors"
  (define items (vector 1 2 3 4))
  (vector-swap! items 0 3)
  (vector-reverse! items 1)
  (vector-map! - items)
  (test-equal #(-4 -1 -3 -2) items)
  (vector-reverse-copy! items 1 items 0 3)
  (test-equal #(-4 -3 -1 -4) items)
  (test-error (vector-swap! items 0 4)))

(test-group "queues"
  (define queue (list-queue 2))
  (list-queue-add-front! queue 1)
  (list-queue-add-back! queue 3)
  (test-equal '(1 3) (list (list-queue-front queue) (list-queue-back queue)))
  (test-equal '(1 2 3 1 2 3) (list-queue-list (list-queue-append queue (list-queue) queue)))
  (test-equal '(-1 -2 -3) (list-queue-list (list-queue-map - queue)))
  (test-equal '(3 1 2) (list (list-queue-remove-back! queue) (list-queue-remove-front! queue)
                             (list-queue-remove-back! queue)))
  (test-error (list-queue-remove-front! queue))
  (list-queue-add-back! queue 'again)
  (test-equal '(again) (list-queue-remove-all! queue))
  (test-assert (list-queue-empty? queue))
  (test-equal '(2 1) (list-queue-list (list-queue-unfold zero? + (lambda (n) (- n 1)) 2))))

(test-end)
