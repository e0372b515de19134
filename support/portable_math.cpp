#include "support/portable_math.h"

#include <array>
#include <cmath>
#include <numbers>

namespace levelsmith::portable {
namespace {

// The logarithm of 2 in two parts, of which the first has so few digits that its multiples are exact.
constexpr double kLogOfTwoHead = 0x1.62e42feep-1;
constexpr double kLogOfTwoTail = 0x1.a39ef35793c76p-33;

// A polynomial by Horner's rule, from its lowest coefficient.
template <std::size_t Terms>
double polynomial(const std::array<double, Terms>& coefficients, double x) {
  double sum = 0;
  for (std::size_t i = Terms; i-- > 0;) sum = sum * x + coefficients[i];
  return sum;
}

}  // namespace

// With x = m * 2^n and s = (m - 1) / (m + 1), log m = 2 (s + s^3 / 3 + s^5 / 5 + ...).
double log(double x) {
  constexpr std::array kOddReciprocals{1. / 3,  1. / 5,  1. / 7,  1. / 9,  1. / 11,
                                       1. / 13, 1. / 15, 1. / 17, 1. / 19, 1. / 21};
  if (!(x > 0) || std::isinf(x)) return std::log(x);
  int twos = 0;
  double near_one = std::frexp(x, &twos);
  if (near_one < std::numbers::sqrt2 / 2) {
    near_one *= 2;
    --twos;
  }
  const double s = (near_one - 1) / (near_one + 1);
  const double rest = 2 * s * s * s * polynomial(kOddReciprocals, s * s);
  return twos * kLogOfTwoHead + (2 * s + (rest + twos * kLogOfTwoTail));
}

// The quotient undoes the rounding of 1 + x.
double log1p(double x) {
  const double sum = 1 + x;
  return sum == 1 || std::isinf(x) ? x : log(sum) * (x / (sum - 1));
}

// With x = n log 2 + r, it is 2^n times Taylor's series for the small r.
double exp(double x) {
  constexpr double kBeyondRange = 800;
  constexpr auto kInverseFactorials = [] {
    std::array<double, 14> terms{1};
    for (std::size_t i = 1; i < terms.size(); ++i) terms[i] = terms[i - 1] / static_cast<double>(i);
    return terms;
  }();
  if (!(std::abs(x) < kBeyondRange)) return std::exp(x);
  const int twos = static_cast<int>(x * std::numbers::log2e + (x < 0 ? -0.5 : 0.5));
  return std::ldexp(polynomial(kInverseFactorials, x - twos * kLogOfTwoHead - twos * kLogOfTwoTail), twos);
}

double pow(double base, double exponent) {
  return exponent == 0 ? 1 : exp(exponent * log(base));
}

}  // namespace levelsmith::portable
