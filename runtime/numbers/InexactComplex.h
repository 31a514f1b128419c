// Numbers to and from the C++ library's complex type.
#pragma once

#include "runtime/core/YoungSpace.h"
#include "runtime/numbers/Tower.h"

#include <complex>

namespace lispc::numbers {

using InexactComplex = std::complex<double>;

inline bool isInexactComplex(Value number) { return number.is<Complex>() && !isExact(number); }

/// The value of a number for which isInexactComplex holds.
inline InexactComplex inexactComplexValue(Value number) {
  return {flonumValue(number.as<Complex>().real), flonumValue(number.as<Complex>().imaginary)};
}

inline InexactComplex toInexactComplex(Value number) {
  return {toDouble(realPart(number)), toDouble(imaginaryPart(number))};
}

inline Value fromInexactComplex(InexactComplex number) {
  return makeYoung<Complex>(flonum(number.real()), flonum(number.imag()));
}

} // namespace lispc::numbers
