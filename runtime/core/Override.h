#pragma once

#include <type_traits>

namespace lispc {

/// Gives a variable a value for the life of a scope, even if an exception ends that scope.
template <class Type> class Override {
public:
  Override(Type &variable, std::remove_volatile_t<Type> value)
      : variable(variable), saved(variable) {
    variable = value;
  }
  Override(const Override &) = delete;
  ~Override() { variable = saved; }

private:
  Type &variable;
  std::remove_volatile_t<Type> saved;
};

} // namespace lispc
