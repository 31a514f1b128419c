// Which of the small substitutes in runtime/substitutes/ a static executable can take.
#pragma once

#include "driver/link/Linker.h"

namespace lispc {

/// The names of archives in lib/lispc, to be linked ahead of what they replace. May throw a
/// DriverError.
std::vector<std::string_view> chooseSubstitutes(Objects objects, const LinkOptions &options);

} // namespace lispc
