#include "frontend/expander/Session.h"
#include "frontend/library/Library.h"

#include <gtest/gtest.h>

#include <set>

namespace lispc {
namespace {

TEST(LibraryExports, EveryPublicNameCanBeImported) {
  Session session{{}};
  // A program that imports has these two without asking.
  std::set<std::string_view> importable{"import", "define-library"};
  for (const Value library : builtInLibraryNames())
    for (const Export &entry : findLibrary(library).exports)
      importable.insert(symbolName(entry.name));
  EXPECT_FALSE(session.diagnostics.hasErrors());
  systemEnvironment().forEachBinding([&](Value identifier, Binding & /*binding*/) {
    const std::string_view name = symbolName(identifier);
    EXPECT_TRUE(name.starts_with('%') || importable.contains(name)) << name;
  });
}

} // namespace
} // namespace lispc
