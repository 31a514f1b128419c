// How the evaluator calls C: it finds the function among the loaded libraries, and uses libffi.
#include "runtime/foreign/EvaluatedCall.h"

#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/foreign/CallInterface.h"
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

Value foreignAddress(Value name) {
  void *function = findFunction(std::string(symbolName(name)));
  if (function == nullptr)
    raiseError("define-foreign",
               "evaluated code can call only functions of shared libraries, and none defines",
               {name});
  return fromIndex(reinterpret_cast<size_t>(function));
}

Value foreignCall(size_t count, const Value *arguments) {
  const std::span all(arguments, count);
  auto *function = reinterpret_cast<void *>(toIndex(foreignAddress(all[0])));
  return CallInterface(all[1]).call(function, all.subspan(2));
}

} // namespace lispc::primitives
