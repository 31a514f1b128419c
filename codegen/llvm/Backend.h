// From the closure-converted IR to machine code. This header includes none of LLVM's, which are
// slow to compile.
#pragma once

#include "codegen/ir/Ir.h"
#include "codegen/llvm/Processors.h"

#include <functional>

namespace lispc::codegen {

enum class Format : uint8_t { LlvmText, Bitcode, Assembly, Object };

struct BackendOptions {
  std::string sourceName;
  Format format = Format::Object;
  unsigned optimizationLevel = 2;
  /// How many threads may work at once. Zero stands for the cores that the process may use.
  unsigned jobs = 0;
  const targets::Description &target;
  Processor processor;
  bool isPositionIndependent = false;
  bool hasDebugInfo = false;
  /// Empty for a program with a `main`.
  std::string libraryName;
  /// The path of the script that gdb should load for the program. May be empty.
  std::string debuggerScript;
};

struct BackendOutput {
  /// The bytes of each. Only objects come several at a time.
  std::vector<std::string> files;
  /// The seconds that each stage took, added up over all threads.
  double emitting = 0;
  double optimizing = 0;
  double generating = 0;
};

/// Called at the start and after each unit, on any thread but never on two at once.
using UnitObserver = std::function<void(size_t completed, size_t total)>;

BackendOutput runBackend(const ir::Program &source, const BackendOptions &options,
                         const UnitObserver &observe);

} // namespace lispc::codegen
