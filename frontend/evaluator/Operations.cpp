#include "frontend/evaluator/Operations.h"

#include "frontend/core/PrimitiveTable.h"
#include "frontend/evaluator/CommonCases.h"
#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"
#include "runtime/core/Objects.h"

#include <alloca.h>

namespace lispc::evaluator {
namespace {

void checkArguments(const PrimitiveUse &use, std::span<const Value> arguments) {
  for (size_t index = 0; index < use.primitive.arity; ++index) {
    const TypeSet expected = use.primitive.parameters[index];
    if (expected != types::Any && !hasType(arguments[index], expected))
      raiseWrongType(symbolName(use.who), describe(expected), arguments[index]);
  }
}

[[gnu::noinline]] Value callFunction(const Instruction *instruction, Frame &frame) {
  const PrimitiveUse &use = instruction->subjectAs<PrimitiveUse>();
  frame.enter(instruction);
  const size_t count = std::max<size_t>(instruction->operandCount, use.primitive.arity);
  if (static_cast<char *>(__builtin_frame_address(0)) - count * wordBytes < mutator->stack.limit)
    failByStackOverflow();
  auto *arguments = static_cast<Value *>(alloca((count + 1) * sizeof(Value)));
  Value *next = arguments;
  for (const Register operand : instruction->operands())
    *next++ = frame[operand];
  *next = instruction->constant;
  checkArguments(use, {arguments, count});
  mutator->evaluator.runningPrimitive = &use.primitive;
  const Value result = applyPrimitive(use.primitive, {arguments, count});
  mutator->evaluator.runningPrimitive = nullptr;
  return result;
}

template <bool Branches>
[[gnu::noinline]] Value anyPrimitive(const Instruction *instruction, Frame &frame) {
  const Value result = callFunction(instruction, frame);
  if constexpr (Branches)
    LISPC_BRANCH(isTrue(result));
  frame[instruction->result] = result;
  LISPC_GO_TO(instruction + 1);
}

template <class... Values> constexpr size_t arityOf(cases::Outcome (* /*function*/)(Values...)) {
  return sizeof...(Values);
}

template <auto Case, bool HasConstant, bool Branches>
Value commonPrimitive(const Instruction *instruction, Frame &frame) {
  std::array<Value, arityOf(Case)> arguments;
  for (size_t index = 0; index < arguments.size(); ++index)
    arguments[index] = HasConstant && index + 1 == arguments.size()
                           ? instruction->constant
                           : frame[instruction->near[index]];
  const cases::Outcome result = std::apply(Case, arguments);
  if (!result) [[unlikely]]
    [[clang::musttail]] return anyPrimitive<Branches>(instruction, frame);
  if constexpr (Branches)
    LISPC_BRANCH(isTrue(*result));
  frame[instruction->result] = *result;
  LISPC_GO_TO(instruction + 1);
}

using HandlerChoice = Handler (*)(bool hasConstant, bool branches);

template <auto Case> Handler choose(bool hasConstant, bool branches) {
  if constexpr (arityOf(Case) > 1)
    if (hasConstant)
      return branches ? commonPrimitive<Case, true, true> : commonPrimitive<Case, true, false>;
  return branches ? commonPrimitive<Case, false, true> : commonPrimitive<Case, false, false>;
}

/// Null if it has no common cases.
HandlerChoice handlersOf(const Primitive &primitive) {
  using namespace cases;
  static const std::unordered_map<const Primitive *, HandlerChoice> table = [] {
    const std::pair<const char *, HandlerChoice> rows[] = {
        {"null?", choose<isNull>},
        {"pair?", choose<hasTag<Tag::Pair>>},
        {"symbol?", choose<hasTag<Tag::Symbol>>},
        {"char?", choose<hasTag<Tag::Character>>},
        {"string?", choose<hasTag<Tag::String>>},
        {"vector?", choose<hasTag<Tag::Vector>>},
        {"procedure?", choose<hasTag<Tag::Procedure>>},
        {"not", choose<isFalse>},
        {"number?", choose<isNumber>},
        {"real?", choose<isNumber>},
        {"exact-integer?", choose<isExactInteger>},
        {"%fixnum?", choose<isSmallInteger>},
        {"%index?", choose<isIndex>},
        {"%flonum?", choose<isInexactReal>},
        {"eq?", choose<isEq>},
        {"eqv?", choose<isEqv>},
        {"equal?", choose<isEqual>},
        {"cons", choose<makePair>},
        {"car", choose<readPair<&Pair::car>>},
        {"cdr", choose<readPair<&Pair::cdr>>},
        {"set-car!", choose<writePair<&Pair::car>>},
        {"set-cdr!", choose<writePair<&Pair::cdr>>},
        {"vector-length", choose<length<Vector>>},
        {"vector-ref", choose<readVector>},
        {"vector-set!", choose<writeVector>},
        {"string-length", choose<length<String>>},
        {"string-ref", choose<readString>},
        {"bytevector-u8-ref", choose<readByte>},
        {"bytevector-u8-set!", choose<writeByte>},
        {"char->integer", choose<codeOfCharacter>},
        {"%record-of?", choose<isRecordOf>},
        {"%record-ref", choose<readRecord>},
        {"%record-set!", choose<writeRecord>},
        {"%unspecified", choose<nothing>},
        {"%winds", choose<currentWinds>},
        {"%add", choose<add>},
        {"%fx+", choose<add>},
        {"%subtract", choose<subtract>},
        {"%fx-", choose<subtract>},
        {"%multiply", choose<multiply>},
        {"%divide", choose<divide>},
        {"quotient", choose<quotient>},
        {"remainder", choose<remainder>},
        {"modulo", choose<modulo>},
        {"%bitwise-and", choose<bitwise<std::bit_and<>>>},
        {"%bitwise-or", choose<bitwise<std::bit_or<>>>},
        {"%bitwise-xor", choose<bitwise<std::bit_xor<>>>},
        {"%=", choose<compare<std::equal_to<>>>},
        {"%<", choose<compare<std::less<>>>},
        {"%<=", choose<compare<std::less_equal<>>>},
        {"%>", choose<compare<std::greater<>>>},
        {"%>=", choose<compare<std::greater_equal<>>>},
        {"%to-flonum", choose<toFlonum>},
    };
    std::unordered_map<const Primitive *, HandlerChoice> byPrimitive;
    for (const auto &[name, handlers] : rows)
      byPrimitive[&primitiveNamed(name)] = handlers;
    return byPrimitive;
  }();
  const auto found = table.find(&primitive);
  return found != table.end() ? found->second : nullptr;
}

} // namespace

bool takesConstant(const Primitive &primitive) {
  return primitive.kind != PrimitiveKind::Variadic && primitive.arity > 1;
}

Handler primitiveHandler(const Primitive &primitive, bool hasConstant, bool branches) {
  if (const HandlerChoice handlers = handlersOf(primitive))
    return handlers(hasConstant, branches);
  return branches ? anyPrimitive<true> : anyPrimitive<false>;
}

} // namespace lispc::evaluator
