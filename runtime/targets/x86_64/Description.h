// 64-bit Intel and AMD processors.
#pragma once

#include "runtime/targets/common/Description.h"

namespace lispc::targets::x86_64 {

/// Pushing arguments would make the size of a frame vary.
inline constexpr const char *llvmOptions[] = {"-no-x86-call-frame-opt"};

inline constexpr Description description{
    .name = "x86_64-linux-gnu",
    .feature = "x86-64",
    .debianArchitecture = "amd64",
    .emulator = "qemu-x86_64",
    .llvmTriple = "x86_64-unknown-linux-gnu",
    .llvmBackend = "X86",
    .llvmOptions = llvmOptions,
    .baselineProcessor = "x86-64",
    .requiredFeatures = "+64bit",
    .unusedFeatures = "",
    .dynamicLoader = "/lib64/ld-linux-x86-64.so.2",
    .linkerArguments = {},
    .argumentRegisters = 6,
    .returnAddressBytes = 8,
    .lastValueRegister = 15,
    .needsFramePointers = false,
    .hasSimpleAddresses = false,
    .hasWeakMemoryOrder = false,
};

/// For each round of a loop that waits for another thread.
inline void relaxProcessor() { asm volatile("pause"); }

} // namespace lispc::targets::x86_64
