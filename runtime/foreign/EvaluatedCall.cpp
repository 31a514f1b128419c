// How the evaluator calls C: it finds the function among the loaded libraries, and uses libffi.
#include "runtime/foreign/EvaluatedCall.h"

#include "runtime/control/Error.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/foreign/CallInterface.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/primitives/Functions.h"

#include <dlfcn.h>

namespace lispc::primitives {
namespace {

void *findFunction(const std::string &name) {
  const SavedErrno saved;
  void *function = foreignLibraries != nullptr ? dlsym(foreignLibraries, name.c_str()) : nullptr;
  return function != nullptr ? function : dlsym(RTLD_DEFAULT, name.c_str());
}

} // namespace

Value foreignCall(size_t count, const Value *arguments) {
  const Value name = arguments[0];
  void *function = findFunction(std::string(symbolName(name)));
  if (function == nullptr)
    raiseError("define-foreign",
               "evaluated code can call only functions of shared libraries, and none defines",
               {name});
  CallInterface interface(arguments[1]);
  std::array<uint64_t, maximumForeignArity> words{};
  std::array<void *, maximumForeignArity> places{};
  for (size_t index = 0; index + 2 < count; ++index) {
    words[index] = encodeCValue(interface.signature.parameters()[index], arguments[index + 2]);
    places[index] = &words[index];
  }
  uint64_t result = 0;
  whileAway([&] {
    mutator->isRunningC = true;
    ffi_call(&interface.description, FFI_FN(function), &result, places.data());
    return mutator->isRunningC = false;
  });
  endIfTerminated();
  return decodeCValue(interface.signature.result, result);
}

} // namespace lispc::primitives
