// From the closure-converted IR to machine code. This header includes none of LLVM's, which are
// slow to compile.
#pragma once

#include "codegen/ir/Ir.h"
#include "codegen/llvm/Processors.h"

#include <memory>

namespace lispc::codegen {

struct BackendOptions {
  std::string sourceName;
  unsigned optimizationLevel = 2;
  Processor processor;
  bool isPositionIndependent = false;
  bool hasDebugInfo = false;
  /// Empty for a program with a `main`.
  std::string libraryName;
  /// The path of the script that gdb should load for the program. May be empty.
  std::string debuggerScript;
};

enum class Format : uint8_t { LlvmText, Bitcode, Assembly, Object };

/// The three stages run in the order in which they are declared.
class Backend {
public:
  explicit Backend(BackendOptions options);
  ~Backend();

  void emit(const ir::Program &program);
  void optimize();
  /// The bytes of the output file.
  std::string render(Format format);

private:
  struct State;
  std::unique_ptr<State> state;
};

} // namespace lispc::codegen
