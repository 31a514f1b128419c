// The standard ports stay the same objects, and only their contents are replaced. So the change
// also reaches code that has stored one of them.
#include "runtime/hosting/Streams.h"

#include "runtime/core/Mutator.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/hosting/Handle.h"
#include "runtime/hosting/Library.h"

#include <unistd.h>
#include <utility>

namespace lispc {
namespace {

/// Lives on the library's stack, where the collector sees the buffer that it has put aside.
class Replacement {
public:
  Replacement(Value standardPort, int descriptor)
      : port(standardPort.as<Port>()), saved(port),
        // Input that has been read ahead from this descriptor must not be skipped.
        isKept(port.isInput() && descriptor == port.descriptor && descriptor != Port::inMemory) {
    if (!isKept)
      port = {.abilities = saved.abilities,
              .buffering = descriptor == Port::inMemory ? Buffering::Full : saved.buffering,
              .hasEnded = descriptor == Port::inMemory,
              .descriptor = descriptor,
              .name = saved.name};
  }

  Replacement(const Replacement &) = delete;

  ~Replacement() {
    if (isKept)
      return;
    // Where that is possible, the host gets back what was read ahead.
    if (port.isInput() && port.descriptor != Port::inMemory)
      lseek(port.descriptor, -static_cast<off_t>(port.unread().size()), SEEK_CUR);
    port = saved;
  }

  std::string written() const {
    return port.descriptor == Port::inMemory ? std::string(port.buffer, port.position) : "";
  }

private:
  Port &port;
  Port saved;
  bool isKept;
};

void fillStandardInput(std::string_view text) {
  const Port &source = openMemoryInputPort(text, ReadsText).as<Port>();
  Port &input = standardInputPort().as<Port>();
  input.buffer = source.buffer;
  input.filled = input.capacity = source.filled;
}

} // namespace

lispc_value *computeWithStreams(Streams &streams, const std::function<Value()> &action) {
  lispc_value *result = nullptr;
  const std::unique_ptr<Interruption> refusal = enterLibrary([&] {
    flushLibraryOutput();
    const Replacement input(standardInputPort(), streams.input);
    const Replacement output(standardOutputPort(), streams.output);
    const Replacement errors(standardErrorPort(), streams.errors);
    // The inner call returns on every failure, and never jumps out, so the ports are always put
    // back.
    mutator.isRunningC = true;
    result = computeHandle([&] {
      if (streams.input == Port::inMemory)
        fillStandardInput(streams.inputText);
      return action();
    });
    mutator.isRunningC = false;
    streams.outputText = output.written();
    streams.errorText = errors.written();
  });
  return result != nullptr ? result : makeFailureHandle(*refusal);
}

} // namespace lispc
