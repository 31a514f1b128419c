// Messages on standard input and output, each after a header that gives its length.
#pragma once

#include "driver/lsp/protocol/Json.h"

#include <deque>

namespace lispc::lsp {

struct Message {
  /// Empty for a reply from the client, and for a malformed message.
  std::string method;
  /// Null for a notification.
  json::Value id = nullptr;
  json::Value parameters = nullptr;
  /// Set if it is malformed.
  std::optional<RequestError> fault;
  /// For a reply: the method of the server's request. The result stands in `parameters`.
  std::string repliesTo;
};

/// The protocol's MessageType.
enum class Tone : uint8_t { Error = 1, Warning, Information };

class Channel {
public:
  /// Waits for the next message. Gives nothing once the client has gone.
  std::optional<Message> receive();

  /// Those that have arrived and not been received yet. It does not wait.
  const std::deque<Message> &waiting();

  /// For `poll`: where more may arrive, or -1.
  int descriptor() const;

  void reply(const json::Value &id, json::Value result);
  void refuse(const json::Value &id, const RequestError &error);
  void notify(llvm::StringRef method, json::Value parameters);
  /// Shows the text to the user.
  void show(Tone tone, const std::string &text);
  void request(llvm::StringRef method, json::Value parameters);

private:
  void readSome();
  bool takeMessage();
  void send(json::Object message);

  std::string unread;
  /// That of the body which `unread` starts with, once its header has been taken.
  std::optional<size_t> length;
  std::deque<Message> messages;
  bool hasEnded = false;
  int64_t requestCount = 0;
};

} // namespace lispc::lsp
