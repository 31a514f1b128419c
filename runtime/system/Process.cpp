// The primitives for the command line, the environment, exit and the clocks.
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"
#include "runtime/system/Program.h"

#include <ctime>
#include <unistd.h>

namespace lispc::primitives {
namespace {

int64_t readNanoseconds(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return now.tv_sec * 1'000'000'000 + now.tv_nsec;
}

} // namespace

Value commandLine() {
  ListBuilder arguments;
  for (const char *argument : programArguments)
    arguments.append(makeStringKeepingBytes(argument));
  return arguments.finish();
}

Value environmentVariables() {
  ListBuilder variables;
  for (char **entry = environ; entry != nullptr && *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    const size_t equals = text.find('=');
    if (equals != std::string_view::npos)
      variables.append(cons(makeStringKeepingBytes(text.substr(0, equals)),
                            makeStringKeepingBytes(text.substr(equals + 1))));
  }
  return variables.finish();
}

Value exitWithStatus(Value status) { exitProgram(static_cast<uint8_t>(fixnumValue(status))); }

Value setFinalThunk(Value thunk) {
  finalThunk = thunk;
  return unspecified;
}

Value currentSecond() { return flonum(static_cast<double>(readNanoseconds(CLOCK_REALTIME)) / 1e9); }

Value currentJiffy() { return fixnum(readNanoseconds(CLOCK_MONOTONIC)); }

} // namespace lispc::primitives
