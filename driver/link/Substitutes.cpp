// Each test here errs only towards leaving a substitute out, which costs nothing but size.
#include "driver/link/Substitutes.h"

#include "driver/io/DriverError.h"
#include "runtime/core/Value.h"

#include <llvm/Object/ObjectFile.h>
#include <llvm/Support/Endian.h>

#include <algorithm>

namespace lispc {
namespace {

/// Up to this size, GMP too prints a bignum by repeated division.
constexpr uint64_t mostSmallLimbs = 16;

/// Compiled code uses the mutator at this fixed address only if it can have no second thread.
constexpr llvm::StringRef onlyMutator = "lispc_mutator";

struct Survey {
  bool usesOnlyMutator = false;
  bool callsThreadFunction = false;
  bool hasLargeBignum = false;
};

template <class Result> Result checked(llvm::Expected<Result> result) {
  if (!result)
    throw DriverError{"cannot read the compiled program: " + llvm::toString(result.takeError())};
  return std::move(*result);
}

/// Those of glibc, of the C++ library and of the collector, which `define-foreign` can name.
bool isThreadFunction(llvm::StringRef name) {
  return name.contains("pthread_") || name.starts_with("_Z") || name.starts_with("GC_");
}

/// Literals lie in the data as they would in the heap.
bool startsWithLargeBignum(llvm::StringRef data) {
  using llvm::support::endian::read64le;
  if (read64le(data.data()) != static_cast<uint64_t>(Bignum::kind))
    return false;
  const uint64_t signedSize = read64le(data.data() + wordBytes);
  const uint64_t size = std::min(signedSize, -signedSize);
  return size > mostSmallLimbs && size <= (data.size() - sizeof(Bignum)) / wordBytes;
}

bool holdsLargeBignum(llvm::StringRef data) {
  for (; data.size() > sizeof(Bignum); data = data.substr(granuleBytes))
    if (startsWithLargeBignum(data))
      return true;
  return false;
}

void addToSurvey(const llvm::object::ObjectFile &object, Survey &survey) {
  for (const llvm::object::SymbolRef &symbol : object.symbols())
    if ((checked(symbol.getFlags()) & llvm::object::SymbolRef::SF_Undefined) != 0) {
      const llvm::StringRef name = checked(symbol.getName());
      survey.usesOnlyMutator |= name == onlyMutator;
      survey.callsThreadFunction |= isThreadFunction(name);
    }
  for (const llvm::object::SectionRef &section : object.sections())
    if (section.isData())
      survey.hasLargeBignum |= holdsLargeBignum(checked(section.getContents()));
}

} // namespace

std::vector<std::string_view> chooseSubstitutes(Objects objects, const LinkOptions &options) {
  Survey survey;
  for (const std::string &object : objects)
    addToSurvey(*checked(llvm::object::ObjectFile::createObjectFile({object, "program"})), survey);
  std::vector<std::string_view> archives;
  if (survey.usesOnlyMutator && !survey.callsThreadFunction && options.inputs.empty())
    archives.emplace_back("liblispc_no_threads.a");
  if (!survey.hasLargeBignum)
    archives.emplace_back("liblispc_small_bignums.a");
  return archives;
}

} // namespace lispc
