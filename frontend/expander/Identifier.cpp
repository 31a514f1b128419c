#include "frontend/expander/Identifier.h"

#include "frontend/expander/Environment.h"

#include <algorithm>

namespace lispc {
namespace {

bool isAlias(Value value) { return value.is<Symbol>() && renamingOf(value) != nullptr; }

class AliasSearch {
public:
  bool finds(Value datum) {
    for (; datum.is<Pair>(); datum = cdr(datum)) {
      if (wasVisited(datum))
        return false;
      if (finds(car(datum)))
        return true;
    }
    if (datum.is<Vector>() && !wasVisited(datum))
      return std::ranges::any_of(datum.as<Vector>().elements(),
                                 [&](Value element) { return finds(element); });
    return isAlias(datum);
  }

private:
  // Most data are small and have no cycles, so the set starts late.
  bool wasVisited(Value datum) { return ++steps > 1000 && !visited.insert(datum).second; }

  size_t steps = 0;
  HeapSet<Value> visited;
};

class AliasStripper {
public:
  Value copy(Value datum) {
    if (datum.is<Symbol>())
      return baseSymbol(datum);
    if (const auto found = copies.find(datum); found != copies.end())
      return found->second;
    if (datum.is<Pair>())
      return copyPair(datum);
    return datum.is<Vector>() ? copyVector(datum) : datum;
  }

private:
  Value copyPair(Value pair) {
    const Value fresh = copies[pair] = cons(unspecified, unspecified);
    fresh.as<Pair>() = {copy(car(pair)), copy(cdr(pair))};
    return fresh;
  }

  Value copyVector(Value vector) {
    const Value fresh = copies[vector] = makeVector(vector.as<Vector>().elements());
    for (Slot &element : fresh.as<Vector>().slots())
      element = copy(element);
    return fresh;
  }

  HeapMap<Value, Value> copies;
};

Value symbolFor(const Renaming &renaming) {
  const Symbol &symbol = renaming.original.as<Symbol>();
  return Value::of(create<Symbol>(symbol.text, symbol.length, create<Renaming>(renaming)));
}

} // namespace

Value makeAlias(Value original, Environment &environment) {
  return symbolFor({original, &environment, falseValue});
}

Value Renamer::addAlias(Value original, Environment &environment) {
  return aliases.emplace_back(symbolFor({original, &environment, who, this}));
}

Value Renamer::rename(Value original, Environment &environment) {
  const auto found = std::ranges::find_if(aliases, [&](Value alias) {
    const Renaming &earlier = *renamingOf(alias);
    return earlier.original == original &&
           earlier.environment->lookup(original) == environment.lookup(original);
  });
  return found != aliases.end() ? *found : addAlias(original, environment);
}

Value identifierBeside(Value neighbour, Value symbol) {
  const Renaming *renaming = renamingOf(neighbour);
  if (renaming == nullptr)
    return symbol;
  const Value original = identifierBeside(renaming->original, symbol);
  return renaming->renamer != nullptr ? renaming->renamer->rename(original, *renaming->environment)
                                      : original;
}

Value baseSymbol(Value identifier) {
  while (const Renaming *renaming = renamingOf(identifier))
    identifier = renaming->original;
  return identifier;
}

Value stripAliases(Value datum) {
  return AliasSearch().finds(datum) ? AliasStripper().copy(datum) : datum;
}

Form systemName(std::string_view name) { return makeAlias(intern(name), systemEnvironment()); }

Form freshName(std::string_view name) { return makeUninternedSymbol(name); }

Form freshAlias(std::string_view name) {
  return makeAlias(makeUninternedSymbol(name), systemEnvironment());
}

Form quoteForm(const Form &datum) { return makeForm(datum.location, {systemName("quote"), datum}); }

} // namespace lispc
