#include "codegen/ir/Pressure.h"

#include "codegen/ir/Walk.h"

namespace lispc::ir {
namespace {

class Counter {
public:
  size_t run(const Function &function) {
    visit(*function.body);
    for (const auto &[variable, life] : lives)
      addLife(life.first, life.second);
    int live = 0;
    int most = 0;
    for (const int change : changes)
      most = std::max(most, live += change);
    return most;
  }

private:
  size_t now() const { return changes.size() - 1; }

  void addLife(size_t start, size_t end) {
    ++changes[start];
    --changes[end];
  }

  void visit(Node &node) {
    std::vector<size_t> waiting;
    forEachChild(node, [&](Node *child) {
      visit(*child);
      if (node.is<Call, DirectCall, PrimitiveCall, Jump>() && !child->isAtom())
        waiting.push_back(now());
    });
    changes.push_back(0);
    for (const size_t start : waiting)
      addLife(start, now());
    if (const Variable *variable = node.variable(); variable != nullptr && !variable->isGlobal)
      lives.try_emplace(variable, now(), now()).first->second.second = now();
  }

  /// For each node in the order of evaluation, by how much it changes the number of live values.
  std::vector<int> changes;
  /// The first and the last node that mention each variable.
  std::unordered_map<const Variable *, std::pair<size_t, size_t>> lives;
};

} // namespace

size_t mostLiveValues(const Function &function) { return Counter().run(function); }

} // namespace lispc::ir
