// Reading the parts of a message, and refusing one that lacks them.
#pragma once

#include <llvm/Support/JSON.h>

#include <set>
#include <string>

namespace lispc::lsp {

namespace json = llvm::json;

/// JSON-RPC and the protocol fix these numbers.
enum class ErrorCode : int32_t {
  Unparsable = -32700,
  InvalidRequest = -32600,
  UnknownMethod = -32601,
  InvalidParameters = -32602,
  NotInitialized = -32002,
  Cancelled = -32800,
  Failed = -32803,
};

/// Thrown to answer a message with an error.
struct RequestError {
  ErrorCode code;
  std::string message;
};

json::Value toJSON(const RequestError &error);

/// A JSON string of its own. Bytes that are not UTF-8 become replacement characters.
json::Value jsonText(std::string_view text);

/// The member at a path such as "textDocument.uri". Null if there is none, or if it is JSON's null.
const json::Value *findMember(const json::Value &object, llvm::StringRef path);

/// Whether that member is `true`, or is a list that has the word.
bool isSet(const json::Value &object, llvm::StringRef path);
bool listsWord(const json::Value &object, llvm::StringRef path, llvm::StringRef word);

/// These throw a RequestError if the member is missing, or of another type.
const json::Value &member(const json::Value &object, llvm::StringRef path);
std::string textMember(const json::Value &object, llvm::StringRef path);
size_t countMember(const json::Value &object, llvm::StringRef path);
const json::Array &listMember(const json::Value &object, llvm::StringRef path);

/// Adds the strings of the list.
void insertTexts(std::set<std::string> &texts, const json::Array &list);

} // namespace lispc::lsp
