// Each question is answered by a copy of the server's process, which ends with the answer.
//
// Expanding a file runs its macros, and those are nobody's to trust. In a copy they can be stopped
// at any moment, even inside a primitive, and the worst that they can do is to spoil one answer.
// The copy starts with the built-ins already loaded, and leaves no memory behind.
#pragma once

#include "driver/lsp/protocol/Channel.h"

#include <chrono>
#include <functional>

namespace lispc::lsp {

struct Isolation {
  /// The result of `work`. Throws its RequestError, or one that says why the copy gave no answer.
  json::Value run(const std::function<json::Value()> &work) const;

  Channel &channel;
  std::chrono::duration<double> timeLimit;
  /// Whether a message that has arrived meanwhile makes the answer pointless.
  std::function<bool(const Message &)> isCancelledBy;
  /// No message cancels the work before this much time has passed.
  std::chrono::duration<double> patience{0};
};

} // namespace lispc::lsp
