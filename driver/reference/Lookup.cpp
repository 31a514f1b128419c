#include "driver/reference/Lookup.h"

#include "driver/reference/Reference.h"
#include "frontend/library/UnboundNames.h"
#include "frontend/library/Unit.h"
#include "runtime/io/Printer.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>

namespace lispc::reference {
namespace {

std::string textOf(const Comment &comment) {
  return llvm::join(comment.usages, "\n") + "\n  " + withoutMarkdown(comment.text) + "\n";
}

std::vector<std::string> namesOf(const CatalogueEntry &library) {
  std::vector<std::string> names = aliasesOf(library);
  names.insert(names.begin(), toText(library.name));
  return names;
}

std::string describeLibrary(const CatalogueEntry &library) {
  std::string text = llvm::join(namesOf(library), ", ") + "\n" +
                     withoutMarkdown(findOpeningComment(library.file->text)) + "\n";
  for (const Comment &comment : commentsFor(library))
    text += textOf(comment);
  return text;
}

/// Libraries may give one name different meanings. That of a program with no import comes first.
std::string describeName(Value name) {
  struct Meaning {
    const Binding *binding;
    std::string text;
    std::vector<std::string> libraries;
  };
  std::vector<Meaning> meanings;
  for (const CatalogueEntry &library : catalogue()) {
    if (std::ranges::count(library.exportedNames, name) == 0)
      continue;
    const Export &entry =
        *std::ranges::find(findBuiltInLibrary(library.name)->exports, name, &Export::name);
    auto meaning = std::ranges::find(meanings, entry.binding, &Meaning::binding);
    if (meaning == meanings.end())
      meaning = meanings.insert(
          entry.binding == systemEnvironment().findHere(name) ? meanings.begin() : meaning,
          {entry.binding, textOf(commentFor(name, *entry.binding))});
    std::ranges::copy(namesOf(library), std::back_inserter(meaning->libraries));
  }
  std::vector<std::string> texts;
  for (const Meaning &meaning : meanings)
    texts.push_back(meaning.text + "  In " + llvm::join(meaning.libraries, ", ") + ".\n");
  return llvm::join(texts, "\n");
}

} // namespace

std::string lookUp(const std::string &subject) {
  for (const CatalogueEntry &library : catalogue())
    if (std::ranges::count(namesOf(library), subject) > 0)
      return describeLibrary(library);
  const Value name = intern(subject);
  if (findExporter(name) != nullptr)
    return describeName(name);
  if (Binding *keyword = systemEnvironment().findHere(name);
      keyword != nullptr && !isPrivateName(name))
    return textOf(commentFor(name, *keyword));
  static constexpr DiagnosticKind unknown{"undocumented-name", "no built-in is called '{}'"};
  Diagnostic diagnostic({}, unknown, {subject});
  suggestNearestName(diagnostic, name, makeEnvironment(defaultDialect(), ScopeKind::TopLevel));
  diagnostic.raise();
}

std::string listLibraries() {
  constexpr size_t summaryColumn = 33;
  std::string text;
  for (const CatalogueEntry &library : catalogue()) {
    std::string name = toText(library.name);
    name.resize(std::max(summaryColumn, name.size() + 1), ' ');
    text += name + withoutMarkdown(summaryOf(library)) + "\n";
  }
  return text;
}

} // namespace lispc::reference
