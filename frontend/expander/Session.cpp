#include "frontend/expander/Session.h"

#include <algorithm>

namespace lispc {
namespace {

Session *currentSession = nullptr;

} // namespace

Session::Session(FrontendOptions options)
    : options(std::move(options)), outer(std::exchange(currentSession, this)) {}

Session::~Session() { currentSession = outer; }

Session &Session::current() {
  return currentSession != nullptr
             ? *currentSession
             : *create<Session>(FrontendOptions{.searchPath = {""}, .isInCompiledProgram = true});
}

bool Session::mayBeData(SourceLocation location) const {
  const SourceLocation written = writtenLocation(location);
  return std::ranges::any_of(possibleData, [&](SourceLocation range) {
    return range.file == written.file && range.offset <= written.offset &&
           written.offset < range.offset + range.length;
  });
}

void Session::noteInclusion(const SourceFile &file, SourceLocation request) {
  static constexpr DiagnosticKind circular{"include-cycle", "'{}' includes itself"};
  // The text identifies a file, whatever path led to it.
  for (const SourceFile *outerFile = fileAt(request); outerFile != nullptr;
       outerFile = includers[outerFile])
    if (outerFile->text == file.text)
      raiseCompileError(request, circular, {file.path});
  includers[&file] = fileAt(request);
}

} // namespace lispc
