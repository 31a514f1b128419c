#include "frontend/library/Inclusion.h"

#include "frontend/expander/Expander.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Catalogue.h"
#include "frontend/library/EmbeddedFiles.h"
#include "frontend/library/Library.h"
#include "frontend/reader/Reader.h"
#include "frontend/source/Files.h"

#include <algorithm>

namespace lispc {
namespace {

// The name of the target's processor stands between these two lists.
constexpr std::string_view firstFeatures[] = {
    "lispc",      "r7rs",         "exact-closed", "exact-complex", "ratios",
    "ieee-float", "full-unicode", "posix",        "unix",          "gnu-linux"};
constexpr std::string_view laterFeatures[] = {
    "lp64",          "little-endian", "regexp-non-greedy", "regexp-look-around", "regexp-backrefs",
    "regexp-unicode"};

bool hasFeature(const Form &name) {
  for (const Value feature : ListElements(featureList()))
    if (feature == baseSymbol(name.datum))
      return true;
  return false;
}

bool holds(const Use &use, const Form &requirement) {
  const NestingGuard guard(requirement.location);
  if (requirement.isIdentifier())
    return hasFeature(requirement);
  const Forms parts = use.list(requirement, 1);
  const std::string_view operation = symbolName(use.identifier(parts[0]).datum);
  const FormSpan operands = FormSpan(parts).subspan(1);
  const auto operandHolds = [&](const Form &operand) { return holds(use, operand); };
  if (operation == "and")
    return std::ranges::all_of(operands, operandHolds);
  if (operation == "or")
    return std::ranges::any_of(operands, operandHolds);
  if (operation == "not" && operands.size() == 1)
    return !holds(use, operands[0]);
  if (operation == "library" && operands.size() == 1)
    return libraryExists(operands[0]);
  use.reject(requirement);
}

const SourceFile &findIncludedFile(const Form &request) {
  const std::string name = toUtf8(request.datum);
  const SourceFile *includer = fileAt(request.location);
  const std::string folder = includer != nullptr ? folderOf(includer->path) : "";
  if (includer != nullptr && includer->isBuiltIn)
    for (const std::string &home : {folder, std::string(onDemandFolder)})
      if (const SourceFile *file = findBuiltInFile(home + name))
        return *file;
  Session &session = Session::current();
  std::string path = name.starts_with('/') ? name : folder + name;
  for (const std::string &other : session.options.searchPath)
    if (!isRegularFile(path) && isRegularFile(other + name))
      path = other + name;
  return loadSourceFile(path, request.location);
}

/// Raises an error if the file comes to include itself.
void noteInclusion(const SourceFile &file, SourceLocation request) {
  static constexpr DiagnosticKind circular{"include-cycle", "'{}' includes itself"};
  // Files are compared by their text, since different paths may lead to the same one.
  for (const SourceFile *outer = fileAt(request); outer != nullptr; outer = outer->includer)
    if (outer->text == file.text)
      raiseCompileError(request, circular, {file.path});
  file.includer = fileAt(request);
}

Form rewriteCondExpand(const Use &use) {
  return use.make({systemName("begin")}, selectByFeatures(use));
}

template <bool FoldsCase> Form rewriteInclude(const Use &use) {
  return use.make({systemName("begin")}, readIncludedFiles(use, FoldsCase));
}

Form rewriteFeatures(const Use &use) { return quoteForm({featureList(), use.form.location}); }

} // namespace

Forms selectByFeatures(const Use &use) {
  for (const Form &clause : use.operands) {
    const Form requirement = use.list(clause, 1)[0];
    const bool isElse = requirement.isIdentifier() && symbolName(requirement.datum) == "else";
    if (isElse || holds(use, requirement))
      return clause.rest().elements();
  }
  return {};
}

Forms readIncludedFiles(const Use &use, bool foldsCase) {
  Forms forms;
  for (const Form &name : use.operands) {
    if (!name.datum.is<String>())
      use.reject(name);
    const SourceFile &file = findIncludedFile(name);
    noteInclusion(file, name.location);
    std::ranges::copy(readProgram(file, {}, 0, Session::current().diagnostics, foldsCase),
                      std::back_inserter(forms));
  }
  return forms;
}

Value featureList() {
  ListBuilder list;
  for (const std::string_view feature : firstFeatures)
    list.append(intern(feature));
  list.append(intern(Session::current().options.target->feature));
  for (const std::string_view feature : laterFeatures)
    list.append(intern(feature));
  for (const int number : srfiNumbers())
    list.append(intern("srfi-" + std::to_string(number)));
  return list.finish();
}

SpecialForms inclusionForms() {
  constexpr size_t many = SpecialForm::many;
  static constexpr SpecialForm forms[] = {
      //> (cond-expand (requirement form ...) ...) Stands for the forms of the first clause whose
      //>   [features](../language.md#libraries) lispc has.
      {"cond-expand", "(cond-expand (requirement form ...) ...)", 0, many, nullptr, nullptr,
       rewriteCondExpand},
      //> (include "file" ...) Stands for the forms in the files.
      {"include", "(include \"file\" ...)", 1, many, nullptr, nullptr, rewriteInclude<false>},
      //> (include-ci "file" ...) As `include`, with names folded to lower case.
      {"include-ci", "(include-ci \"file\" ...)", 1, many, nullptr, nullptr, rewriteInclude<true>},
      {"%features", "(%features)", 0, 0, nullptr, nullptr, rewriteFeatures},
  };
  return forms;
}

} // namespace lispc
