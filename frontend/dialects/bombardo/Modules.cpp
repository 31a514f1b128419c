// A module is a scope of the program that requires it, so its functions are called directly and its
// macros are expanded ahead. The table of its exports is made only if the program needs it.
//
// A file that uses its table `module` may put more there than it exports, so importers get that
// very table. What they import by name is still bound directly if the file exports it.
#include "frontend/dialects/bombardo/Modules.h"

#include "frontend/dialects/bombardo/ModuleFiles.h"
#include "frontend/source/Files.h"

#include <algorithm>

namespace lispc::bombardo {
namespace {

using namespace reflective;

/// The file's name without its folder and extension.
Value defaultNameOf(const std::string &path) {
  const std::string name = path.substr(folderOf(path).size());
  return intern(name.substr(0, name.rfind('.')));
}

/// The value of a name once the module has run.
Node *referInto(Parser &parser, Scope &module, const Form &name) {
  Node *reference = parser.make(NodeKind::Reference, name.location, name.datum);
  reference->place.scope = &module;
  return reference;
}

/// The file's variable `module`, or null if the file does not use it.
const Variable *tableVariableOf(const Scope &unit) { return unit.find(intern("module")); }

/// Whether the file defines `module` itself.
bool definesModule(const Scope &unit) {
  const Variable *variable = tableVariableOf(unit);
  return variable != nullptr && variable->bindingCount > (variable->isImplied ? 1 : 0);
}

Node *storeExport(Parser &parser, Node *table, Node *reference) {
  return parser.makeHelper("%export!", reference->location,
                           {table, parser.makeLiteral(reference->datum), reference});
}

/// A name may be exported before it is defined, or be assigned afterwards.
void storeExportsAtEnd(Parser &parser, Scope &module, SourceLocation location) {
  if (tableVariableOf(module) == nullptr)
    return;
  for (const Value name : module.exports) {
    // If the file defines `module` itself, importers get that value, so a name that it exports but
    // never defines is skipped.
    if (definesModule(module) && module.find(name) == nullptr)
      continue;
    module.body->operands.push_back(
        storeExport(parser, referInto(parser, module, {intern("module"), location}),
                    referInto(parser, module, {name, location})));
  }
}

Scope &parseModule(Parser &parser, const Form &request, bool maySplice) {
  const SourceFile &file = loadModuleFile(request);
  const Value identity = identityOf(file);
  if (std::ranges::count(parser.pendingModules, identity) > 0)
    refuseModuleCycle(file, request.location);
  HeapVector<Scope *> &modules = parser.tree.modules;
  if (const auto known = std::ranges::find(modules, identity, &Scope::identity);
      known != modules.end()) {
    // The module's statements were put in line at an earlier `require`, but this one might run
    // first. The next attempt makes the module a procedure.
    if ((*known)->isSpliced && !maySplice)
      parser.facts.unstableNames.insert(identity);
    return **known;
  }
  auto *module = create<Scope>(ScopeRole::Module, &parser.tree.builtIns);
  module->identity = identity;
  module->isSpliced = maySplice && !parser.facts.unstableNames.contains(identity);
  module->runner = freshName(toUtf8(request.datum));
  const Forms forms = readModule(file, request.location);
  parser.pendingModules.push_back(identity);
  parser.parseUnit(*module, forms);
  parser.pendingModules.pop_back();
  storeExportsAtEnd(parser, *module, request.location);
  modules.push_back(module);
  return *module;
}

/// Null after an error, which waits so that the rest of the program is parsed too.
Scope *tryModule(Parser &parser, const KeywordUse &use) {
  const bool isEvaluated = parser.tree.mode == Mode::Evaluated;
  try {
    return &parseModule(parser, use.operands[0],
                        use.isStatement && parser.isInSplicedCode() && !isEvaluated);
  } catch (const CompileError &error) {
    if (isEvaluated || error.diagnostic.cause == Cause::ExpansionLimit)
      throw;
    parser.tree.tentativeErrors.push_back(error.diagnostic);
    return nullptr;
  }
}

class Requirement {
public:
  Requirement(Parser &parser, const KeywordUse &use, Scope &module)
      : parser(parser), use(use), location(use.form.location), module(module),
        steps(parser.make(NodeKind::Sequence, location)) {
    steps->needsCompiler = true;
    steps->operands.push_back(parser.make(NodeKind::Require, location));
    steps->operands.back()->scope = &module;
  }

  void bindAs(const Form &name) {
    if (hasVariable())
      return define(name, ownValue());
    const bool needsTable =
        parser.facts.unstableNames.contains(name.datum) || parser.tree.mode == Mode::Evaluated;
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
    static constexpr DiagnosticKind absent{"not-exported-by-module", "{} does not export '{}'"};
    if (!hasOwnValue() && std::ranges::count(module.exports, name.datum) > 0)
      return define(name, referInto(parser, module, name));
    if (!hasVariable()) {
      // The error waits, because the analysis may yet find that the file stores this name in its
      // table.
      parser.tree.tentativeErrors.push_back(
          {name.location, absent, {use.operands[0].datum, name.datum}});
      return;
    }
    define(name, parser.makeHelper(hasOwnValue() ? "%field" : "%exported", name.location,
                                   {ownValue(), parser.makeLiteral(name.datum)}));
  }

  void importAll() {
    const Names known = hasOwnValue() ? Names() : module.exports;
    for (const Value name : known)
      import({name, location});
    if (!hasVariable())
      return;
    Nodes operands{parser.makeContext(use, "takes its names from the variable 'module'"),
                   ownValue()};
    for (const Value name : known)
      operands.push_back(parser.makeLiteral(name));
    steps->operands.push_back(parser.makeHelper("%import-all", location, std::move(operands)));
  }

  Node *finish() {
    steps->operands.push_back(parser.makeLiteral(emptyList));
    return steps;
  }

private:
  bool hasVariable() const { return tableVariableOf(module) != nullptr; }
  bool hasOwnValue() const { return definesModule(module); }
  Node *ownValue() { return referInto(parser, module, {intern("module"), location}); }

  void define(const Form &name, Node *value) {
    // Importing the same name again defines nothing, so that the name stays a constant.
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

/// The code that an `export` runs. Null if it need run none, because the compiler's list of the
/// file's exports is enough.
Node *exportAtOnce(Parser &parser, const KeywordUse &use, const Form &name) {
  const Scope &scope = *parser.here().scope;
  if (parser.tree.isEntry() && scope.role == ScopeRole::TopLevel)
    return parser.makeHelper(
        "%export-if-defined!", name.location,
        {parser.makeContext(use, "looks for a variable"), parser.makeLiteral(name.datum)});
  const bool isFileLevel =
      scope.role != ScopeRole::Function && parser.tree.partPositions == nullptr;
  if (isFileLevel && (tableVariableOf(scope) == nullptr || scope.find(name.datum) == nullptr))
    return nullptr;
  return storeExport(parser, parser.parse({intern("module"), name.location}),
                     parser.make(NodeKind::Reference, name.location, name.datum));
}

/// Notes the key of a dotted name as a use, if the table is that of a module which exports it.
void mentionIfExported(Parser &parser, const Node &table, const Form &key) {
  const Variable *holder =
      table.kind == NodeKind::Reference ? constantAt(table.datum, table.place) : nullptr;
  const Node *value = holder != nullptr ? holder->value : nullptr;
  if (value == nullptr)
    return;
  Scope *module = value->datum == intern("module") ? value->place.scope : value->scope;
  if (module != nullptr && std::ranges::count(module->exports, key.datum) > 0)
    parser.mention(key, {module, table.place.moment});
}

bool areNames(FormSpan forms) { return std::ranges::all_of(forms, &Form::isIdentifier); }

} // namespace

Node *parseRequire(Parser &parser, const KeywordUse &use) {
  // Modules are found and bound by the compiler, which is gone when a running program evaluates.
  if (parser.tree.partPositions != nullptr)
    return parser.makeHelper("%needs-compiler", use.form.location,
                             {parser.makeLiteral(intern(use.keyword.name))});
  const size_t count = use.operands.size();
  const auto hasWord = [&](std::string_view word) { return use.operands[1].isSymbol(word); };
  const bool hasValidTail = count == 1 || (hasWord("as") && count == 3) || hasWord("import") ||
                            (hasWord("importAll") && count == 2);
  if (!use.operands[0].datum.is<String>() || !areNames(use.operandsFrom(1)) || !hasValidTail)
    return nullptr;
  Scope *module = tryModule(parser, use);
  if (module == nullptr)
    return parser.makeLiteral(emptyList);
  Requirement requirement(parser, use, *module);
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
  if (!areNames(use.operands))
    return nullptr;
  Scope &scope = *parser.here().scope;
  Node *steps = parser.make(NodeKind::Sequence, use.form.location);
  steps->needsCompiler = true;
  for (const Form &name : use.operands) {
    if (std::ranges::count(scope.exports, name.datum) == 0)
      scope.exports.push_back(name.datum);
    parser.mention(name, parser.here());
    if (Node *store = exportAtOnce(parser, use, name))
      steps->operands.push_back(store);
  }
  steps->operands.push_back(parser.makeLiteral(emptyList));
  return steps;
}

std::optional<DottedName> splitDottedName(const Form &name) {
  if (!name.isIdentifier())
    return std::nullopt;
  const std::string_view text = symbolName(name.datum);
  const size_t dot = text.rfind('.');
  if (dot == std::string_view::npos || text.starts_with('.') || text.ends_with('.') ||
      text.find("..") != std::string_view::npos)
    return std::nullopt;
  DottedName parts{{intern(text.substr(0, dot)), name.location},
                   {intern(text.substr(dot + 1)), name.location}};
  if (textAt(name.location) == text) {
    parts.table.location.length = dot;
    parts.key.location.offset += dot + 1;
    parts.key.location.length -= dot + 1;
  }
  return parts;
}

Node *parseDottedName(Parser &parser, const Form &name) {
  const std::optional<DottedName> dotted = splitDottedName(name);
  if (!dotted)
    return nullptr;
  Node *table = parser.parse(dotted->table);
  mentionIfExported(parser, *table, dotted->key);
  Names reliesOn;
  const Variable *holder = parser.assumeSyntax(*table, reliesOn);
  if (holder != nullptr && holder->value != nullptr && holder->value->kind == NodeKind::Exports) {
    Scope &module = *holder->value->scope;
    Node *member = referInto(parser, module, {dotted->key.datum, name.location});
    // The variable can stand for the table's entry only if it never changes, since the table holds
    // the value that was exported.
    if (std::ranges::count(module.exports, dotted->key.datum) > 0 &&
        parser.assumeUnchanged(*member))
      return member;
  }
  return parser.makeHelper("%field", name.location, {table, parser.makeLiteral(dotted->key.datum)});
}

} // namespace lispc::bombardo
