#include "runtime/targets/common/Libffi.h"

namespace lispc::targets {

// No structure is split between two kinds of register here, so the fault on x86-64 has no twin.
std::optional<size_t> findMishandledStructure(const ffi_cif & /*call*/) { return std::nullopt; }

} // namespace lispc::targets
