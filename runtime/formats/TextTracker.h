// What a port must remember for the readers of JSON and CSV: its encoding, and the line that it has
// reached. Lines are counted in bulk, when bytes leave the buffer or someone asks.
#pragma once

#include "runtime/io/Port.h"

#include <string>

namespace lispc {

enum class Encoding : uint8_t { Unknown, Utf8, Utf16Little, Utf16Big, Windows1252 };

/// A line ends in LF, CR or both. Lines and columns count from one.
struct TextPlace {
  void advance(std::string_view utf8);

  size_t line = 1;
  size_t column = 1;
  size_t characters = 0;
  bool isAfterReturn = false;
};

/// It turns the port's input into UTF-8 as that arrives. What is invalid becomes invalid UTF-8.
class TextTracker final : public InputWatcher {
public:
  /// Attaches one if the port has none. For an unknown encoding, the first bytes decide.
  static TextTracker &of(std::string_view who, Port &port, Encoding encoding);

  /// Of the first unread character.
  const TextPlace &placeIn(const Port &port);

  void takeIn(Port &port, size_t count) override;
  void beforeDropping(const Port &port) override;

  Encoding encoding = Encoding::Utf8;

private:
  std::string decodeUtf16(std::string_view bytes, bool isLast);

  TextPlace place;
  /// The offset in the buffer for which `place` holds.
  size_t counted = 0;
  /// The start of a character of UTF-16 whose end has not arrived.
  char heldBytes[3]{};
  size_t heldCount = 0;
};

/// Puts bytes behind the unread ones of an input port.
void appendInput(Port &port, std::string_view bytes);

} // namespace lispc
