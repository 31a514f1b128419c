// The standard ports stay the same objects, and get stand-ins on this thread. So the change also
// reaches code that has stored one of them, and leaves the host's other threads alone.
#include "runtime/hosting/Streams.h"

#include "runtime/core/Objects.h"
#include "runtime/hosting/Handle.h"
#include "runtime/hosting/Library.h"

namespace lispc {
namespace {

/// Lives on the library's stack, where the collector sees its values.
class Replacement {
public:
  Replacement(Value standardPort, int descriptor) {
    const Port &present = standInFor(standardPort).as<Port>();
    // Input that has been read ahead from this descriptor must not be skipped.
    if (present.isInput() && descriptor == present.descriptor && descriptor != Port::inMemory)
      return;
    const bool isBuffered = descriptor == Port::inMemory || standardPort != standardErrorPort();
    port = create<Port>(Port{.abilities = present.abilities,
                             .buffering = isBuffered ? Buffering::Full : Buffering::None,
                             .hasEnded = descriptor == Port::inMemory,
                             .isStandard = true,
                             .descriptor = descriptor,
                             .name = present.name});
    bindings = cons(cons(standardPort, Value::of(port)), mutator->values.parameters);
    mutator->values.parameters = bindings;
  }

  Replacement(const Replacement &) = delete;

  ~Replacement() {
    if (port == nullptr)
      return;
    // Threads that have inherited the stand-in go back to the port itself.
    car(bindings).as<Pair>().cdr = falseValue;
    dropBinding(car(bindings));
    // Where that is possible, the host gets back what was read ahead.
    if (port->isInput() && port->descriptor != Port::inMemory) {
      const Locked locked(port->lock);
      giveBackUnread(*port);
    }
  }

  void fill(std::string_view text) {
    const Port &source = openMemoryInputPort(text, ReadsText).as<Port>();
    port->buffer = source.buffer;
    port->filled = port->capacity = source.filled;
  }

  std::string written() const {
    const Locked locked(port->lock);
    return port->descriptor == Port::inMemory ? std::string(port->buffer, port->position) : "";
  }

private:
  static void dropBinding(Value binding) {
    Value &list = mutator->values.parameters;
    if (car(list) == binding) {
      list = cdr(list);
      return;
    }
    Value before = list;
    while (cdr(before).is<Pair>() && car(cdr(before)) != binding)
      before = cdr(before);
    if (cdr(before).is<Pair>())
      before.as<Pair>().cdr = cdr(cdr(before));
  }

  Port *port = nullptr;
  Value bindings = emptyList;
};

} // namespace

lispc_value *computeWithStreams(Streams &streams, const std::function<Value()> &action) {
  lispc_value *result = nullptr;
  const std::unique_ptr<Interruption> refusal = enterLibrary([&] {
    flushLibraryOutput();
    Replacement input(standardInputPort(), streams.input);
    const Replacement output(standardOutputPort(), streams.output);
    const Replacement errors(standardErrorPort(), streams.errors);
    // The inner call returns on every failure, and never jumps out, so the ports are always put
    // back.
    mutator->isRunningC = true;
    result = computeHandle([&] {
      if (streams.input == Port::inMemory)
        input.fill(streams.inputText);
      return action();
    });
    mutator->isRunningC = false;
    streams.outputText = output.written();
    streams.errorText = errors.written();
  });
  return result != nullptr ? result : makeFailureHandle(*refusal);
}

} // namespace lispc
