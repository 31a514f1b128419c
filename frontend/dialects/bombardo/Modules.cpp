// A module is a scope of the program that requires it, so its functions are called directly and its
// macros are expanded ahead. The table of its exports is made only if the program needs it.
#include "frontend/dialects/bombardo/Modules.h"

#include "frontend/Unit.h"
#include "frontend/dialects/bombardo/Bombardo.h"
#include "frontend/source/Files.h"

#include <algorithm>
#include <climits>
#include <cstdlib>

namespace lispc::bombardo {
namespace {

using namespace reflective;

constexpr std::string_view extension = ".brd";

std::string findModuleFile(const Form &request) {
  const SourceFile *importer = fileAt(request.location);
  const std::string name = toUtf8(request.datum);
  const std::string home = importer != nullptr ? folderOf(importer->path) : "";
  std::vector<std::string> folders{home, home + "modules/"};
  for (const std::string &folder : Session::current().options.searchPath)
    if (folder != home)
      folders.push_back(folder);
  if (name.starts_with('/'))
    folders = {""};
  static constexpr DiagnosticKind missing{"missing-module", "cannot find the module '{}'"};
  Diagnostic diagnostic(request.location, missing, {name});
  for (const std::string &folder : folders) {
    for (const std::string &path : {(folder + name).append(extension), folder + name}) {
      if (isRegularFile(path))
        return path;
      diagnostic.note({}, "tried " + path);
    }
  }
  diagnostic.raise();
}

/// The same for every path to one file.
Value identityOf(const std::string &path) {
  char canonical[PATH_MAX];
  return intern(realpath(path.c_str(), canonical) != nullptr ? canonical : path.c_str());
}

/// The file's name without its folder and extension.
Value defaultNameOf(const std::string &path) {
  const std::string name = path.substr(folderOf(path).size());
  return intern(name.substr(0, name.rfind('.')));
}

Scope &parseModule(Parser &parser, const Form &request, bool maySplice) {
  const std::string path = findModuleFile(request);
  const Value identity = identityOf(path);
  static constexpr DiagnosticKind circular{"module-cycle", "the module '{}' requires itself"};
  if (std::ranges::count(parser.pendingModules, identity) > 0)
    raiseCompileError(request.location, circular, {path});
  for (const auto &[other, module] : parser.tree.modules) {
    if (other != identity)
      continue;
    // This `require` might run before the one that holds the module's statements.
    if (module->isSpliced && !maySplice)
      parser.lessons.unstableNames.insert(identity);
    return *module;
  }
  auto *module = create<Scope>(ScopeRole::Module, &parser.tree.builtIns);
  module->isSpliced = maySplice && !parser.lessons.unstableNames.contains(identity);
  module->runner = freshName(toUtf8(request.datum));
  const SourceFile &file = loadSourceFile(path, request.location);
  parser.pendingModules.push_back(identity);
  parser.parseUnit(*module, readFile(file, &bombardoDialect).forms);
  parser.pendingModules.pop_back();
  parser.tree.modules.emplace_back(identity, module);
  return *module;
}

/// The value of a name once the module has run.
Node *referInto(Parser &parser, Scope &module, const Form &name) {
  Node *reference = parser.make(NodeKind::Reference, name.location, name.datum);
  reference->place.scope = &module;
  return reference;
}

class Requirement {
public:
  Requirement(Parser &parser, const KeywordUse &use)
      : parser(parser), use(use), location(use.form.location),
        module(parseModule(parser, use.operands[0], maySplice())),
        steps(parser.make(NodeKind::Sequence, location)) {
    steps->needsCompiler = true;
    steps->operands.push_back(parser.make(NodeKind::Require, location));
    steps->operands.back()->scope = &module;
  }

  void bindAs(const Form &name) {
    if (hasOwnValue())
      return define(name, ownValue());
    const bool needsTable =
        parser.lessons.unstableNames.contains(name.datum) || parser.tree.mode == Mode::Evaluated;
    Node *table = parser.make(needsTable ? NodeKind::Helper : NodeKind::Exports, location,
                              intern("%table-of"));
    table->scope = &module;
    for (const Value exported : module.exports) {
      table->operands.push_back(parser.makeLiteral(exported));
      table->operands.push_back(referInto(parser, module, {exported, location}));
    }
    define(name, table);
  }

  void import(const Form &name) {
    if (hasOwnValue())
      return define(name, parser.makeHelper("%field", name.location,
                                            {ownValue(), parser.makeLiteral(name.datum)}));
    static constexpr DiagnosticKind absent{"not-exported-by-module", "{} does not export '{}'"};
    if (std::ranges::count(module.exports, name.datum) == 0)
      raiseCompileError(name.location, absent, {use.operands[0].datum, name.datum});
    define(name, referInto(parser, module, name));
  }

  void importAll() {
    if (!hasOwnValue()) {
      for (const Value name : module.exports)
        import({name, location});
      return;
    }
    Node *context = parser.makeContext(use, "takes its names from the variable 'module'");
    steps->operands.push_back(parser.makeHelper("%import-all", location, {context, ownValue()}));
  }

  Node *finish() {
    steps->operands.push_back(parser.makeLiteral(emptyList));
    return steps;
  }

private:
  bool maySplice() const {
    return use.isStatement && parser.isInSplicedCode() && parser.tree.mode != Mode::Evaluated;
  }

  bool hasOwnValue() const { return module.find(intern("module")) != nullptr; }
  Node *ownValue() { return referInto(parser, module, {intern("module"), location}); }

  void define(const Form &name, Node *value) {
    // A second import of the same name leaves it constant.
    const Variable *earlier = parser.here().scope->find(name.datum);
    const bool isRepeated =
        earlier != nullptr && earlier->isUnconditional() &&
        earlier->value->kind == NodeKind::Reference && earlier->value->place.scope == &module &&
        earlier->value->datum == value->datum && parser.assumeUnchanged(*value) &&
        parser.assumeUnchanged(*parser.parse(name));
    if (!isRepeated)
      steps->operands.push_back(parser.makeDefinition(name, value, use.isStatement));
  }

  Parser &parser;
  const KeywordUse &use;
  SourceLocation location;
  Scope &module;
  Node *steps;
};

/// Modules are found and bound by the compiler, which is gone when a running program evaluates.
Node *refuseIfEvaluated(Parser &parser, const KeywordUse &use) {
  if (parser.tree.partPositions == nullptr)
    return nullptr;
  return parser.makeHelper("%needs-compiler", use.form.location,
                           {parser.makeLiteral(intern(use.keyword.name))});
}

bool areNames(FormSpan forms) { return std::ranges::all_of(forms, &Form::isIdentifier); }

} // namespace

Node *parseRequire(Parser &parser, const KeywordUse &use) {
  if (Node *refusal = refuseIfEvaluated(parser, use))
    return refusal;
  const size_t count = use.operands.size();
  const auto hasWord = [&](std::string_view word) { return use.operands[1].isSymbol(word); };
  const bool hasValidTail = count == 1 || (hasWord("as") && count == 3) || hasWord("import") ||
                            (hasWord("importAll") && count == 2);
  if (!use.operands[0].datum.is<String>() || !areNames(use.operandsFrom(1)) || !hasValidTail)
    return nullptr;
  Requirement requirement(parser, use);
  if (count == 1) {
    requirement.bindAs({defaultNameOf(toUtf8(use.operands[0].datum)), use.form.location});
  } else if (hasWord("as")) {
    requirement.bindAs(use.operands[2]);
  } else if (hasWord("importAll")) {
    requirement.importAll();
  } else {
    for (const Form &name : use.operandsFrom(2))
      requirement.import(name);
  }
  return requirement.finish();
}

Node *parseExport(Parser &parser, const KeywordUse &use) {
  if (Node *refusal = refuseIfEvaluated(parser, use))
    return refusal;
  if (!areNames(use.operands))
    return nullptr;
  Names &exports = parser.here().scope->exports;
  for (const Form &name : use.operands)
    if (std::ranges::count(exports, name.datum) == 0)
      exports.push_back(name.datum);
  Node *nothing = parser.makeLiteral(emptyList);
  nothing->needsCompiler = true;
  return nothing;
}

std::optional<DottedName> splitDottedName(const Form &name) {
  if (!name.isIdentifier())
    return std::nullopt;
  const std::string_view text = symbolName(name.datum);
  const size_t dot = text.rfind('.');
  if (dot == std::string_view::npos || text.starts_with('.') || text.ends_with('.') ||
      text.find("..") != std::string_view::npos)
    return std::nullopt;
  return DottedName{{intern(text.substr(0, dot)), name.location}, intern(text.substr(dot + 1))};
}

Node *parseDottedName(Parser &parser, const Form &name) {
  const std::optional<DottedName> dotted = splitDottedName(name);
  if (!dotted)
    return nullptr;
  Node *table = parser.parse(dotted->table);
  Names reliesOn;
  const Variable *holder = parser.assumeSyntax(*table, reliesOn);
  if (holder != nullptr && holder->value != nullptr && holder->value->kind == NodeKind::Exports) {
    Scope &module = *holder->value->scope;
    Node *member = referInto(parser, module, {dotted->key, name.location});
    // The table would hold the value from when it was made.
    if (std::ranges::count(module.exports, dotted->key) > 0 && parser.assumeUnchanged(*member))
      return member;
  }
  return parser.makeHelper("%field", name.location, {table, parser.makeLiteral(dotted->key)});
}

} // namespace lispc::bombardo
