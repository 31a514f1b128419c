// The command line, parsed.
#pragma once

#include "codegen/llvm/Processors.h"
#include "driver/io/Depfile.h"
#include "driver/io/Messages.h"
#include "driver/options/LinkOptions.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Dialect.h"

namespace lispc {

inline constexpr int inputErrorStatus = 1;
inline constexpr int usageErrorStatus = 2;

enum class Command : uint8_t { Compile, Run, Check, Eval, Repl, Test, Doc, Lsp, Help, Version };

/// In the order of the stages that make them.
enum class Output : uint8_t {
  Expanded,
  Ir,
  Llvm,
  Bitcode,
  Assembly,
  Object,
  Executable,
  StaticLibrary,
  SharedLibrary
};

struct Options {
  const targets::Description &target() const { return *link.target; }
  bool isForOtherMachine() const { return link.target != &targets::own::description; }

  Command command = Command::Compile;
  std::vector<std::string> inputs;
  /// Empty for the default.
  std::string outputPath;
  Output output = Output::Executable;
  /// -c, -S and -emit-llvm, which between them choose `output`.
  bool stopsAtObject = false;
  bool stopsAtText = false;
  bool emitsLlvm = false;
  DepfileOptions depfile;
  unsigned optimizationLevel = 2;
  /// Zero for as many as the process has cores.
  unsigned jobs = 0;
  bool hasDebugInfo = false;
  codegen::Processor processor;
  LinkOptions link;
  /// Null unless --dialect was given.
  const Dialect *dialect = nullptr;
  FrontendOptions frontend;
  std::vector<std::string> printAfter;
  MessageOptions messages;
  bool timesPasses = false;
  bool interprets = false;
  bool endsAtBlankLine = false;
  /// For `eval`.
  std::string programText;
  bool usesCache = true;
  /// The whole command line but for `programArguments`.
  std::vector<std::string> ownArguments;
  /// For `test`: the arguments that go on to the `run` of each suite.
  std::vector<std::string> buildArguments;
  /// For `test`. Empty for no XML.
  std::string junitPath;
  /// For `lsp`, which has no transport but standard input and output.
  bool namesTransport = false;
  /// For `run`: what follows the file.
  std::vector<char *> programArguments;
};

struct UsageError {
  std::string message;
};

/// Throws a UsageError for a wrong call.
Options parseOptions(std::span<char *const> arguments);

std::string helpText();

} // namespace lispc
