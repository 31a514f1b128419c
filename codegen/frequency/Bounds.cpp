#include "codegen/frequency/Bounds.h"

#include "codegen/ir/Clauses.h"
#include "codegen/ir/Offsets.h"
#include "codegen/ir/Walk.h"
#include "codegen/types/PrimitiveTypes.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

namespace lispc::ir {
namespace {

// These are facts about the library that its code does not show.

/// Each keeps its procedures in the dynamic state, from where they are called about once.
constexpr std::string_view installers[] = {"%call-guarded", "dynamic-wind",
                                           "with-exception-handler"};
/// Each returns a sequence that is no longer than its arguments together, and calls a procedure
/// at most once for each element.
constexpr std::string_view copiers[] = {
    "append",     "filter",       "filter-map",  "list->string", "list->vector",
    "list-copy",  "map",          "remove",      "reverse",      "string->list",
    "string-map", "vector->list", "vector-copy", "vector-map"};
/// Each returns a sequence whose length is its first argument.
constexpr std::string_view makers[] = {"iota", "list-tabulate", "make-list", "make-string",
                                       "make-vector"};
/// Each calls a procedure a few times for each element of its arguments.
constexpr std::string_view walkers[] = {
    "any",       "append-map", "assoc",      "count",           "every",
    "find",      "fold",       "fold-right", "for-each",        "member",
    "partition", "reduce",     "sort",       "string-for-each", "vector-for-each"};

bool callsOneOf(std::span<const std::string_view> names, const DirectCall &call) {
  return call.function->site == nullptr &&
         std::ranges::count(names, symbolName(call.function->name)) > 0;
}

Count extentOfConstant(Value value) {
  if (isFixnum(value))
    return std::min<int64_t>(std::abs(fixnumValue(value)), often);
  if (value.is<Vector>() || value.is<String>())
    return std::min<size_t>(
        value.is<Vector>() ? value.as<Vector>().size() : value.as<String>().size(), often);
  Count length = 0;
  for (; value.is<Pair>() && length < often; value = cdr(value))
    ++length;
  return length;
}

/// What `next` adds to the counter, or zero if that is no constant.
int64_t stepOf(const Node &next, const Variable *counter) {
  const std::optional<int64_t> offset = offsetIn(next);
  return offset && next.argument(0)->constantVariable() == counter ? *offset : 0;
}

/// The constant with which the test compares its first operand.
std::optional<int64_t> limitOf(const Node &test) {
  if (const auto *call = test.getIf<DirectCall>()) {
    constexpr std::string_view testsOfSign[] = {"negative?", "positive?", "zero?"};
    return callsOneOf(testsOfSign, *call) ? std::optional(0) : std::nullopt;
  }
  return comparisonOf(*test.primitive()) ? fixnumIn(*test.argument(1)) : std::nullopt;
}

/// A counter that could step past its limit without meeting it gives no bound.
Count stepsBetween(int64_t start, int64_t limit, int64_t step) {
  if (step == 0 || (limit - start) % step != 0 || (limit - start) / step <= 0)
    return often;
  return std::min<int64_t>((limit - start) / step, often);
}

bool mayRepeat(const Function *loop, Node *branch) {
  bool repeats = false;
  forEachTail(branch, [&](const Node *tail) { repeats |= tail->target() == loop; });
  return repeats;
}

} // namespace

Bounds::Bounds(const Program &program) {
  constexpr std::string_view joiners[] = {"append!", "concatenate!"};
  const Primitive &setCdr = primitiveNamed("set-cdr!");
  forEachNode(program, [&](const Node &node) {
    const auto *call = node.getIf<DirectCall>();
    listsMayGrow |= node.site != nullptr &&
                    (node.calls(setCdr) || (call != nullptr && callsOneOf(joiners, *call)));
  });
}

void Bounds::noteBinding(const Bind &bind) {
  if (listsMayGrow && !bind.value->is<Procedure>() && !fixnumIn(*bind.value))
    return;
  if (const Count extent = extentOf(*bind.value); extent < often && !bind.variable->isAssigned)
    extents[bind.variable] = extent;
}

Count Bounds::sumOfExtents(std::span<Node *const> nodes) const {
  Count sum = 0;
  for (const Node *node : nodes)
    sum = add(sum, extentOf(*node));
  return sum;
}

Count Bounds::extentOf(const Node &node) const {
  if (const auto *constant = node.getIf<Constant>())
    return extentOfConstant(constant->value);
  if (node.is<Procedure>())
    return 0;
  if (const auto found = extents.find(node.constantVariable()); found != extents.end())
    return found->second;
  if (node.calls(known().list) || node.calls(known().vector))
    return std::min<size_t>(node.as<PrimitiveCall>().arguments.size(), often);
  if (node.calls(known().cons))
    return add(1, extentOf(*node.argument(1)));
  const auto *call = node.getIf<DirectCall>();
  if (call != nullptr && callsOneOf(makers, *call))
    return extentOf(*call->arguments[0]);
  return call != nullptr && callsOneOf(copiers, *call) ? ofElements(*call) : often;
}

Count Bounds::ofElements(const DirectCall &call) const {
  const std::span arguments(call.arguments);
  if (!call.function->hasRest)
    return sumOfExtents(arguments);
  const std::optional<Nodes> rest = elementsOf(*arguments.back());
  return rest ? add(sumOfExtents(arguments.first(arguments.size() - 1)), sumOfExtents(*rest))
              : often;
}

Count Bounds::ofCallback(const DirectCall &call, size_t position) const {
  if (callsOneOf(installers, call))
    return 1;
  // The fill of `make-vector` is stored, and may be called any number of times.
  if (!call.function->parameters[position]->isCalled)
    return often;
  const bool isKnown =
      callsOneOf(copiers, call) || callsOneOf(makers, call) || callsOneOf(walkers, call);
  return isKnown ? ofElements(call) : often;
}

Count Bounds::stepsUntil(const Node &test, const DirectCall &entry, const Node &repeat) const {
  const std::vector<Node *> operands = operandsOf(test);
  if (!test.is<PrimitiveCall, DirectCall>() || operands.empty())
    return often;
  const Variables &parameters = entry.function->parameters;
  const Variable *counter = operands[0]->constantVariable();
  const size_t index = std::ranges::find(parameters, counter) - parameters.begin();
  if (index == parameters.size())
    return often;
  const Node &first = *entry.arguments[index];
  const Node &next = *repeat.as<DirectCall>().arguments[index];
  if (test.calls(known().isNull) || test.calls(known().isPair))
    return !listsMayGrow && next.calls(known().cdr) &&
                   next.argument(0)->constantVariable() == counter
               ? extentOf(first)
               : often;
  const std::optional<int64_t> start = fixnumIn(first);
  const std::optional<int64_t> limit = limitOf(test);
  return start && limit ? stepsBetween(*start, *limit, stepOf(next, counter)) : often;
}

Count Bounds::ofLoop(const DirectCall &entry, const Nodes &repeats) const {
  const auto *choice = entry.function->body->getIf<If>();
  if (choice == nullptr || (mayRepeat(entry.function, choice->consequent) &&
                            mayRepeat(entry.function, choice->alternative)))
    return often;
  Count steps = 0;
  for (const Node *repeat : repeats)
    steps = std::max(steps, stepsUntil(*choice->test, entry, *repeat));
  return add(steps, 1);
}

} // namespace lispc::ir
