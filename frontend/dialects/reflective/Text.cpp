#include "frontend/dialects/reflective/Text.h"

#include "frontend/reader/Reader.h"
#include "runtime/primitives/Functions.h"

namespace lispc::reflective {

Value parseText(Value text, const SyntaxOptions &syntax) {
  try {
    Reader reader(primitives::openInputString(text), syntax);
    ListBuilder data;
    while (const std::optional<Form> form = reader.read())
      data.append(form->datum);
    return data.finish();
  } catch (const CompileError &error) {
    const Diagnostic &diagnostic = error.diagnostic;
    return makeBox(cons(boolean(isIncompleteInput(diagnostic)), makeString(diagnostic.message)));
  }
}

} // namespace lispc::reflective
