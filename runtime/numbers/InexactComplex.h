// Numbers to and from the C++ library's complex type.
#pragma once

#include "runtime/numbers/Tower.h"

#include <complex>

namespace lispc::numbers {

using InexactComplex = std::complex<double>;

inline InexactComplex toInexactComplex(Value number) {
  return {toDouble(realPart(number)), toDouble(imaginaryPart(number))};
}

inline Value fromInexactComplex(InexactComplex number) {
  return makeRectangular(flonum(number.real()), flonum(number.imag()));
}

} // namespace lispc::numbers
