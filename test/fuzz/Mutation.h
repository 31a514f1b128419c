// Changes to program text that mostly keep its parentheses balanced, so that it reaches the
// expander.
#pragma once

#include <string>

namespace lispc::fuzz {

/// Deletes, wraps or replaces one form of `text`, or adds one. New forms come from `donor` or from
/// a list of awkward ones. The same arguments give the same result.
std::string mutate(std::string text, std::string_view donor, unsigned seed);

} // namespace lispc::fuzz
