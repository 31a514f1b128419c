// The executables that `lispc run` has made before.
#pragma once

#include "driver/io/Inputs.h"
#include "driver/options/Options.h"

namespace lispc {

struct CachedProgram {
  /// The warnings that compiling it gave.
  std::string messages;
  std::string executable;
};

/// The place in the cache for one call of the compiler. A cache that cannot be read or written
/// acts as an empty one.
class RunCache {
public:
  explicit RunCache(const Options &options);

  std::optional<CachedProgram> find() const;
  /// The inputs must have their fingerprints.
  void store(const CachedProgram &program, const Inputs &inputs) const;

private:
  /// Empty if the cache is not to be used.
  std::string folder;
  std::string entryPath;
  size_t limitBytes;
};

} // namespace lispc
