#include "frontend/dialects/reflective/analyse/Analysis.h"

#include "frontend/dialects/reflective/analyse/DefinableNames.h"
#include "frontend/dialects/reflective/support/Context.h"

namespace lispc::reflective {
namespace {

bool holdsOperative(Value datum) {
  for (; datum.is<Pair>(); datum = cdr(datum))
    if (holdsOperative(car(datum)))
      return true;
  return isOperative(datum);
}

bool isModule(const Variable &variable) {
  const Node *value = originOf(variable).value;
  return value != nullptr && value->kind == NodeKind::Exports;
}

class Walk {
public:
  Walk(Tree &tree, Facts &facts) : tree(tree), facts(facts), definable(tree.language.nameMakers) {}

  Findings run() {
    for (Scope *module : tree.modules)
      visit(*module->body, false);
    visit(*tree.topLevel.body, false);
    provideForUncertainCalls();
    // The operator of these calls can be a macro only if the program passes a macro around as a
    // value, or if evaluated code defines one.
    for (const Node *call : uncertainCalls)
      if (losesOperative || isUnknown(*call->operands[0]))
        noteUse(*call, "the operator may turn out to be a macro");
    findPossibleData();
    findFileVariables();
    if (isOpen() && !Session::current().isOpenToHost())
      findDormantBuiltIns();
    for (const Node *use : unknownUses)
      if (!isOpen() || !definable.mayInclude(use->datum))
        findings.unknownNames.emplace_back(use->datum, use->location);
    return findings;
  }

private:
  bool isOpen() const { return tree.mode != Mode::Closed; }

  static bool isUnknown(const Node &node) {
    return node.kind == NodeKind::Reference && resolve(node.datum, node.place).candidates.empty();
  }

  void noteUse(const Node &node, std::string_view reason) {
    findings.evaluatorUses.push_back({node.location, copyToHeap(reason)});
    evaluatingUnits.insert(&node.place.scope->unit());
  }

  void noteLooseOperative(const Node &node, const std::string &subject) {
    losesOperative = true;
    noteUse(node, subject + " is used as a value");
  }

  void needFrames(Scope *innermost) {
    for (Scope *scope = innermost; scope != nullptr && !scope->hasFrame; scope = scope->parent) {
      scope->hasFrame = true;
      ++frameCount;
    }
  }

  /// Notes the names of the variables around a scope. A program can read them as the keys of a
  /// context's table, and then define them in another scope.
  void noteKeysAround(const Scope *scope) {
    for (; scope->role != ScopeRole::BuiltIns && exposedScopes.insert(scope).second;
         scope = scope->parent)
      for (const Variable *variable : scope->variables)
        definable.noteKey(variable->name);
  }

  /// Finds the calls whose operands a macro may take as data. An unknown operator cannot be a macro
  /// if nothing can define its name.
  void findPossibleData() {
    const auto takeIfMacro = [&](const Node *call) {
      const Node &callee = *call->operands[0];
      if (call->kind != NodeKind::Call ||
          (isUnknown(callee) && !definable.mayInclude(callee.datum)))
        return false;
      definable.noteData(cdr(call->datum));
      for (const Form &operand : Form(cdr(call->datum)).elements())
        findings.possibleData.push_back(operand.location);
      return true;
    };
    // The operands of one call may hold the name of another's operator, so this repeats until it
    // finds no more.
    for (HeapVector<const Node *> calls = uncertainCalls; std::erase_if(calls, takeIfMacro) > 0;)
      continue;
  }

  void findFileVariables() {
    for (const FileVariable &implied : tree.language.fileVariables) {
      const Value name = intern(implied.name);
      for (const Node *use : unknownUses)
        if (use->datum == name)
          facts.imply(use->place.scope->unit(), name);
      const bool isInData =
          definable.isWritten(name) ||
          (!implied.keyword.empty() && definable.isWritten(intern(implied.keyword)));
      for (const Scope *unit : evaluatingUnits)
        if (isOpen() && isInData && unit->find(name) == nullptr)
          facts.imply(*unit, name);
    }
  }

  void findDormantBuiltIns() {
    for (Variable *variable : tree.builtIns.variables) {
      const Value name = variable->name;
      if (variable->keyword != nullptr || definable.uses(symbolName(name)) ||
          definable.mayInclude(name))
        continue;
      const core::Expression *value =
          builtInVariable(tree.language.dialect, name).global->definition();
      variable->isDormant = value->kind == core::Kind::Lambda;
    }
  }

  void noteForEvaluatedCode(const Node &node) {
    if (node.kind == NodeKind::Context || node.kind == NodeKind::Site)
      noteKeysAround(node.place.scope);
    const bool isNamedCall =
        node.kind == NodeKind::Call && node.operands[0]->kind == NodeKind::Reference;
    if (node.kind == NodeKind::Constant || node.kind == NodeKind::Verbatim)
      definable.noteData(node.datum);
    else if (node.kind == NodeKind::Site)
      definable.noteData(cdr(node.datum));
    else if (node.kind == NodeKind::Reference || node.kind == NodeKind::Helper)
      definable.noteUse(node.datum);
    else if (isNamedCall)
      definable.noteUse(node.operands[0]->datum, node.operands.size() - 1);
  }

  void visit(const Node &node, bool isUsed) {
    if (isOpen())
      noteForEvaluatedCode(node);
    switch (node.kind) {
    case NodeKind::Constant:
      if (!tree.holders.empty() && holdsOperative(node.datum))
        noteLooseOperative(node, "a macro or special form");
      return;
    case NodeKind::Reference:
      return visitReference(node);
    case NodeKind::Definition:
      return visitDefinition(node, isUsed);
    case NodeKind::Assignment:
      visitName(node);
      break;
    case NodeKind::Sequence:
      return visitSequence(node, isUsed);
    case NodeKind::Lambda:
      return visit(*node.scope->body, true);
    case NodeKind::Macro:
      noteLooseOperative(node, "this macro");
      break;
    case NodeKind::Call:
    case NodeKind::Callback:
      visitCall(node);
      break;
    case NodeKind::Site:
    case NodeKind::Context:
      needFrames(node.place.scope);
      return noteUse(node, node.reason);
    default:
      break;
    }
    for (const Node *operand : node.operands)
      visit(*operand, true);
  }

  void visitSequence(const Node &sequence, bool isUsed) {
    for (Node *const &statement : sequence.operands) {
      Variable *defined = statement->variable;
      if (defined != nullptr && !defined->isBoundOnEntry && defined->bindingCount == 1 &&
          defined->value == statement->operands[0])
        defined->isBlockStatement = defined->block != nullptr && defined->block->root == &sequence;
      visit(*statement, isUsed && &statement == &sequence.operands.back());
    }
  }

  /// A parameter that is not in a frame never changes, so one test on entry shows that it is not a
  /// macro. If it is one, the evaluator runs the whole function, and needs a frame for the scope
  /// around it.
  void provideForUncertainCalls() {
    for (size_t before = SIZE_MAX; std::exchange(before, frameCount) != frameCount;) {
      for (const Node *call : uncertainCalls) {
        Variable *parameter =
            call->kind == NodeKind::Call ? fixedParameter(*call->operands[0]) : nullptr;
        if (parameter != nullptr)
          parameter->isCalled = !parameter->scope->hasFrame;
        const bool isCheckedOnEntry = parameter != nullptr && parameter->isCalled;
        needFrames(isCheckedOnEntry ? parameter->scope->parent : call->place.scope);
      }
    }
  }

  void visitCall(const Node &call) {
    if (isOpen() && mayBeOperative(*call.operands[0]))
      uncertainCalls.push_back(&call);
  }

  Meaning visitName(const Node &node) {
    const Meaning meaning = resolveUse(node.datum, node.place);
    if (meaning.candidates.empty())
      unknownUses.push_back(&node);
    // Each candidate that may be unbound here must be checked. The exception is a read of a plain
    // `define`, which the default language checks already.
    for (Variable *variable : meaning.candidates) {
      const bool mayBeRead = variable->isStatement() && node.kind == NodeKind::Reference;
      if (variable != meaning.candidates.back() || !(meaning.isCertain || mayBeRead))
        variable->isChecked = true;
    }
    return meaning;
  }

  void visitReference(const Node &reference) {
    for (const Variable *variable : visitName(reference).candidates) {
      if (isModule(*variable))
        facts.unstableNames.insert(originOf(*variable).name);
      else if (isForCompilerOnly(*variable))
        noteLooseOperative(reference, "'" + std::string(symbolName(reference.datum)) + "'");
    }
  }

  void visitDefinition(const Node &definition, bool isUsed) {
    const Node &value = *definition.operands[0];
    if (value.kind == NodeKind::Exports && (isOpen() || !definition.variable->isConstant()))
      facts.unstableNames.insert(definition.datum);
    if (isUsed || !isForCompilerOnly(*definition.variable))
      visit(value, true);
    else if (isOpen() && value.kind == NodeKind::Macro)
      visit(*value.operands[0], true);
  }

  Tree &tree;
  Facts &facts;
  Findings findings;
  DefinableNames definable;
  HeapVector<const Node *> uncertainCalls;
  HeapVector<const Node *> unknownUses;
  /// The files that have a place where code is evaluated.
  HeapSet<const Scope *> evaluatingUnits;
  HeapSet<const Scope *> exposedScopes;
  size_t frameCount = 0;
  bool losesOperative = false;
};

} // namespace

Findings analyse(Tree &tree, Facts &facts) {
  Findings findings = Walk(tree, facts).run();
  if (findings.evaluatorUses.empty() && !Session::current().isOpenToHost())
    return findings;
  tree.mode = Mode::Open;
  facts.mutatesPairs |= !tree.language.pairMutators.empty();
  tree.builtIns.hasFrame = true;
  tree.topLevel.hasFrame = true;
  for (Scope *module : tree.modules)
    module->hasFrame = true;
  return Walk(tree, facts).run();
}

} // namespace lispc::reflective
