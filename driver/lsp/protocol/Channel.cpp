#include "driver/lsp/protocol/Channel.h"

#include <llvm/Support/FormatVariadic.h>

#include <cerrno>
#include <cstdio>
#include <poll.h>
#include <unistd.h>

namespace lispc::lsp {
namespace {

constexpr size_t longestBody = size_t{1} << 30;
/// LLVM's parser recurses.
constexpr size_t deepestNesting = 1000;

Message malformed(ErrorCode code, std::string complaint, json::Value id = nullptr) {
  return {.id = std::move(id), .fault = RequestError{code, std::move(complaint)}};
}

/// Takes the last length in the text. So after a wrong length, the next message is found again,
/// unless some of its header was lost.
std::optional<size_t> lengthIn(llvm::StringRef header) {
  constexpr llvm::StringLiteral field = "content-length:";
  const size_t start = header.rfind_insensitive(field);
  const llvm::StringRef digits = header.substr(start).substr(field.size()).split('\n').first.trim();
  size_t length = 0;
  const bool isNumber = !digits.getAsInteger(10, length);
  return isNumber && length <= longestBody ? std::optional(length) : std::nullopt;
}

bool nestsTooDeep(llvm::StringRef text) {
  size_t depth = 0;
  bool isInString = false;
  for (size_t index = 0; index < text.size() && depth <= deepestNesting; ++index) {
    const char byte = text[index];
    if (byte == '"')
      isInString = !isInString;
    else if (isInString)
      index += byte == '\\' ? 1 : 0;
    else if (byte == '[' || byte == '{')
      ++depth;
    else if ((byte == ']' || byte == '}') && depth > 0)
      --depth;
  }
  return depth > deepestNesting;
}

Message interpret(json::Object &object) {
  const json::Value id = object["id"];
  if (id.kind() != json::Value::Null && !id.getAsString() && !id.getAsNumber())
    return malformed(ErrorCode::InvalidRequest, "'id' must be a number or a string");
  if (const llvm::StringRef method = object.getString("method").value_or(""); !method.empty())
    return {method.str(), id, std::move(object["params"])};
  if (object.get("result") != nullptr || object.get("error") != nullptr)
    return {.parameters = std::move(object["result"]),
            .repliesTo = id.getAsString().value_or("").split(' ').first.str()};
  return malformed(ErrorCode::InvalidRequest, "a message needs a 'method'", id);
}

Message parseBody(llvm::StringRef body) {
  if (nestsTooDeep(body))
    return malformed(ErrorCode::Unparsable, "the message nests too deeply");
  llvm::Expected<json::Value> value = json::parse(body);
  if (!value)
    return malformed(ErrorCode::Unparsable, "this is not JSON: " + toString(value.takeError()));
  if (json::Object *object = value->getAsObject())
    return interpret(*object);
  return malformed(ErrorCode::InvalidRequest, "a message must be a JSON object");
}

bool awaitInput(int milliseconds) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, milliseconds) > 0;
}

} // namespace

std::optional<Message> Channel::receive() {
  while (messages.empty() && !hasEnded)
    if (awaitInput(-1))
      readSome();
  if (messages.empty())
    return std::nullopt;
  Message message = std::move(messages.front());
  messages.pop_front();
  return message;
}

const std::deque<Message> &Channel::waiting() {
  if (!hasEnded && awaitInput(0))
    readSome();
  return messages;
}

int Channel::descriptor() const { return hasEnded ? -1 : STDIN_FILENO; }

void Channel::readSome() {
  char block[1 << 16];
  const ssize_t count = read(STDIN_FILENO, block, sizeof block);
  hasEnded = count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN);
  unread.append(block, std::max<ssize_t>(count, 0));
  while (takeMessage())
    continue;
  if (hasEnded && (length || !llvm::StringRef(unread).trim().empty()))
    messages.push_back(malformed(ErrorCode::Unparsable, "the input ends inside a message"));
}

bool Channel::takeMessage() {
  if (length) {
    if (unread.size() < *length)
      return false;
    messages.push_back(parseBody({unread.data(), *length}));
    unread.erase(0, *length);
    length.reset();
    return true;
  }
  const size_t end = std::min(unread.find("\n\r\n"), unread.find("\n\n"));
  if (end == std::string::npos)
    return false;
  const llvm::StringRef header(unread.data(), end);
  length = lengthIn(header);
  if (!length && !header.trim().empty())
    messages.push_back(malformed(ErrorCode::Unparsable, "the header has no valid Content-Length"));
  unread.erase(0, unread.find('\n', end + 1) + 1);
  return true;
}

void Channel::reply(const json::Value &id, json::Value result) {
  send(json::Object{{"id", id}, {"result", std::move(result)}});
}

void Channel::refuse(const json::Value &id, const RequestError &error) {
  send(json::Object{{"id", id}, {"error", error}});
}

void Channel::notify(llvm::StringRef method, json::Value parameters) {
  send(json::Object{{"method", method}, {"params", std::move(parameters)}});
}

void Channel::show(Tone tone, const std::string &text) {
  notify("window/showMessage",
         json::Object{{"type", static_cast<int>(tone)}, {"message", jsonText(text)}});
}

void Channel::request(llvm::StringRef method, json::Value parameters) {
  const std::string id = method.str() + " " + std::to_string(++requestCount);
  send(json::Object{{"id", id}, {"method", method}, {"params", std::move(parameters)}});
}

void Channel::send(json::Object message) {
  message["jsonrpc"] = "2.0";
  const std::string body = llvm::formatv("{0}", json::Value(std::move(message)));
  std::printf("Content-Length: %zu\r\n\r\n%s", body.size(), body.c_str());
  if (std::fflush(stdout) != 0) {
    hasEnded = true;
    messages.clear();
  }
}

} // namespace lispc::lsp
