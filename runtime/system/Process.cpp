// The primitives for the command line, the environment, exit and the clocks.
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"
#include "runtime/system/Program.h"

#include <cstdlib>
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
  // Another thread may change the environment, so each entry is read once.
  for (char **entry = loadShared(environ); entry != nullptr; ++entry) {
    const char *start = loadShared(*entry);
    if (start == nullptr)
      break;
    const std::string_view text = start;
    const size_t equals = text.find('=');
    if (equals != std::string_view::npos)
      variables.append(cons(makeStringKeepingBytes(text.substr(0, equals)),
                            makeStringKeepingBytes(text.substr(equals + 1))));
  }
  return variables.finish();
}

Value environmentVariable(Value name) {
  const std::string text = toUtf8(name);
  const bool isPossible = text.find_first_of(std::string_view("=\0", 2)) == std::string::npos;
  const char *value = isPossible ? std::getenv(text.c_str()) : nullptr;
  return value != nullptr ? makeStringKeepingBytes(value) : falseValue;
}

Value exitWithStatus(Value status) { exitProgram(static_cast<uint8_t>(fixnumValue(status))); }

Value setFinalThunk(Value thunk) {
  finalThunk = thunk;
  return unspecified;
}

Value currentSecond() { return flonum(static_cast<double>(readNanoseconds(CLOCK_REALTIME)) / 1e9); }

Value currentJiffy() { return fixnum(readNanoseconds(CLOCK_MONOTONIC)); }

Value readClock(Value clock, Value wantsResolution) {
  timespec time{};
  (isTrue(wantsResolution) ? clock_getres : clock_gettime)(toIndex(clock), &time);
  return cons(fixnum(time.tv_sec), fixnum(time.tv_nsec));
}

} // namespace lispc::primitives
