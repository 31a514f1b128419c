// `read`. It stands alone, so that a program which only reads links the reader and no evaluator.
#include "frontend/reader/Reader.h"
#include "frontend/reflection/Primitives.h"
#include "runtime/control/Error.h"

namespace lispc::primitives {

Value readDatum(Value port) {
  const Locked locked(lockOf(port));
  const OldObjectsOnly oldObjects;
  Port &input = checkTextualInput("read", port);
  static constexpr SyntaxOptions syntax;
  Value message;
  try {
    Reader reader(port, syntax);
    reader.foldsCase = input.foldsCase;
    const std::optional<Form> form = reader.read();
    input.foldsCase = reader.foldsCase;
    return form ? form->datum : endOfFile;
  } catch (const CompileError &error) {
    message = makeString(error.diagnostic.message);
  }
  raiseObject(makeError(intern("read"), message, emptyList, ErrorCategory::Read));
}

} // namespace lispc::primitives
