#include "runtime/numbers/Portable.h"

#include <algorithm>
#include <cmath>

namespace lispc::numbers::portable {
namespace {

using Point = std::complex<double>;

/// Whether products of such numbers neither overflow nor underflow.
bool isModerate(double x) { return (std::fabs(x) > 0x1p-450 && std::fabs(x) < 0x1p450) || x == 0; }

bool isModerate(Point z) { return isModerate(z.real()) && isModerate(z.imag()); }

double squaredLength(Point z) { return z.real() * z.real() + z.imag() * z.imag(); }

/// The plain formula, and a step that corrects its rounding. The method is Borges's.
double moderateHypot(double large, double small) {
  const double root = std::sqrt(large * large + small * small);
  const bool isSteep = root <= 2 * small;
  const double step = root - (isSteep ? small : large);
  const double excess =
      isSteep ? large * (2 * step - large) + (step - 2 * (large - small)) * step
              : 2 * step * (large - 2 * small) + ((4 * step - small) * small + step * step);
  return root - excess / (2 * root);
}

/// |z|^2 - 1. Near the unit circle, that takes the rounding errors of the squares too.
double distanceFromCircle(Point z) {
  const double large = std::max(std::fabs(z.real()), std::fabs(z.imag()));
  const double small = std::min(std::fabs(z.real()), std::fabs(z.imag()));
  if (large >= 1)
    return (large - 1) * (large + 1) + small * small;
  const double first = large * large;
  const double second = small * small;
  const double sum = first + second;
  const double errors = std::fma(large, large, -first) + std::fma(small, small, -second);
  return (sum - 1) + (second - (sum - first)) + errors;
}

/// The square root of a number other than zero, given its magnitude.
Point rootFromLength(Point z, double length) {
  const double large = std::sqrt((length + std::fabs(z.real())) / 2);
  const double small = z.imag() / large / 2;
  return z.real() > 0 ? Point(large, small)
                      : Point(std::fabs(small), std::copysign(large, z.imag()));
}

/// A little less exact than `sqrt`, and quicker.
Point roughRoot(Point z) { return z == 0.0 ? z : rootFromLength(z, std::sqrt(squaredLength(z))); }

/// The arc sine is atan2(x, cosine) + i * imaginary.
struct ArcParts {
  double cosine;
  double imaginary;
};

/// By Kahan's formulas.
ArcParts arcParts(Point z) {
  const Point below = roughRoot({1 - z.real(), -z.imag()});
  const Point above = roughRoot({1 + z.real(), z.imag()});
  const double imaginary =
      z.imag() == 0 && std::fabs(z.real()) > 1
          ? std::copysign(portable::acosh(std::fabs(z.real())), z.imag())
          : std::asinh(below.real() * above.imag() - below.imag() * above.real());
  return {below.real() * above.real() - below.imag() * above.imag(), imaginary};
}

} // namespace

double hypot(double x, double y) {
  if (!std::isfinite(x) || !std::isfinite(y))
    return std::hypot(x, y);
  const double large = std::max(std::fabs(x), std::fabs(y));
  const double small = std::min(std::fabs(x), std::fabs(y));
  if (small <= large * 0x1p-54)
    return large;
  if (isModerate({large, small}))
    return moderateHypot(large, small);
  const double scale = large > 1 ? 0x1p-600 : 0x1p600;
  return moderateHypot(large * scale, small * scale) / scale;
}

// glibc misses the roots of some cubes, such as 27. One step of Newton's method rounds correctly.
double cbrt(double x) {
  if (!std::isfinite(x) || x == 0)
    return x;
  if (!isModerate(x))
    return std::fabs(x) > 1 ? cbrt(x * 0x1p-600) * 0x1p200 : cbrt(x * 0x1p600) * 0x1p-200;
  const double root = std::cbrt(x);
  const double square = root * root;
  const double excess = std::fma(square, root, -x) + std::fma(root, root, -square) * root;
  return root - excess / (3 * square);
}

double acosh(double x) {
  if (!(x > 1 && x < 0x1p28))
    return std::acosh(x);
  if (x > 2)
    return std::log(2 * x - 1 / (x + std::sqrt(x * x - 1)));
  const double above = x - 1;
  return std::log1p(above + std::sqrt(2 * above + above * above));
}

// By Smith's method.
Point divide(Point dividend, Point divisor) {
  if (!isModerate(dividend) || !isModerate(divisor) || divisor == 0.0)
    return dividend / divisor;
  const double x = dividend.real();
  const double y = dividend.imag();
  if (std::fabs(divisor.real()) < std::fabs(divisor.imag())) {
    const double ratio = divisor.real() / divisor.imag();
    return Point(x * ratio + y, y * ratio - x) / (divisor.real() * ratio + divisor.imag());
  }
  const double ratio = divisor.imag() / divisor.real();
  return Point(y * ratio + x, y - x * ratio) / (divisor.imag() * ratio + divisor.real());
}

Point sqrt(Point z) {
  if (!isModerate(z) || z.real() == 0 || z.imag() == 0)
    return std::sqrt(z);
  return rootFromLength(z, portable::hypot(z.real(), z.imag()));
}

Point log(Point z) {
  if (!isModerate(z))
    return std::log(z);
  const double large = std::max(std::fabs(z.real()), std::fabs(z.imag()));
  const bool isNearCircle = large < 2 && squaredLength(z) >= 0.5;
  return {isNearCircle ? std::log1p(distanceFromCircle(z)) / 2
                       : std::log(portable::hypot(z.real(), z.imag())),
          std::arg(z)};
}

Point tan(Point z) {
  constexpr double largestImaginary = 300;
  if (!isModerate(z) || std::fabs(z.imag()) > largestImaginary)
    return std::tan(z);
  const double cosine = std::cos(z.real());
  const double sine = std::sinh(z.imag());
  return Point(std::sin(z.real()) * cosine, sine * std::cosh(z.imag())) /
         (cosine * cosine + sine * sine);
}

Point asin(Point z) {
  if (!isModerate(z))
    return std::asin(z);
  const auto [cosine, imaginary] = arcParts(z);
  return {std::atan2(z.real(), cosine), imaginary};
}

Point acos(Point z) {
  if (!isModerate(z))
    return std::acos(z);
  const auto [cosine, imaginary] = arcParts(z);
  return {std::atan2(cosine, z.real()), -imaginary};
}

Point atan(Point z) {
  if (!isModerate(z))
    return std::atan(z);
  const double x = z.real();
  const double y = z.imag();
  // The squares of the distances from -i and from i.
  const double far = x * x + (y + 1) * (y + 1);
  const double near = x * x + (y - 1) * (y - 1);
  const double logarithm = far / near < 0.5 ? std::log(far / near) : std::log1p(4 * y / near);
  return {std::atan2(2 * x, 0 - distanceFromCircle(z)) / 2, logarithm / 4};
}

} // namespace lispc::numbers::portable
