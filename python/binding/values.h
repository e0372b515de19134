#pragma once

#include <pybind11/pybind11.h>

#include "core/options/values.h"

// Between Python's objects and the core's values.
namespace levelsmith::python {

// For a bool, an int, a float, bytes, or a list or dictionary of those.
core::Value value_of(pybind11::handle object);

// Text that is no UTF-8 gets replacement characters.
pybind11::object object_of(const core::Value& value);
pybind11::str text_object(std::string_view text);

}  // namespace levelsmith::python
