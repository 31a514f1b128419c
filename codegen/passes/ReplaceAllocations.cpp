// An object that is only ever read and written through the variable that it was bound to need not
// exist. Inlining makes many of these: rest lists, and records that a helper builds and its caller
// takes apart.
#include "codegen/ir/Bindings.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

#include <optional>

namespace lispc::ir {
namespace {

/// Keeps a large vector from becoming as many variables. 64 replaced nothing more in the sample.
constexpr size_t mostFields = 16;

/// What an allocation puts in its fields.
const Nodes &contentsOf(const Node &allocation) { return allocation.as<PrimitiveCall>().arguments; }

bool isAllocation(const Node &node) {
  return (node.calls(known().cons) || node.calls(known().vector) ||
          node.calls(known().makeRecord)) &&
         contentsOf(node).size() <= mostFields;
}

bool isWrite(const Node &access) { return access.primitive()->effect == Effect::Writes; }

std::optional<size_t> constantIndex(const Node &access, size_t first, size_t count) {
  const auto *index = access.argument(1)->getIf<Constant>();
  if (index == nullptr || !isFixnum(index->value) || toIndex(index->value) >= count - first)
    return std::nullopt;
  return first + toIndex(index->value);
}

/// Which operand of the allocation an access to its result reads or writes.
std::optional<size_t> fieldOf(const Node &access, const Node &allocation) {
  const size_t count = contentsOf(allocation).size();
  if (allocation.calls(known().cons)) {
    if (access.calls(known().car) || access.calls(known().setCar))
      return 0;
    if (access.calls(known().cdr) || access.calls(known().setCdr))
      return 1;
  } else if (allocation.calls(known().vector)) {
    if (access.calls(known().vectorRef) || access.calls(known().vectorSet))
      return constantIndex(access, 0, count);
  } else if (access.calls(known().recordRef) || access.calls(known().recordSet)) {
    return constantIndex(access, 1, count);
  } else if (access.calls(known().isRecordOf)) {
    return 0;
  }
  return std::nullopt;
}

struct Candidate {
  Node *binding;
  Nodes accesses;
  /// The statements that replace the binding.
  Nodes fields;

  const Node &allocation() const { return *binding->as<Bind>().value; }
};

void replaceAccess(Node &access, Variable *field) {
  if (access.calls(known().isRecordOf)) {
    access = *makePrimitiveCall(known().isEq, {makeReference(field), access.argument(1)});
  } else if (isWrite(access)) {
    field->isAssigned = true;
    access = *makeAssign(field, access.as<PrimitiveCall>().arguments.back());
  } else {
    access = *makeReference(field);
  }
}

void replace(Candidate &candidate) {
  const Variable &whole = *candidate.binding->variable();
  const std::string name = std::string(symbolName(whole.name)) + "-field";
  const Node &allocation = candidate.allocation();
  Variables fields;
  while (fields.size() < contentsOf(allocation).size()) {
    fields.push_back(makeVariable(name));
    fields.back()->isTopLevel = whole.isTopLevel && !whole.isOptional;
  }
  for (Node *access : candidate.accesses)
    replaceAccess(*access, fields[*fieldOf(*access, allocation)]);
  candidate.fields = makeBindings(fields, contentsOf(allocation));
}

using Candidates = HeapMap<const Variable *, Candidate>;

Candidates findCandidates(Node &root) {
  Candidates candidates;
  forEachNode(root, [&](Node &node) {
    if (const auto *bind = node.getIf<Bind>();
        bind != nullptr && !bind->variable->isAssigned && isAllocation(*bind->value))
      candidates[bind->variable] = {&node};
    if (!node.is<PrimitiveCall>() || node.as<PrimitiveCall>().arguments.empty())
      return;
    const auto found = candidates.find(node.argument(0)->constantVariable());
    if (found != candidates.end() && fieldOf(node, found->second.allocation()))
      found->second.accesses.push_back(&node);
  });
  std::erase_if(candidates, [](const auto &entry) {
    return entry.first->references != entry.second.accesses.size();
  });
  return candidates;
}

} // namespace

void replaceAllocations(Program &program) {
  Candidates candidates = findCandidates(*program.main->body);
  if (candidates.empty())
    return;
  for (auto &[variable, candidate] : candidates)
    replace(candidate);
  forEachNode(*program.main->body, [&](Node &node) {
    if (!node.is<Sequence>())
      return;
    Nodes &statements = node.as<Sequence>().statements;
    for (Node *statement : std::exchange(statements, {})) {
      const auto found = candidates.find(statement->is<Bind>() ? statement->variable() : nullptr);
      const Nodes &replacement =
          found != candidates.end() ? found->second.fields : Nodes{statement};
      statements.insert(statements.end(), replacement.begin(), replacement.end());
    }
  });
}

} // namespace lispc::ir
