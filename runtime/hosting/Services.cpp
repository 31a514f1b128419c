#include "runtime/hosting/Services.h"

#include "runtime/primitives/Functions.h"

namespace lispc {
namespace {

Slot services = falseValue;

} // namespace

Value service(Service which) {
  return isTrue(services) ? services.as<Vector>().data()[static_cast<size_t>(which)] : falseValue;
}

Value primitives::offerServices(Value offered) {
  services = offered;
  return unspecified;
}

} // namespace lispc
