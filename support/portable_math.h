#pragma once

// The platforms' own functions differ in the last digit, which would show in scores, and could change what a
// seed gives. These use only the four operations, which are the same everywhere. They are good to about 15
// digits.
namespace levelsmith::portable {

double log(double x);
double log1p(double x);
double exp(double x);
// For a base that is not negative.
double pow(double base, double exponent);

}  // namespace levelsmith::portable
