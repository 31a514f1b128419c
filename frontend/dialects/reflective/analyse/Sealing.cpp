#include "frontend/dialects/reflective/analyse/Sealing.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

/// What one function does, apart from its callees.
struct Summary {
  /// It calls only known functions, and lets no closure of its own outlive it.
  bool isContained = true;
  HeapSet<Value> names;
  HeapSet<const Scope *> callees;
};

bool isInnerFunction(const Variable &variable) {
  return !variable.scope->hasFrame && variable.isConstant() && variable.value != nullptr &&
         variable.value->kind == NodeKind::Lambda;
}

class Summarizer {
public:
  explicit Summarizer(const Language &language) : language(language) {}

  void visit(const Node &node, bool isUsed) {
    summary.names.insert(node.reliesOn.begin(), node.reliesOn.end());
    std::span<Node *const> operands = node.operands;
    if (node.kind == NodeKind::Call) {
      visitCallee(*operands.front());
      operands = operands.subspan(1);
    } else if (node.kind == NodeKind::Definition && !isUsed && isInnerFunction(*node.variable)) {
      return visitInnerFunction(*operands.front());
    } else if (node.kind == NodeKind::Reference) {
      const Meaning meaning = resolve(node.datum, node.place);
      const auto isInner = [](const Variable *variable) { return isInnerFunction(*variable); };
      summary.isContained &= std::ranges::none_of(meaning.candidates, isInner);
      if (directFunction(node) != nullptr)
        summary.names.insert(node.datum);
    } else if (node.kind == NodeKind::Lambda || node.kind == NodeKind::Require ||
               (node.kind == NodeKind::Helper && mayRebind(node.datum))) {
      summary.isContained = false;
    }
    for (Node *const &operand : operands)
      visit(*operand, node.kind != NodeKind::Sequence || (isUsed && &operand == &operands.back()));
  }

  Summary summary;

private:
  void visitInnerFunction(const Node &lambda) {
    summary.names.insert(lambda.reliesOn.begin(), lambda.reliesOn.end());
    if (lambda.kind == NodeKind::Lambda)
      visit(*lambda.scope->body, true);
  }

  void visitCallee(const Node &callee) {
    if (callee.kind == NodeKind::Lambda)
      return visitInnerFunction(callee);
    const Variable *function = directFunction(callee);
    if (function == nullptr) {
      const bool isNamed = callee.kind == NodeKind::Reference;
      const Variable *inner = isNamed ? constantAt(callee.datum, callee.place) : nullptr;
      summary.isContained &= inner != nullptr && isInnerFunction(*inner);
      return;
    }
    visit(callee, true);
    if (!function->isBuiltIn())
      summary.callees.insert(function->value->scope);
    else
      summary.isContained &= !mayRebind(function->name);
  }

  bool mayRebind(Value builtIn) const {
    const std::string_view name = symbolName(builtIn);
    return std::ranges::count(language.higherOrderBuiltIns, name, &HigherOrderBuiltIn::name) > 0 ||
           std::ranges::count(language.contextMutators, name) > 0;
  }

  const Language &language;
};

using Summaries = HeapMap<const Scope *, Summary>;

/// Nothing unless the function and all that it reaches are contained.
std::optional<Names> namesReachedFrom(const Scope *start, const Summaries &summaries) {
  HeapSet<Value> names;
  HeapSet<const Scope *> seen{start};
  for (HeapVector<const Scope *> pending{start}; !pending.empty();) {
    const auto found = summaries.find(pending.back());
    pending.pop_back();
    if (found == summaries.end() || !found->second.isContained)
      return std::nullopt;
    names.insert(found->second.names.begin(), found->second.names.end());
    for (const Scope *callee : found->second.callees)
      if (seen.insert(callee).second)
        pending.push_back(callee);
  }
  return Names(names.begin(), names.end());
}

} // namespace

SealedFunctions findSealedFunctions(const Tree &tree) {
  if (tree.mode != Mode::Open)
    return {};
  HeapVector<const Variable *> functions;
  const auto collect = [&](const Scope &unit) {
    for (const Variable *variable : unit.variables)
      if (isHoisted(*variable) && !variable->value->scope->hasFrame &&
          !variable->value->scope->hasRest)
        functions.push_back(variable);
  };
  collect(tree.topLevel);
  for (const Scope *module : tree.modules)
    collect(*module);
  Summaries summaries;
  for (const Variable *function : functions) {
    Summarizer summarizer(tree.language);
    summarizer.visit(*function->value->scope->body, true);
    summaries.emplace(function->value->scope, std::move(summarizer.summary));
  }
  SealedFunctions sealed;
  for (const Variable *function : functions)
    if (std::optional<Names> names = namesReachedFrom(function->value->scope, summaries))
      sealed.emplace(function->value->scope,
                     SealedFunction{freshName(symbolName(function->name)), std::move(*names)});
  return sealed;
}

} // namespace lispc::reflective
