#include "runtime/targets/common/Diversion.h"

namespace lispc::targets {

constinit thread_local Diversion diversion{};

} // namespace lispc::targets
