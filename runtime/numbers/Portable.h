// Functions whose last bit must not depend on the processor.
//
// The C library's versions of these fuse multiplications and additions on some processors only.
// Those here use plain arithmetic, and the real functions on which the C libraries agree. They
// leave infinities, NaNs and complex numbers of extreme size to the C library.
#pragma once

#include <complex>

namespace lispc::numbers::portable {

double hypot(double x, double y);
double cbrt(double x);
double acosh(double x);

std::complex<double> divide(std::complex<double> dividend, std::complex<double> divisor);
std::complex<double> sqrt(std::complex<double> z);
std::complex<double> log(std::complex<double> z);
std::complex<double> tan(std::complex<double> z);
std::complex<double> asin(std::complex<double> z);
std::complex<double> acos(std::complex<double> z);
std::complex<double> atan(std::complex<double> z);

} // namespace lispc::numbers::portable
