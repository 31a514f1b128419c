#include "frontend/library/Prelude.h"

#include "frontend/expander/Session.h"
#include "frontend/library/Unit.h"
#include "frontend/reader/Header.h"
#include "frontend/source/Files.h"

namespace lispc {
namespace {

bool isInMainFile() { return Session::current().librariesBeingLoaded.empty(); }

/// Null if the language looks for none, or there is none.
const SourceFile *findPreludeBeside(const Dialect &dialect, std::string_view path) {
  const std::string beside = folderOf(path).append(dialect.preludeName);
  const bool exists = !dialect.preludeName.empty() && beside != path && isRegularFile(beside);
  return exists ? &loadSourceFile(beside) : nullptr;
}

/// The named prelude is in one language: that of the first file that can take it.
const SourceFile *findPrelude(const Dialect &dialect, std::string_view path) {
  Session &session = Session::current();
  const std::optional<std::string> &named = session.options.prelude;
  if (!named)
    return findPreludeBeside(dialect, path);
  if (named->empty() || (!isInMainFile() && dialect.preludeName.empty()))
    return nullptr;
  const SourceFile &file = loadSourceFile(*named);
  const bool isTaken = !session.preludeLanguage.empty() && session.preludeLanguage != dialect.name;
  if (isTaken || (!isInMainFile() && !readHeader(file).allows(dialect.name)))
    return findPreludeBeside(dialect, path);
  session.preludeLanguage = dialect.name;
  return &file;
}

} // namespace

bool isPreludeRequested() {
  return isInMainFile() && !Session::current().options.prelude.value_or("").empty();
}

Forms readPrelude(const Dialect &dialect, std::string_view path) {
  const SourceFile *file = findPrelude(dialect, path);
  return file != nullptr ? readFileIn(*file, dialect) : Forms();
}

} // namespace lispc
