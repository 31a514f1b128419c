#include "codegen/ir/Printer.h"

#include "codegen/ir/Walk.h"
#include "frontend/core/Pretty.h"

#include <algorithm>

namespace lispc::ir {
namespace {

class Unparser {
public:
  Value define(const char *keyword, const Function &function) {
    const Value name = functionNames.of(function);
    const Value parameters = unparseEach(function.parameters, [&](const Variable &parameter) {
      const bool isRest = function.hasRest && &parameter == function.parameters.back();
      return isRest ? variableNames.of(parameter) : declaration(parameter);
    });
    const Value heading = cons(name, withRestParameter(parameters, function.hasRest));
    const Node &body = *function.body;
    Value forms = body.is<Sequence>() ? operands(body) : makeList({unparse(body)});
    // A clause is compiled as a piece of its entry.
    if (function.heat != Heat::Hot && keyword != std::string_view("clause"))
      forms =
          cons(keywordForm("heat", {intern(function.heat == Heat::Cold ? "cold" : "warm")}), forms);
    return keywordForm(keyword, {heading}, forms);
  }

private:
  Value declaration(const Variable &variable) {
    if (variable.type.set == types::Any)
      return variableNames.of(variable);
    std::string type = toString(variable.type);
    // A bar would make the symbol print in quotes.
    std::ranges::replace(type, '|', '/');
    return makeList({variableNames.of(variable), intern(type)});
  }

  Value operands(const Node &node) {
    return unparseEach(operandsOf(node), [&](const Node &operand) { return unparse(operand); });
  }

  Value unparse(const Node &node) {
    if (const auto *constant = node.getIf<Constant>())
      return quoteIfNeeded(constant->value);
    if (node.is<Reference>())
      return variableNames.of(*node.variable());
    if (const auto *captured = node.getIf<Captured>())
      return keywordForm("captured", {unparse(*captured->closure), fromIndex(captured->slot)});
    const Value head = std::visit([&](const auto &form) { return headOf(form); }, node.form);
    ListBuilder list;
    for (const Value element : ListElements(head))
      list.append(element);
    return list.finish(operands(node));
  }

  Value definitions(const char *keyword, const char *eachKeyword, const Functions &functions) {
    return keywordForm(keyword, {}, unparseEach(functions, [&](const Function &function) {
                         return define(eachKeyword, function);
                       }));
  }

  // Each of these gives the items that are printed before a form's operands.

  Value headOf(const Assign &assign) {
    return keywordForm("set!", {variableNames.of(*assign.variable)});
  }
  Value headOf(const Bind &bind) {
    return keywordForm(bind.variable->isGlobal ? "define" : "bind", {declaration(*bind.variable)});
  }
  Value headOf(const Procedure &procedure) {
    const auto name = [&](const Function &clause) { return functionNames.of(clause); };
    return keywordForm("procedure", {}, unparseEach(procedure.clauses, name));
  }
  Value headOf(const Closure &closure) {
    return closure.entry != nullptr ? keywordForm("closure", {functionNames.of(*closure.entry)})
                                    : keywordForm("environment", {});
  }
  Value headOf(const DirectCall &call) {
    return keywordForm("call", {functionNames.of(*call.function)});
  }
  Value headOf(const Jump &jump) { return keywordForm("jump", {functionNames.of(*jump.label)}); }
  Value headOf(const Fix &fix) { return definitions("fix", "function", fix.functions); }
  Value headOf(const Labels &labels) { return definitions("labels", "label", labels.labels); }
  Value headOf(const Dispatch &entry) { return definitions("dispatch", "clause", entry.clauses); }
  static Value headOf(const PrimitiveCall &call) { return keywordForm(call.primitive->name, {}); }
  static Value headOf(const CheckDefined & /*check*/) { return keywordForm("check-defined", {}); }
  static Value headOf(const If & /*choice*/) { return keywordForm("if", {}); }
  static Value headOf(const Sequence & /*sequence*/) { return keywordForm("begin", {}); }
  static Value headOf(const Call & /*call*/) { return keywordForm("call-unknown", {}); }
  static Value headOf(const auto & /*handledAbove*/) { std::abort(); }

  UniqueNames variableNames;
  UniqueNames functionNames;
};

} // namespace

std::string print(const Program &program) {
  Unparser unparser;
  std::string text;
  for (const Function *function : program.outermostFunctions()) {
    text += text.empty() ? "" : "\n";
    text += prettyPrint(unparser.define(isEntry(*function) ? "entry" : "function", *function));
  }
  return text;
}

} // namespace lispc::ir
