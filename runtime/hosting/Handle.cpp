#include "runtime/hosting/Handle.h"

#include "runtime/control/Call.h"
#include "runtime/control/Error.h"
#include "runtime/core/Mutator.h"
#include "runtime/hosting/Library.h"
#include "runtime/hosting/Services.h"
#include "runtime/numbers/Tower.h"

#include <atomic>

namespace lispc {

/// Memory that the collector scans and never frees.
struct Root {
  Slot value;
  /// Of a list: a vector of the items that it had when the host got it.
  Slot items;
  /// The list of released roots of the library that made this one.
  std::atomic<Root *> *releasedList;
  Root *nextReleased;
};

namespace {

/// The host may release a root on a thread that must not touch the heap, so it waits here.
std::atomic<Root *> releasedRoots = nullptr;
/// Those that have been cleared since, and serve again.
Root *freeRoots = nullptr;
Lock freeRootsLock;

void clearReleasedRoots() {
  if (releasedRoots.load(std::memory_order_relaxed) == nullptr)
    return;
  const Locked locked(freeRootsLock);
  for (Root *root = releasedRoots.exchange(nullptr); root != nullptr;) {
    root->value = root->items = falseValue;
    root = std::exchange(root->nextReleased, std::exchange(freeRoots, root));
  }
}

Root *makeRoot(Value value, Value items) {
  const Locked locked(freeRootsLock);
  void *memory = freeRoots != nullptr ? std::exchange(freeRoots, freeRoots->nextReleased)
                                      : allocateRoot(sizeof(Root));
  return new (memory) Root{value, items, &releasedRoots, nullptr};
}

/// #f for what is no list.
Value copyItems(Value value) {
  if (value.is<Vector>())
    return makeVector(value.as<Vector>().elements());
  return listLength(value) >= 0 ? listToVector(value) : falseValue;
}

lispc_value describeText(lispc_kind kind, std::string text) {
  return {.kind = kind, .length = text.size(), .text = std::move(text)};
}

int64_t truncateToRange(double number) {
  constexpr double limit = 0x1p63;
  if (std::isnan(number))
    return 0;
  if (number >= limit)
    return INT64_MAX;
  return number < -limit ? INT64_MIN : static_cast<int64_t>(number);
}

lispc_value describeNumber(Value number) {
  const double real = numbers::toDouble(number);
  if (integers::isExactInteger(number)) {
    const auto low = static_cast<int64_t>(integers::lowBits(number));
    if (integers::compare(number, integers::fromInt64(low)) == 0)
      return {.kind = LISPC_INTEGER, .integer = low, .real = real};
  }
  return {.kind = LISPC_REAL, .integer = truncateToRange(real), .real = real};
}

lispc_value describeValue(Value value, Value items) {
  if (isTrue(items))
    return {.kind = LISPC_LIST, .length = items.as<Vector>().size()};
  if (hasType(value, types::Real))
    return describeNumber(value);
  if (hasType(value, types::Boolean))
    return {.kind = LISPC_BOOLEAN, .integer = isTrue(value) ? 1 : 0};
  if (value.is<String>())
    return describeText(LISPC_STRING, toUtf8(value));
  if (value.is<Symbol>())
    return describeText(LISPC_SYMBOL, std::string(symbolName(value)));
  if (value.is<Bytevector>()) {
    const std::span<const uint8_t> bytes = value.as<Bytevector>().elements();
    return describeText(LISPC_BYTES, std::string(bytes.begin(), bytes.end()));
  }
  if (value.is<Procedure>())
    return {.kind = LISPC_PROCEDURE};
  return {.kind = value == unspecified ? LISPC_NONE : LISPC_OTHER};
}

lispc_value *makeHandle(Value value) {
  if (value == multipleValues)
    value = mutator->valueCount == 0
                ? unspecified
                : makeList(std::span(mutator->argumentBuffer, mutator->valueCount));
  const Value plain = callProcedure(service(Service::ToHost), {value});
  const Value items = copyItems(plain);
  lispc_value handle = describeValue(plain, items);
  handle.root = makeRoot(value, items);
  return new lispc_value(std::move(handle));
}

[[noreturn]] void failAs(const lispc_value &failure) {
  const auto kind =
      failure.kind == LISPC_EXIT ? Interruption::Kind::Exit : Interruption::Kind::Failure;
  resumeInterruption(std::make_unique<Interruption>(Interruption{
      .kind = kind, .exitStatus = static_cast<int>(failure.integer), .report = *failure.text}));
}

} // namespace

lispc_value *computeHandle(const std::function<Value()> &action) {
  lispc_value *result = nullptr;
  const std::unique_ptr<Interruption> interruption = enterLibrary([&] {
    clearReleasedRoots();
    result = makeHandle(action());
  });
  if (interruption == nullptr)
    return result;
  // A result may have been made before its output failed.
  releaseHandle(result);
  return makeFailureHandle(*interruption);
}

lispc_value *makeFailureHandle(const Interruption &interruption) {
  if (interruption.kind == Interruption::Kind::End)
    return new lispc_value(describeText(LISPC_ERROR, "error: the thread was terminated"));
  if (interruption.kind != Interruption::Kind::Exit)
    return new lispc_value(describeText(LISPC_ERROR, interruption.report));
  const std::string report = "exit with status " + std::to_string(interruption.exitStatus);
  auto *handle = new lispc_value(describeText(LISPC_EXIT, report));
  handle->integer = interruption.exitStatus;
  return handle;
}

lispc_value *makeStringHandle(std::string text) {
  return new lispc_value(describeText(LISPC_STRING, std::move(text)));
}

Value valueOf(const lispc_value *handle) {
  if (handle == nullptr)
    raiseError("error", "expected a lispc_value, got NULL");
  if (lispc_failed(handle))
    failAs(*handle);
  if (handle->root == nullptr)
    return handle->kind == LISPC_STRING ? adaptToDialect(makeString(*handle->text)) : unspecified;
  if (handle->root->releasedList != &releasedRoots)
    raiseError("error", "this value belongs to another library");
  return handle->root->value;
}

std::span<const Value> itemsOf(std::string_view who, const lispc_value *handle) {
  const Value value = valueOf(handle);
  if (handle->kind != LISPC_LIST)
    raiseWrongType(who, "a list", value);
  return handle->root->items.as<Vector>().elements();
}

Value adaptToDialect(Value value) { return callProcedure(service(Service::FromHost), {value}); }

void releaseHandle(lispc_value *handle) {
  const std::unique_ptr<lispc_value> owned(handle);
  if (handle == nullptr || handle->root == nullptr)
    return;
  Root *root = handle->root;
  root->nextReleased = *root->releasedList;
  while (!root->releasedList->compare_exchange_weak(root->nextReleased, root)) {
  }
}

} // namespace lispc
