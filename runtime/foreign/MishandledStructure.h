// A fault of libffi 3.4.4 on x86-64. A small structure travels as one or two words, each in a
// general register or, if it holds only floating-point fields, in a floating-point one. If the
// first word takes the last general register and the second is of the other kind, libffi also
// copies that over the first floating-point argument. Two scalars take the same registers, and pass
// unharmed.
#pragma once

#include <ffi.h>
#include <optional>

namespace lispc {

/// The index of such a parameter of a prepared call. Nothing on any other processor.
std::optional<size_t> findMishandledStructure(const ffi_cif &call);

} // namespace lispc
