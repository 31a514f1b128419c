#include "test/fuzz/DataTargets.h"

#include "runtime/control/Failure.h"
#include "runtime/core/Objects.h"
#include "runtime/core/Override.h"
#include "runtime/io/Port.h"
#include "runtime/io/Printer.h"
#include "runtime/primitives/Functions.h"
#include "test/fuzz/Sandbox.h"

#include <cstdio>
#include <cstdlib>

namespace lispc::fuzz {
namespace {

/// Gives four bytes, in which a reader looks for UTF-16, and then one at a time.
class Trickle final : public Device {
public:
  explicit Trickle(std::string_view bytes) : rest(bytes) {}

  ssize_t read(std::span<char> room, int64_t & /*deadline*/) override {
    const size_t count = rest.copy(room.data(), std::exchange(nextCount, 1));
    rest.remove_prefix(count);
    return static_cast<ssize_t>(count);
  }

  bool write(std::string_view /*bytes*/) override { return false; }
  bool writeLast(std::string_view /*bytes*/) override { return false; }
  bool hasInput() override { return true; }
  void afterClosingPort() override {}
  int handOver() override { return -1; }
  [[noreturn]] void raiseFailure(std::string_view /*who*/, int /*cause*/) override { std::abort(); }

private:
  std::string_view rest;
  size_t nextCount = 4;
};

struct Outcome {
  bool operator==(const Outcome &) const = default;

  std::string values;
  std::string error;
};

struct Refusal {
  std::string message;
};

using ReadItem = std::function<Value(Value port)>;

Outcome readAll(Value port, const ReadItem &readItem) {
  const Override throwing(
      mutator->failure.handler,
      +[](std::string_view message, FailureKind) { throw Refusal{std::string(message)}; });
  Outcome outcome;
  try {
    for (Value item = readItem(port); item != endOfFile; item = readItem(port))
      outcome.values += toText(item, PrintMode::Write);
  } catch (const Refusal &refusal) {
    outcome.error = refusal.message + "\n";
  }
  return outcome;
}

std::string readBothWays(std::string_view input, const ReadItem &readItem) {
  Outcome whole;
  runInSandbox([&] {
    whole = readAll(openMemoryInputPort(input, ReadsBytes), readItem);
    const Port *port =
        create<Port>(Port{.abilities = ReadsBytes, .device = create<Trickle>(input)});
    if (const Outcome piecewise = readAll(Value::of(port), readItem); piecewise != whole) {
      std::fprintf(stderr, "whole: %s %s\nin pieces: %s %s\n", whole.values.c_str(),
                   whole.error.c_str(), piecewise.values.c_str(), piecewise.error.c_str());
      std::abort();
    }
  });
  return whole.error;
}

} // namespace

std::string fuzzJson(std::string_view input) {
  return readBothWays(input, [](Value port) {
    constexpr Value topOfSequence = fixnum(1);
    return primitives::jsonRead(intern("json"), port, topOfSequence, fixnum(100), falseValue);
  });
}

std::string fuzzCsv(std::string_view input) {
  const Value separator = character(input.find(';') != std::string_view::npos ? ';' : ',');
  return readBothWays(input, [=](Value port) {
    const Value who = intern("csv");
    const Value sample = primitives::csvSample(who, port);
    const Value line = primitives::csvLine(who, port, separator);
    const Value row = primitives::csvRow(who, port, separator);
    return row != endOfFile ? makeList({sample, line, row}) : row;
  });
}

} // namespace lispc::fuzz
