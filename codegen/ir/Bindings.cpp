#include "codegen/ir/Bindings.h"

#include "runtime/core/Objects.h"

namespace lispc::ir {

Nodes makeBindings(const Variables &variables, const Nodes &values) {
  size_t lastComputed = 0;
  for (size_t index = 0; index < variables.size(); ++index)
    if (!values[index]->isAtom())
      lastComputed = index;
  Nodes bindings;
  Nodes postponed;
  for (size_t index = 0; index < variables.size(); ++index) {
    Variable *variable = variables[index];
    Node *value = values[index];
    const bool mustWait = variable->isAssigned && index < lastComputed;
    if (mustWait && !value->isAtom()) {
      bindings.push_back(makeBind(makeVariable(symbolName(variable->name), value->type), value));
      value = makeReference(bindings.back()->variable());
    }
    (mustWait ? postponed : bindings).push_back(makeBind(variable, value));
  }
  bindings.insert(bindings.end(), postponed.begin(), postponed.end());
  return bindings;
}

} // namespace lispc::ir
