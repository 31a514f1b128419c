#include "driver/lsp/analysis/Tokens.h"

#include "frontend/reader/Header.h"
#include "frontend/reader/Reader.h"

#include <algorithm>

namespace lispc::lsp {
namespace {

uint32_t startOf(const Token &token) { return token.location.offset; }

std::span<const Token> select(const HeapVector<Token> &tokens, SourceLocation range) {
  return {std::ranges::lower_bound(tokens, range.offset, {}, startOf),
          std::ranges::lower_bound(tokens, range.end(), {}, startOf)};
}

Forms readQuietly(const SourceFile &file, const SyntaxOptions &syntax) {
  Diagnostics ignored;
  ignored.maximumErrors = SIZE_MAX;
  ignored.toleratesDamage = true;
  return readProgram(file, syntax, readHeader(file).end, ignored);
}

} // namespace

Tokens::Tokens(const SourceFile &file, const SyntaxOptions &syntax) : file(file), syntax(syntax) {
  for (const Form &form : readQuietly(file, syntax))
    add(form, {});
  std::ranges::sort(all, {}, startOf);
  for (const Token &token : all)
    byName[token.name].push_back(token);
}

void Tokens::add(const Form &form, Quoting quoting) {
  const std::string_view text = textAt(form.location);
  if (form.isIdentifier()) {
    all.push_back({form.datum, form.location, quoting.isPlain || quoting.depth > 0});
  } else if (form.isPair()) {
    addList(form, quoting);
  } else if (form.datum.is<Vector>() && text.starts_with("#(")) {
    // A vector keeps no locations, but its text is also that of a list.
    Reader reader(file, syntax, form.location.offset + 1, form.location.end());
    Diagnostics().attempt([&] { add(reader.read().value_or(Form()), quoting); });
  }
}

void Tokens::addList(const Form &list, Quoting quoting) {
  const Form head = list.first();
  Quoting inside = quoting;
  inside.isPlain |= head.isSymbol("quote") && quoting.depth == 0;
  if (head.isSymbol("quasiquote"))
    ++inside.depth;
  else if (quoting.depth > 0 && (head.isSymbol("unquote") || head.isSymbol("unquote-splicing")))
    --inside.depth;
  Form rest = list;
  for (; rest.isPair() && visited.insert(rest.datum).second; rest = rest.rest())
    add(rest.first(), inside);
  if (!rest.isIdentifier())
    return;
  // Nor does the name after a dot.
  const std::string_view name = symbolName(rest.datum);
  if (const size_t start = textAt(list.location).rfind(name); start != std::string_view::npos) {
    const size_t offset = list.location.offset + start;
    add({rest.datum, file.locate(offset, offset + name.size())}, inside);
  }
}

std::span<const Token> Tokens::within(SourceLocation range) const { return select(all, range); }

std::span<const Token> Tokens::within(SourceLocation range, Value name) const {
  const auto found = byName.find(name);
  return found != byName.end() ? select(found->second, range) : std::span<const Token>();
}

const Token *Tokens::at(SourceLocation cursor) const {
  const auto next = std::ranges::upper_bound(all, cursor.offset, {}, startOf);
  const bool isTouched = next != all.begin() && cursor.offset <= std::prev(next)->location.end();
  return isTouched ? &*std::prev(next) : nullptr;
}

} // namespace lispc::lsp
