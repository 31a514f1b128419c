// The C library's functions of real and complex doubles.
#include "runtime/numbers/InexactComplex.h"
#include "runtime/numbers/Portable.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <cmath>

namespace lispc::primitives {

using namespace numbers;

namespace {

// On the branch cuts of asin and acos, R7RS's formulas approach a real above 1 from below the axis.
InexactComplex besideBranchCut(Value number) {
  const InexactComplex point = toInexactComplex(number);
  return !number.is<Complex>() && point.real() > 1 ? std::conj(point) : point;
}

} // namespace

double flonumSqrt(double number) { return std::sqrt(number); }
double flonumAbs(double number) { return std::fabs(number); }
double flonumFloor(double number) { return std::floor(number); }
double flonumCeiling(double number) { return std::ceil(number); }
double flonumTruncate(double number) { return std::trunc(number); }
double flonumRound(double number) { return std::rint(number); }
double flonumExp(double number) { return std::exp(number); }
double flonumExpm1(double number) { return std::expm1(number); }
double flonumLog(double number) { return std::log(number); }
double flonumLog1p(double number) { return std::log1p(number); }
double flonumLog2(double number) { return std::log2(number); }
double flonumLog10(double number) { return std::log10(number); }
double flonumSin(double number) { return std::sin(number); }
double flonumCos(double number) { return std::cos(number); }
double flonumTan(double number) { return std::tan(number); }
double flonumAsin(double number) { return std::asin(number); }
double flonumAcos(double number) { return std::acos(number); }
double flonumAtan(double number) { return std::atan(number); }
double flonumSinh(double number) { return std::sinh(number); }
double flonumCosh(double number) { return std::cosh(number); }
double flonumTanh(double number) { return std::tanh(number); }
double flonumAsinh(double number) { return std::asinh(number); }
double flonumAcosh(double number) { return portable::acosh(number); }
double flonumAtanh(double number) { return std::atanh(number); }
double flonumCbrt(double number) { return portable::cbrt(number); }
double flonumRoundToSingle(double number) { return static_cast<float>(number); }
double flonumExp2(double number) { return std::exp2(number); }
double flonumExponent(double number) { return std::logb(number); }
double flonumErf(double number) { return std::erf(number); }
double flonumErfc(double number) { return std::erfc(number); }
double flonumGamma(double number) { return std::tgamma(number); }
double flonumRemainder(double dividend, double divisor) {
  return std::remainder(dividend, divisor);
}
double flonumCopySign(double magnitude, double sign) { return std::copysign(magnitude, sign); }
double flonumNextAfter(double from, double to) { return std::nextafter(from, to); }
double flonumFusedMultiplyAdd(double x, double y, double z) { return std::fma(x, y, z); }
double flonumFirstBessel(double order, double x) { return jn(static_cast<int>(order), x); }
double flonumSecondBessel(double order, double x) { return yn(static_cast<int>(order), x); }

double flonumLogGamma(double number) {
  // Plain lgamma writes the sign to a variable that all threads share.
  int sign = 0;
  return lgamma_r(number, &sign);
}

double flonumScale(double number, double exponent) {
  constexpr double beyondAnyRange = 1e4;
  return std::ldexp(number,
                    static_cast<int>(std::clamp(exponent, -beyondAnyRange, beyondAnyRange)));
}

double flonumAtan2(double y, double x) { return std::atan2(y, x); }
double flonumHypot(double x, double y) { return portable::hypot(x, y); }
double flonumFmod(double dividend, double divisor) { return std::fmod(dividend, divisor); }
double flonumPower(double base, double exponent) { return std::pow(base, exponent); }

Value complexExp(Value number) { return fromInexactComplex(std::exp(toInexactComplex(number))); }
Value complexSin(Value number) { return fromInexactComplex(std::sin(toInexactComplex(number))); }
Value complexCos(Value number) { return fromInexactComplex(std::cos(toInexactComplex(number))); }
Value complexTan(Value number) {
  return fromInexactComplex(portable::tan(toInexactComplex(number)));
}
Value complexAtan(Value number) {
  return fromInexactComplex(portable::atan(toInexactComplex(number)));
}
Value complexAsin(Value number) {
  return fromInexactComplex(portable::asin(besideBranchCut(number)));
}
Value complexAcos(Value number) {
  return fromInexactComplex(portable::acos(besideBranchCut(number)));
}

} // namespace lispc::primitives
