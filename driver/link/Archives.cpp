#include "driver/link/Archives.h"

#include "driver/io/DriverError.h"

#include <llvm/Object/ArchiveWriter.h>

namespace lispc {

std::string makeArchive(std::span<const std::string> objects, const char *memberName) {
  std::vector<llvm::NewArchiveMember> members;
  for (const std::string &object : objects)
    members.emplace_back(llvm::MemoryBufferRef(object, memberName));
  auto archive = llvm::writeArchiveToBuffer(members, llvm::SymtabWritingMode::NormalSymtab,
                                            llvm::object::Archive::K_GNU, /*Deterministic=*/true,
                                            /*Thin=*/false);
  if (!archive)
    throw DriverError{"cannot make the archive: " + llvm::toString(archive.takeError())};
  return (*archive)->getBuffer().str();
}

} // namespace lispc
