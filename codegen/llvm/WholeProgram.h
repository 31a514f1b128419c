// What the emitters of all the units of a program share.
#pragma once

#include "codegen/llvm/Sharing.h"
#include "codegen/llvm/TailCalls.h"
#include "codegen/llvm/Units.h"

#include <optional>

namespace lispc::codegen {

struct WholeProgram {
  WholeProgram(const ir::Program &source, Partition partition)
      : source(source), partition(std::move(partition)), tailCalls(source) {
    if (source.hasThreads)
      repeatingCalls.emplace(source);
  }

  const ir::Program &source;
  const Partition partition;
  const TailCalls tailCalls;
  /// Only with threads.
  std::optional<RepeatingCalls> repeatingCalls;
  /// With threads, each has its own place for overflow arguments, of this many words.
  size_t overflowWords = 0;
  /// The most arguments or values that any call passes through the argument buffer.
  size_t widestCall = 0;
  /// The most words that any function takes on the stack.
  size_t mostStackArguments = 0;
};

} // namespace lispc::codegen
