#include "codegen/llvm/StaticData.h"

#include "codegen/llvm/Linkage.h"
#include "runtime/core/Objects.h"

#include <cstring>

namespace lispc::codegen {
namespace {

/// An object in the compiler's heap.
struct Image {
  const char *start;
  size_t bytes;
  /// The words from this one on are values, and the others raw bits.
  size_t firstValueWord = SIZE_MAX;

  size_t wordCount() const { return llvm::alignTo(bytes, granuleBytes) / wordBytes; }
  bool holdsValue(size_t index) const {
    return index >= firstValueWord && index * wordBytes < bytes;
  }

  Value wordAt(size_t index) const {
    Value word{0};
    if (const size_t offset = index * wordBytes; offset < bytes)
      std::memcpy(&word, start + offset, std::min(wordBytes, bytes - offset));
    return word;
  }
};

template <class Layout> size_t sequenceBytes(Value value) {
  return sizeof(Layout) + value.as<Layout>().elements().size_bytes();
}

Image imageOf(Value value) {
  const auto *start = reinterpret_cast<const char *>(value.bits & ~tagMask);
  if (value.is<Pair>())
    return {start, sizeof(Pair), 0};
  if (value.is<Vector>())
    return {start, sequenceBytes<Vector>(value), 1};
  if (value.is<String>())
    return {start, sequenceBytes<String>(value)};
  if (value.is<Bytevector>())
    return {start, sequenceBytes<Bytevector>(value)};
  if (value.is<Bignum>())
    return {start, sizeof(Bignum) + std::abs(value.as<Bignum>().signedSize) * wordBytes};
  if (value.is<BoxedFlonum>())
    return {start, sizeof(BoxedFlonum)};
  static_assert(sizeof(Ratio) == sizeof(Complex) && sizeof(Ratio) == sizeof(NumericVector));
  return {start, sizeof(Ratio), 1};
}

} // namespace

StaticData::StaticData(llvm::Module &module, StaticData *home)
    : module(module), home(home != nullptr ? *home : *this),
      wordType(llvm::Type::getInt64Ty(module.getContext())) {}

llvm::GlobalVariable *StaticData::global(llvm::Constant *initializer, const llvm::Twine &name,
                                         bool isConstant) {
  auto *variable = new llvm::GlobalVariable(module, initializer->getType(), isConstant,
                                            llvm::GlobalValue::PrivateLinkage, initializer, name);
  variable->setAlignment(llvm::Align(granuleBytes));
  return variable;
}

llvm::Constant *StaticData::address(llvm::GlobalVariable *base, uint64_t offset) const {
  llvm::Constant *pointer = llvm::ConstantExpr::getGetElementPtr(
      llvm::Type::getInt8Ty(module.getContext()), base, llvm::ConstantInt::get(wordType, offset));
  return llvm::ConstantExpr::getPtrToInt(pointer, wordType);
}

llvm::Constant *StaticData::text(llvm::StringRef content) {
  llvm::Constant *&pointer = texts[content];
  if (pointer == nullptr) {
    llvm::GlobalVariable *bytes =
        global(llvm::ConstantDataArray::getString(module.getContext(), content), "text", true);
    bytes->setAlignment(llvm::Align(1));
    pointer = bytes;
  }
  return pointer;
}

void StaticData::emitSymbol(Value value) {
  const llvm::StringRef name = symbolName(value);
  llvm::Constant *fields =
      llvm::ConstantStruct::getAnon({text(name), llvm::ConstantInt::get(wordType, name.size()),
                                     llvm::ConstantInt::get(wordType, 0)});
  const llvm::StringRef label = name.take_until([](char byte) { return byte == '\0'; });
  places[value] = {global(fields, "symbol." + label, true), static_cast<uint64_t>(Tag::Symbol)};
  if (isInterned(value))
    internedSymbols.push_back(word(value));
}

void StaticData::emitLiteral(Value root) {
  HeapVector<Value> objects{root};
  places[root] = {};
  size_t wordCount = 0;
  for (size_t next = 0; next < objects.size(); ++next) {
    const Image image = imageOf(objects[next]);
    wordCount += image.wordCount();
    for (size_t index = 0; index < image.wordCount(); ++index) {
      const Value part = image.wordAt(index);
      if (image.holdsValue(index) && !isImmediate(part) && !part.is<Symbol>() &&
          places.try_emplace(part).second)
        objects.push_back(part);
    }
  }

  auto *type = llvm::ArrayType::get(wordType, wordCount);
  llvm::GlobalVariable *storage = global(llvm::Constant::getNullValue(type), "literal", false);
  size_t offset = 0;
  for (const Value object : objects) {
    places[object] = {storage, offset + (object.bits & tagMask)};
    offset += imageOf(object).wordCount() * wordBytes;
  }

  std::vector<llvm::Constant *> contents;
  for (const Value object : objects) {
    const Image image = imageOf(object);
    for (size_t index = 0; index < image.wordCount(); ++index)
      contents.push_back(image.holdsValue(index)
                             ? word(image.wordAt(index))
                             : llvm::ConstantInt::get(wordType, image.wordAt(index).bits));
  }
  storage->setInitializer(llvm::ConstantArray::get(type, contents));
}

StaticData::Place StaticData::placeOf(Value object) {
  if (!places.contains(object))
    object.is<Symbol>() ? emitSymbol(object) : emitLiteral(object);
  return places.at(object);
}

llvm::Constant *StaticData::word(Value value) {
  if (isImmediate(value))
    return llvm::ConstantInt::get(wordType, value.bits);
  const auto [storage, offset] = home.placeOf(value);
  // An array of no length tells LLVM that the size is unknown.
  return address(importVariable(*storage, module, llvm::ArrayType::get(wordType, 0)), offset);
}

} // namespace lispc::codegen
