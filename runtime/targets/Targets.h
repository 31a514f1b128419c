// The kinds of machine that lispc makes programs for. Each has a folder here.
#pragma once

#include "runtime/targets/aarch64/Description.h"
#include "runtime/targets/x86_64/Description.h"

namespace lispc::targets {

inline constexpr const Description *all[] = {&x86_64::description, &aarch64::description};

/// The one that this code is being compiled for.
#if defined(__x86_64__)
namespace own = x86_64;
#elif defined(__aarch64__)
namespace own = aarch64;
#else
#error "lispc knows only x86-64 and AArch64"
#endif

} // namespace lispc::targets
