// The targets for the readers of JSON and CSV.
#pragma once

#include <string>
#include <string_view>

namespace lispc::fuzz {

/// Each gives the reader's error, if it has one. It aborts if the outcome is another when the same
/// bytes arrive a few at a time.
std::string fuzzJson(std::string_view input);
std::string fuzzCsv(std::string_view input);

} // namespace lispc::fuzz
