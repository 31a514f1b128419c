#include "codegen/ir/OuterUses.h"

#include "codegen/ir/Walk.h"

namespace lispc::ir {

struct OuterUses::Search {
  void use(OuterUse used) {
    if (seen.insert(used).second)
      found.push_back(used);
  }

  void bindParameters(const Function &function) {
    seen.insert(function.parameters.begin(), function.parameters.end());
  }

  /// What is bound inside, and what has been found.
  std::unordered_set<OuterUse> seen;
  HeapVector<OuterUse> found;
};

const HeapVector<OuterUse> &OuterUses::of(const Function &function) {
  if (const auto answer = answers.find(&function); answer != answers.end())
    return answer->second;
  Search search;
  search.bindParameters(function);
  visit(*function.body, search);
  return answers[&function] = std::move(search.found);
}

void OuterUses::visit(Node &node, Search &search) {
  if (node.is<Bind>())
    search.seen.insert(node.variable());
  else if (node.variable() != nullptr && !node.variable()->isGlobal)
    search.use(node.variable());
  if (node.is<DirectCall>())
    search.use(node.target());
  if (const auto *procedure = node.getIf<Procedure>())
    for (const Function *clause : procedure->clauses)
      search.use(clause);
  if (const auto *fix = node.getIf<Fix>()) {
    search.seen.insert(fix->functions.begin(), fix->functions.end());
    for (const Node *binding : fix->bindings)
      search.seen.insert(binding->variable());
    for (const Function *inner : fix->functions)
      for (const OuterUse &use : of(*inner))
        search.use(use);
  } else {
    for (const Function *label : node.definedFunctions())
      search.bindParameters(*label);
    for (const Function *label : node.definedFunctions())
      visit(*label->body, search);
  }
  forEachOperand(node, [&](Node *operand) { visit(*operand, search); });
}

} // namespace lispc::ir
