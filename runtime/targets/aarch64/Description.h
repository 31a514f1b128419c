// 64-bit ARM processors.
#pragma once

#include "runtime/targets/common/Description.h"

namespace lispc::targets::aarch64 {

/// Cold code takes the same quick selector of instructions as on other targets.
inline constexpr const char *llvmOptions[] = {"-aarch64-enable-global-isel-at-O=-1"};

/// The output must load with pages of any size, and avoid a fault of early Cortex-A53 cores.
inline constexpr const char *linkerArguments[] = {"-zmax-page-size=65536",
                                                  "--fix-cortex-a53-843419"};

inline constexpr Description description{
    .name = "aarch64-linux-gnu",
    .feature = "aarch64",
    .debianArchitecture = "arm64",
    .emulator = "qemu-aarch64",
    .llvmTriple = "aarch64-unknown-linux-gnu",
    .llvmBackend = "AArch64",
    .llvmOptions = llvmOptions,
    .baselineProcessor = "generic",
    .requiredFeatures = "+fp-armv8",
    // With scalable vectors, the size of a frame would be unknown until the program runs.
    .unusedFeatures = "-sve",
    .dynamicLoader = "/lib/ld-linux-aarch64.so.1",
    .linkerArguments = linkerArguments,
    .argumentRegisters = 8,
    .returnAddressBytes = 0,
    .lastValueRegister = 28,
    .needsFramePointers = true,
    .hasSimpleAddresses = true,
    .hasWeakMemoryOrder = true,
};

/// For each round of a loop that waits for another thread. On most cores `yield` takes no time.
inline void relaxProcessor() { asm volatile("isb"); }

} // namespace lispc::targets::aarch64
