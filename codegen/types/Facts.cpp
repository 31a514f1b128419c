#include "codegen/types/Facts.h"

#include <algorithm>

namespace lispc::ir {
namespace {

/// Merging two paths takes time in the square of this. At 2, `tarai` ran 9% more instructions. From
/// 4 to 256, the code of the sample was the same.
constexpr size_t mostFacts = 16;

template <class Entries> auto findEntry(Entries &entries, const Variable *variable) {
  return std::ranges::find_if(entries, [&](const auto &entry) { return entry.first == variable; });
}

} // namespace

void Facts::set(Variable *variable, const Type &type) {
  if (const auto entry = findEntry(entries, variable); entry != entries.end())
    entry->second = type;
  else if (entries.size() < mostFacts)
    entries.emplace_back(variable, type);
}

Facts Facts::followedBy(const Facts &later) const {
  Facts both = *this;
  for (const auto &[variable, type] : later.entries)
    both.set(variable, type);
  return both;
}

Path merge(const Path &left, const Path &right) {
  if (!left || !right)
    return left ? left : right;
  Facts common;
  for (const auto &[variable, type] : left->entries)
    if (const auto other = findEntry(right->entries, variable); other != right->entries.end())
      common.set(variable, type.join(other->second));
  return common;
}

const Type *Knowledge::find(const Variable *variable) const {
  const auto found = types.find(variable);
  return found != types.end() ? &found->second : nullptr;
}

void Knowledge::assume(Variable *variable, const Type &type) {
  const Type *earlier = find(variable);
  if (earlier != nullptr && *earlier == type)
    return;
  trail.emplace_back(variable, earlier != nullptr ? std::optional(*earlier) : std::nullopt);
  types[variable] = type;
}

void Knowledge::assume(const Facts &facts) {
  for (const auto &[variable, type] : facts.entries)
    assume(variable, type);
}

Facts Knowledge::rewind(size_t mark) {
  Facts learnt;
  for (const auto &[variable, earlier] : std::span(trail).subspan(mark))
    learnt.set(variable, types.at(variable));
  for (; trail.size() > mark; trail.pop_back()) {
    const auto &[variable, earlier] = trail.back();
    if (earlier)
      types[variable] = *earlier;
    else
      types.erase(variable);
  }
  return learnt;
}

} // namespace lispc::ir
