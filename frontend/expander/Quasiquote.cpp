// Quasiquotation, as calls that build the parts which are not constant.
#include "frontend/expander/Expander.h"

namespace lispc {
namespace {

class TemplateRewriter {
public:
  explicit TemplateRewriter(const Use &use) : use(use) {}

  /// Code that builds `form` inside `depth` quasiquotes, or nothing if it is a constant.
  std::optional<Form> rewrite(const Form &form, size_t depth) const {
    if (form.datum.is<Vector>())
      return rewriteVector(form, depth);
    if (!form.isPair())
      return std::nullopt;
    const NestingGuard guard(form.location);
    spendExpansionBudget(1, form.location);
    if (isUseOf("quasiquote", form))
      return rewritePair(form, depth, depth + 1);
    const bool isSplice = isUseOf("unquote-splicing", form);
    if (!isSplice && !isUseOf("unquote", form))
      return rewritePair(form, depth, depth);
    if (depth > 1)
      return rewritePair(form, depth, depth - 1);
    if (isSplice)
      use.reject(form);
    return form.rest().first();
  }

private:
  bool isUseOf(std::string_view keyword, const Form &form) const {
    return form.isPair() && form.rest().isPair() && form.rest().rest().isEmptyList() &&
           isKeyword(form.first(), keyword, use.environment);
  }

  std::optional<Form> rewritePair(const Form &pair, size_t headDepth, size_t tailDepth) const {
    const Form head = pair.first();
    const std::optional<Form> tailCode = rewrite(pair.rest(), tailDepth);
    const Form tail = tailCode ? *tailCode : quoteForm(pair.rest());
    if (headDepth == 1 && isUseOf("unquote-splicing", head)) {
      const Form spliced = head.rest().first();
      if (pair.rest().isEmptyList())
        return spliced;
      return makeForm(head.location, {systemName("append"), spliced, tail});
    }
    const std::optional<Form> headCode = rewrite(head, headDepth);
    if (!headCode && !tailCode)
      return std::nullopt;
    return use.make({systemName("cons"), headCode ? *headCode : quoteForm(head), tail});
  }

  std::optional<Form> rewriteVector(const Form &vector, size_t depth) const {
    const Form list(makeList(vector.datum.as<Vector>().elements()), vector.location);
    const std::optional<Form> code = rewrite(list, depth);
    return code ? use.make({systemName("list->vector"), *code}) : code;
  }

  const Use &use;
};

Form rewriteQuasiquote(const Use &use) {
  return TemplateRewriter(use).rewrite(use.operands[0], 1).value_or(quoteForm(use.operands[0]));
}

} // namespace

SpecialForms quasiquoteForms() {
  static constexpr SpecialForm forms[] = {
      //> (quasiquote template) The template as data, with the values of `unquote` inserted. Also ``
      //>   `template ``.
      {.name = "quasiquote",
       .usage = "(quasiquote template), with ,@ only on an element of a list or vector",
       .minimumOperands = 1,
       .maximumOperands = 1,
       .rewrite = rewriteQuasiquote},
      //> (unquote expression) Inserts a value into a `quasiquote` template. Also `,expression`.
      {"unquote", "quasiquote"},
      //> (unquote-splicing expression) Inserts the items of a list there. Also `,@expression`.
      {"unquote-splicing", "quasiquote"},
  };
  return forms;
}

} // namespace lispc
