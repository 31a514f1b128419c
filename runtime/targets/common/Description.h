// What the compiler must know of a kind of machine. It holds the descriptions of all, whichever it
// runs on itself.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace lispc::targets {

struct Description {
  /// As --target takes it. It names Debian's folders of libraries too.
  std::string_view name;
  /// For `cond-expand`.
  std::string_view feature;
  std::string_view debianArchitecture;
  /// The program that runs its executables on other machines.
  const char *emulator;

  const char *llvmTriple;
  std::string_view llvmBackend;
  std::span<const char *const> llvmOptions;
  /// The default of --cpu, which runs on all processors of the kind.
  std::string_view baselineProcessor;
  /// The features, as LLVM writes them, that --cpu asks of a processor.
  std::string_view requiredFeatures;
  /// Those that code never uses, whatever the processor, as in "-sve".
  std::string_view unusedFeatures;

  const char *dynamicLoader;
  /// For an executable or a shared library.
  std::span<const char *const> linkerArguments;

  /// How many words of a call's arguments travel in general registers.
  size_t argumentRegisters;
  /// What a call instruction puts on the stack, between the two frames.
  size_t returnAddressBytes;
  /// By its DWARF number: the last register in which a value can outlast a call.
  unsigned lastValueRegister;
  /// Each function that calls must keep a frame pointer, for the runtime to follow.
  bool needsFramePointers;
  /// An instruction takes only an index or a short displacement. Other addresses are first computed
  /// in a register.
  bool hasSimpleAddresses;
  /// Other threads may see stores out of order, and loads may overtake each other.
  bool hasWeakMemoryOrder;
};

} // namespace lispc::targets
