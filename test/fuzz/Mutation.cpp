#include "test/fuzz/Mutation.h"

#include <cstdlib>
#include <vector>

namespace lispc::fuzz {
namespace {

constexpr std::string_view awkwardForms[] = {
    "()",        "(())",   ".",    "...", "_",     "else",         "=>",
    "'",         "`",      ",",    ",@",  "#;",    "#()",          "#t",
    "\"\"",      "||",     "#\\x", "#0=", "#0#",   "#0=(a . #0#)", "#0=(#0#)",
    "#0=#(#0#)", "-1",     "0",    "1/0", "1e400", "+nan.0",       "4611686018427387904",
    "a.b",       "(a . b)"};

struct Range {
  size_t start = 0;
  size_t length = 0;
};

/// The tokens and lists of a text, by its parentheses and white space alone.
std::vector<Range> findForms(std::string_view text) {
  std::vector<Range> forms;
  std::vector<size_t> openers;
  for (size_t index = 0; index < text.size();) {
    const size_t end = std::min(text.find_first_of("()[] \n", index), text.size());
    if (end > index) {
      forms.push_back({index, end - index});
    } else if (text[index] == '(' || text[index] == '[') {
      openers.push_back(index);
    } else if ((text[index] == ')' || text[index] == ']') && !openers.empty()) {
      forms.push_back({openers.back(), index + 1 - openers.back()});
      openers.pop_back();
    }
    index = std::max(end, index + 1);
  }
  return forms;
}

Range pickForm(std::string_view text, unsigned &seed) {
  const std::vector<Range> forms = findForms(text);
  return forms.empty() ? Range() : forms[rand_r(&seed) % forms.size()];
}

std::string pickNewForm(std::string_view donor, unsigned &seed) {
  if (rand_r(&seed) % 4 == 0)
    return std::string(awkwardForms[rand_r(&seed) % std::size(awkwardForms)]);
  const Range form = pickForm(donor, seed);
  return std::string(donor.substr(form.start, form.length));
}

} // namespace

std::string mutate(std::string text, std::string_view donor, unsigned seed) {
  const Range place = pickForm(text, seed);
  const std::string old = text.substr(place.start, place.length);
  const std::string fresh = pickNewForm(donor, seed);
  const std::string replacements[] = {"",
                                      fresh,
                                      fresh + " " + old,
                                      old + " " + fresh,
                                      "(" + old + ")",
                                      "(" + fresh + " " + old + ")"};
  return text.replace(place.start, place.length,
                      replacements[rand_r(&seed) % std::size(replacements)]);
}

} // namespace lispc::fuzz
