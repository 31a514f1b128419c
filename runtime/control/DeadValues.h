// Safety for space.
//
// The collectors take each word of the stack for a pointer, also in a slot or a register whose
// value will never be used again. One such word that points to the head of a stream would keep all
// of it. Clearing them as the program runs would cost it time, so they are cleared before each of
// Boehm's collections, by tables that say what is dead at each call.
#pragma once

#include "runtime/control/Sites.h"

namespace lispc {

void eraseDeadValuesBeforeCollection();
/// For the threads that were paused during it.
void eraseDeadValuesAfterCollection();

/// A saved frame never changes, so the first few captures after each collection clear theirs first.
/// That cuts a chain of continuations of which each holds the one before by a dead word.
void eraseDeadValuesBeforeCapture();

/// Clears the stack below the caller. Old words there would fill the gaps in the next frames, and
/// in the structures that C++ copies from those to the heap.
void eraseUnusedStack();

/// The evaluator sets it. It takes the activations of evaluated procedures.
inline void (*eraseDeadRegisters)(std::span<Activation *const> activations) = nullptr;

} // namespace lispc
