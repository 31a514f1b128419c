#include "frontend/expander/Session.h"
#include "frontend/library/Catalogue.h"
#include "frontend/library/Library.h"

#include <gtest/gtest.h>

#include <set>

namespace lispc {
namespace {

TEST(LibraryExports, EveryPublicNameCanBeImported) {
  Session session{{}};
  // A program that imports has these two without asking.
  std::set<std::string_view> importable{"import", "define-library"};
  for (const CatalogueEntry &library : catalogue())
    for (const Export &entry : findLibrary(library.name).exports)
      importable.insert(symbolName(entry.name));
  EXPECT_FALSE(session.diagnostics.hasErrors());
  systemEnvironment().forEachBinding([&](Value identifier, Binding & /*binding*/) {
    const std::string_view name = symbolName(identifier);
    EXPECT_TRUE(name.starts_with('%') || importable.contains(name)) << name;
  });
}

} // namespace
} // namespace lispc
