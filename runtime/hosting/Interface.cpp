// The functions of lispc.h.
#include "runtime/control/Call.h"
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/hosting/Format.h"
#include "runtime/hosting/Handle.h"
#include "runtime/hosting/Library.h"
#include "runtime/hosting/Services.h"
#include "runtime/hosting/Streams.h"

#include <mutex>

using namespace lispc;

namespace {

Value findVariable(std::string_view who, const char *name) {
  return callProcedure(service(Service::Find), {checkedSymbol(who, name)});
}

Value evaluateText(std::string_view who, const char *text) {
  return callProcedure(service(Service::Evaluate), {makeString(checkedText(who, text))});
}

std::string printedForm(const lispc_value *value) {
  std::string text;
  const std::unique_ptr<Interruption> failure =
      enterLibrary([&] { text = toUtf8(callProcedure(service(Service::Show), {valueOf(value)})); });
  return failure != nullptr ? failure->report : text;
}

} // namespace

lispc_value *lispc_open(const char *name) {
  const std::unique_ptr<Interruption> failure = openLibrary(name);
  return failure != nullptr ? makeFailureHandle(*failure) : new lispc_value{LISPC_NONE};
}

lispc_value *lispc_call(const char *name, const char *format, ...) {
  std::va_list arguments;
  va_start(arguments, format);
  lispc_value *result = computeHandle([&] {
    const std::span<const Value> values = readFormattedValues("lispc_call", format, arguments);
    return callProcedure(findVariable("lispc_call", name), values);
  });
  va_end(arguments);
  return result;
}

lispc_value *lispc_apply(const lispc_value *procedure, const lispc_value *arguments) {
  return computeHandle([&] {
    const Value callee = valueOf(procedure);
    return callProcedure(callee, itemsOf("lispc_apply", arguments));
  });
}

lispc_value *lispc_get(const char *name) {
  return computeHandle([&] { return findVariable("lispc_get", name); });
}

lispc_value *lispc_make(const char *format, ...) {
  std::va_list arguments;
  va_start(arguments, format);
  lispc_value *result = computeHandle([&] {
    const std::span<const Value> values = readFormattedValues("lispc_make", format, arguments);
    if (values.size() != 1)
      raiseWrongType("lispc_make", "a format for one value", makeString(format));
    return values.front();
  });
  va_end(arguments);
  return result;
}

lispc_value *lispc_list(size_t count, lispc_value *const *items) {
  return computeHandle([&] {
    if (items == nullptr && count > 0)
      raiseError("lispc_list", "expected items, got NULL");
    ListBuilder list;
    for (const lispc_value *item : std::span(items, count))
      list.append(valueOf(item));
    return adaptToDialect(list.finish());
  });
}

lispc_value *lispc_eval(const char *text) {
  return computeHandle([&] { return evaluateText("lispc_eval", text); });
}

lispc_value *lispc_eval_with(const char *text, int input, int output, int errors) {
  constexpr std::string_view who = "lispc_eval_with";
  Streams streams{input, output, errors};
  return computeWithStreams(streams, [&] {
    for (const int descriptor : {input, output, errors})
      if (descriptor < 0)
        raiseWrongType(who, "a file descriptor", fixnum(descriptor));
    return evaluateText(who, text);
  });
}

lispc_value *lispc_eval_captured(const char *text, const char *input, lispc_value **output,
                                 lispc_value **errors) {
  Streams streams{.inputText = input != nullptr ? input : ""};
  lispc_value *result =
      computeWithStreams(streams, [&] { return evaluateText("lispc_eval_captured", text); });
  if (output != nullptr)
    *output = makeStringHandle(std::move(streams.outputText));
  if (errors != nullptr)
    *errors = makeStringHandle(std::move(streams.errorText));
  return result;
}

lispc_kind lispc_kind_of(const lispc_value *value) {
  return value != nullptr ? value->kind : LISPC_NONE;
}

bool lispc_failed(const lispc_value *value) {
  return lispc_kind_of(value) == LISPC_ERROR || lispc_kind_of(value) == LISPC_EXIT;
}

int64_t lispc_integer(const lispc_value *value) { return value != nullptr ? value->integer : 0; }

double lispc_real(const lispc_value *value) { return value != nullptr ? value->real : NAN; }

size_t lispc_length(const lispc_value *value) { return value != nullptr ? value->length : 0; }

lispc_value *lispc_item(const lispc_value *list, size_t index) {
  return computeHandle([&] {
    const std::span<const Value> items = itemsOf("lispc_item", list);
    if (index >= items.size())
      raiseError("lispc_item", "index out of range for a list of length " +
                                   std::to_string(items.size()) + ": " + std::to_string(index));
    return items[index];
  });
}

const char *lispc_text(const lispc_value *value) {
  if (value == nullptr)
    return "";
  static std::mutex mutex;
  std::unique_lock lock(mutex);
  if (!value->text) {
    lock.unlock();
    std::string text = printedForm(value);
    lock.lock();
    if (!value->text)
      value->text = std::move(text);
  }
  return value->text->c_str();
}

void lispc_release(lispc_value *value) { releaseHandle(value); }
