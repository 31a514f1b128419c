#include "runtime/control/Call.h"

#include "runtime/control/Error.h"
#include "runtime/control/Sites.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>

namespace lispc {
namespace {

Entry entryOf(Value procedure) {
  if (!procedure.is<Procedure>())
    raiseNotProcedure(procedure);
  return procedure.as<Procedure>().entry;
}

size_t copyToBuffer(Value list) {
  const int64_t count = listLength(list);
  if (count < 0)
    raiseWrongType("apply", "a list", list);
  reserveArguments(count);
  // Another thread may have changed the list since it was measured.
  int64_t copied = 0;
  for (; copied < count && list.is<Pair>(); list = cdr(list))
    mutator->argumentBuffer[copied++] = car(list);
  return copied;
}

/// The buffer is cleared as it is read, lest it keep anything alive.
Value takeFromBuffer(size_t index) {
  return std::exchange(mutator->argumentBuffer[index], fixnum(0));
}

[[gnu::noinline]] Value applyThroughBuffer(Value /*self*/, uint64_t /*count*/, Value procedure,
                                           Value list, Value /*unused*/, Value /*unused*/) {
  if (!procedure.is<Procedure>())
    raiseWrongType("apply", "a procedure", procedure);
  const size_t count = copyToBuffer(list);
  [[clang::musttail]] return procedure.as<Procedure>().entry(
      procedure, count, takeFromBuffer(0), takeFromBuffer(1), takeFromBuffer(2), takeFromBuffer(3));
}

std::string pluralize(size_t count, const char *noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

} // namespace

void reserveArgumentsForGood(size_t count) {
  mutator->widestCall = std::max(mutator->widestCall, count);
  reserveArguments(std::max(count, mutator->argumentsInUse));
}

void reserveArgumentsForCompiledCode() {
  if (argumentNeeds.widestCall > mutator->widestCall)
    reserveArgumentsForGood(argumentNeeds.widestCall);
  if (argumentNeeds.overflowWords > 0 && mutator->overflowArguments == nullptr)
    mutator->overflowArguments = new uint64_t[argumentNeeds.overflowWords];
}

void reserveArguments(size_t count) {
  count = std::max(count, mutator->widestCall);
  if (count > mutator->argumentCapacity) {
    auto *buffer = static_cast<Value *>(allocate(std::bit_ceil(count) * sizeof(Value)));
    std::copy_n(mutator->argumentBuffer, mutator->argumentsInUse, buffer);
    std::fill_n(std::exchange(mutator->argumentBuffer, buffer), mutator->argumentsInUse, fixnum(0));
    mutator->argumentCapacity = std::bit_ceil(count);
  }
  mutator->argumentsInUse = count;
}

const ProcedureInfo &describeProcedure(Value procedure) {
  const Value info = procedure.as<Procedure>().entry(procedure, describeRequest, {}, {}, {}, {});
  return *reinterpret_cast<const ProcedureInfo *>(info.bits);
}

std::string describeArity(int64_t arityMask) {
  std::string text;
  size_t count = 0;
  for (int64_t rest = arityMask; rest != 0 && rest != -1; rest >>= 1, ++count) {
    if ((rest & 1) == 0)
      continue;
    if (rest == 1)
      return text + pluralize(count, "argument");
    text += std::to_string(count) + " or ";
  }
  return arityMask == 0 ? "no call at all" : text + "at least " + pluralize(count, "argument");
}

Value callProcedure(Value procedure, std::span<const Value> arguments) {
  const Entry entry = entryOf(procedure);
  Arguments laidOut = Arguments::from(arguments);
  return entry(procedure, laidOut.count, laidOut[0], laidOut[1], laidOut[2], laidOut[3]);
}

Value Arguments::listFrom(size_t start) {
  Value list = emptyList;
  for (size_t index = count; index > start; --index)
    list = cons(std::exchange((*this)[index - 1], fixnum(0)), list);
  return list;
}

Value collectRestArguments(uint64_t start, uint64_t countWord, Value first, Value second,
                           Value third, Value fourth) {
  return Arguments{argumentCount(countWord), {first, second, third, fourth}}.listFrom(start);
}

Value declineCall(const ProcedureInfo &callee, uint64_t countWord) {
  if (argumentCount(countWord) == describeRequest)
    return {reinterpret_cast<uint64_t>(&callee)};
  noteFailingCall(countWord >> callSiteShift);
  raiseError(*callee.name != '\0' ? callee.name : "lambda",
             "expected " + describeArity(callee.arityMask) + ", got",
             {fixnum(argumentCount(countWord))});
}

void raiseNotProcedure(Value callee) { raiseWrongType("call", "a procedure", callee); }

namespace primitives {

Value applyToList(Value self, uint64_t /*count*/, Value procedure, Value list, Value /*unused*/,
                  Value /*unused*/) {
  Value arguments[registerArguments]{};
  uint64_t count = 0;
  Value rest = list;
#pragma unroll
  for (; count < registerArguments && rest.is<Pair>(); rest = cdr(rest))
    arguments[count++] = car(rest);
  if (rest != emptyList || !procedure.is<Procedure>()) [[unlikely]]
    [[clang::musttail]] return applyThroughBuffer(self, count, procedure, list, {}, {});
  [[clang::musttail]] return procedure.as<Procedure>().entry(
      procedure, count, arguments[0], arguments[1], arguments[2], arguments[3]);
}

Value procedureName(Value procedure) {
  const char *name = describeProcedure(procedure).name;
  return *name != '\0' ? intern(name) : falseValue;
}

Value procedureArityMask(Value procedure) { return fixnum(describeProcedure(procedure).arityMask); }

Value returnValues(size_t count, const Value *arguments) {
  if (count == 1)
    return arguments[0];
  reserveArguments(count);
  std::copy_n(arguments, count, mutator->argumentBuffer);
  mutator->valueCount = count;
  return multipleValues;
}

Value listToValues(Value list) {
  mutator->valueCount = copyToBuffer(list);
  return mutator->valueCount == 1 ? takeFromBuffer(0) : multipleValues;
}

Value applyToValues(Value /*self*/, uint64_t /*count*/, Value procedure, Value result,
                    Value /*unused*/, Value /*unused*/) {
  const Entry entry = entryOf(procedure);
  if (result != multipleValues) [[clang::musttail]]
    return entry(procedure, 1, result, {}, {}, {});
  [[clang::musttail]] return entry(procedure, mutator->valueCount, takeFromBuffer(0),
                                   takeFromBuffer(1), takeFromBuffer(2), takeFromBuffer(3));
}

Value expectValues(Value result, Value expected) {
  if (result != multipleValues)
    mutator->valueCount = 1;
  if (mutator->valueCount != toIndex(expected))
    raiseError("values", "expected " + pluralize(toIndex(expected), "value") + ", got",
               {fromIndex(mutator->valueCount)});
  return unspecified;
}

Value valueAt(Value index) { return takeFromBuffer(toIndex(index)); }

} // namespace primitives
} // namespace lispc
