// Stopping an entry with Ctrl-C.
#pragma once

namespace lispc::repl {

void interruptOnControlC();

/// Between entries: a Ctrl-C that came late is not meant for the next one.
void forgetControlC();

} // namespace lispc::repl
