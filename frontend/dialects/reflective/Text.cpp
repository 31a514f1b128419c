#include "frontend/dialects/reflective/Text.h"

#include "frontend/reader/Reader.h"
#include "frontend/source/Files.h"
#include "runtime/primitives/Functions.h"

namespace lispc::reflective {
namespace {

Value readData(Reader reader) {
  ListBuilder data;
  while (const std::optional<Form> form = reader.read())
    data.append(form->datum);
  return data.finish();
}

Value describeFailure(const Diagnostic &diagnostic) {
  return makeBox(cons(boolean(isIncompleteInput(diagnostic)), makeString(diagnostic.message)));
}

} // namespace

Value parseText(Value text, const SyntaxOptions &syntax) {
  try {
    return readData({primitives::openInputString(text), syntax});
  } catch (const CompileError &error) {
    return describeFailure(error.diagnostic);
  }
}

Value parseFile(Value path, const SyntaxOptions &syntax) {
  try {
    return readData({loadSourceFile(toUtf8(path)), syntax});
  } catch (const CompileError &error) {
    const bool isUnreadable = std::string_view(error.diagnostic.identifier) == "unreadable-file";
    return isUnreadable ? falseValue : describeFailure(error.diagnostic);
  }
}

} // namespace lispc::reflective
