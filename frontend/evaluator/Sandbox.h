// For expanding a program that nobody has asked to run, as an editor and the fuzzer do.
#pragma once

namespace lispc {

/// From here on, evaluated code cannot reach files, other programs, sockets or C, start a thread or
/// end the process. An attempt is a failure that no handler sees. The standard ports become fresh
/// ones in memory.
///
/// It must first be called before any code is evaluated.
void enterSandbox();

} // namespace lispc
