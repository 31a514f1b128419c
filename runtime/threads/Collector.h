// Boehm's collector in a process with several threads.
//
// Boehm would stop each thread that it knows with a signal, which takes long when thousands wait,
// and breaks off system calls in C code. So it knows only the thread that holds the heap lock. The
// others are stopped as for a young collection, and their roots are handed to it.
#pragma once

namespace lispc {

/// Once, under the heap lock, after the heap has been set up.
void takeOverThreadsFromCollector();

/// Under the heap lock, before a call in which Boehm may collect.
void registerWithCollector();
/// Before the heap lock is released.
void unregisterFromCollector();

/// Safety for space: the thread that collects can erase only its own dead values. The others call
/// this later, so that what they held is freed by the next collection.
void eraseDeadValuesIfCollected();

} // namespace lispc
