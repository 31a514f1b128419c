#include "frontend/dialects/reflective/support/Text.h"

#include "frontend/reader/Header.h"
#include "frontend/reader/Reader.h"
#include "frontend/source/Files.h"
#include "frontend/source/FrontendScope.h"
#include "frontend/source/Render.h"
#include "runtime/io/FileNames.h"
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
  const std::string place = diagnostic.location ? formatLocation(diagnostic.location) + ": " : "";
  return makeBox(
      cons(boolean(isIncompleteInput(diagnostic)), makeString(place + diagnostic.message)));
}

} // namespace

Value parseText(Value text, const SyntaxOptions &syntax) {
  const FrontendScope inFrontend;
  try {
    return readData({primitives::openInputString(text), syntax});
  } catch (const CompileError &error) {
    return describeFailure(error.diagnostic);
  }
}

Value parseFile(Value path, std::string_view language, const SyntaxOptions &syntax) {
  const FrontendScope inFrontend;
  const char *name = toFileName("load", path);
  try {
    const SourceFile &file = loadSourceFile(name);
    return readData({file, syntax, readHeaderOf(file, language).end});
  } catch (const CompileError &error) {
    const bool isUnreadable = error.diagnostic.cause == Cause::UnreadableFile;
    return isUnreadable ? falseValue : describeFailure(error.diagnostic);
  }
}

} // namespace lispc::reflective
