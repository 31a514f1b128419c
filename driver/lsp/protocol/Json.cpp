#include "driver/lsp/protocol/Json.h"

#include <llvm/ADT/StringExtras.h>

namespace lispc::lsp {
namespace {

[[noreturn]] void refuse(llvm::StringRef path, const char *complaint) {
  throw RequestError{ErrorCode::InvalidParameters, "'" + path.str() + "' " + complaint};
}

} // namespace

json::Value toJSON(const RequestError &error) {
  return json::Object{{"code", static_cast<int>(error.code)}, {"message", jsonText(error.message)}};
}

json::Value jsonText(std::string_view text) {
  return json::isUTF8(text) ? std::string(text) : json::fixUTF8(text);
}

const json::Value *findMember(const json::Value &object, llvm::StringRef path) {
  const json::Value *value = &object;
  for (const llvm::StringRef name : llvm::split(path, '.')) {
    const json::Object *members = value->getAsObject();
    value = members != nullptr ? members->get(name) : nullptr;
    if (value == nullptr || value->kind() == json::Value::Null)
      return nullptr;
  }
  return value;
}

bool isSet(const json::Value &object, llvm::StringRef path) {
  const json::Value *value = findMember(object, path);
  return value != nullptr && value->getAsBoolean().value_or(false);
}

bool listsWord(const json::Value &object, llvm::StringRef path, llvm::StringRef word) {
  const json::Value *value = findMember(object, path);
  const json::Array *list = value != nullptr ? value->getAsArray() : nullptr;
  return list != nullptr && llvm::is_contained(*list, json::Value(word));
}

const json::Value &member(const json::Value &object, llvm::StringRef path) {
  const json::Value *value = findMember(object, path);
  if (value == nullptr)
    refuse(path, "is missing");
  return *value;
}

std::string textMember(const json::Value &object, llvm::StringRef path) {
  const std::optional<llvm::StringRef> text = member(object, path).getAsString();
  if (!text)
    refuse(path, "must be a string");
  return text->str();
}

size_t countMember(const json::Value &object, llvm::StringRef path) {
  const int64_t count = member(object, path).getAsInteger().value_or(-1);
  if (count < 0)
    refuse(path, "must be a whole number, from zero up");
  return count;
}

const json::Array &listMember(const json::Value &object, llvm::StringRef path) {
  const json::Array *list = member(object, path).getAsArray();
  if (list == nullptr)
    refuse(path, "must be a list");
  return *list;
}

void insertTexts(std::set<std::string> &texts, const json::Array &list) {
  for (const json::Value &item : list)
    if (const std::optional<llvm::StringRef> text = item.getAsString())
      texts.insert(text->str());
}

} // namespace lispc::lsp
