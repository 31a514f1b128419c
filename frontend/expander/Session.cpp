#include "frontend/expander/Session.h"

#include "frontend/evaluator/Evaluator.h"

#include <algorithm>

namespace lispc {
namespace {

Session *currentSession = nullptr;

/// Done at the start of a session, so that a process with only one never pays for it.
void clearUpAfterEarlierSessions() {
  static bool isFirst = true;
  if (std::exchange(isFirst, false))
    return;
  forgetCompileTimeValues();
  core::restoreBuiltIns();
  dropUnusedSymbols();
}

} // namespace

Session::Session(FrontendOptions options)
    : options(std::move(options)), outer(std::exchange(currentSession, this)) {
  if (outer == nullptr)
    clearUpAfterEarlierSessions();
}

Session::~Session() { currentSession = outer; }

Session &Session::current() {
  return currentSession != nullptr
             ? *currentSession
             : *create<Session>(FrontendOptions{.searchPath = {""}, .isInCompiledProgram = true});
}

bool Session::mayBeData(SourceLocation location) const {
  const SourceLocation written = writtenLocation(location);
  return std::ranges::any_of(possibleData,
                             [&](SourceLocation range) { return range.holds(written); });
}

} // namespace lispc
