// The second wall around macros. The sandbox withholds primitives, but a macro can name the
// library's private ones, which check nothing, and so corrupt the process. The kernel's filter
// holds whatever code then runs.
#pragma once

namespace lispc::lsp {

/// From now on this process can compute, read files, and write to `output` and to standard error.
/// Any other system call fails with EPERM. Returns false if the kernel takes no filters.
bool allowOnlyReading(int output);

} // namespace lispc::lsp
