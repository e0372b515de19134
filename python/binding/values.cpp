#include "python/binding/values.h"

namespace levelsmith::python {

namespace py = pybind11;

core::Value value_of(py::handle object) {
  if (py::isinstance<py::bool_>(object)) return object.cast<bool>();
  if (py::isinstance<py::float_>(object)) return object.cast<double>();
  if (py::isinstance<py::bytes>(object)) return object.cast<std::string>();
  if (py::isinstance<py::int_>(object)) {
    int overflow = 0;
    const std::int64_t number = PyLong_AsLongLongAndOverflow(object.ptr(), &overflow);
    // As text, a larger one can still be a seed, or be refused by name.
    return overflow == 0 ? core::Value(number) : core::Value(py::str(object).cast<std::string>());
  }
  const bool is_dictionary = py::isinstance<py::dict>(object);
  core::Value members = is_dictionary ? core::Value::object() : core::Value::array();
  for (const py::handle member : object) {
    if (is_dictionary) members[member.cast<std::string>()] = value_of(object[member]);
    if (!is_dictionary) members.push_back(value_of(member));
  }
  return members;
}

py::str text_object(std::string_view text) {
  PyObject* made = PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "replace");
  if (made == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::str>(made);
}

py::object object_of(const core::Value& value) {
  if (value.is_string()) return text_object(value.get_ref<const std::string&>());
  if (value.is_boolean()) return py::bool_(value.get<bool>());
  if (value.is_number_unsigned()) return py::int_(value.get<std::uint64_t>());
  if (value.is_number_integer()) return py::int_(value.get<std::int64_t>());
  if (value.is_number_float()) return py::float_(value.get<double>());
  if (value.is_array()) {
    py::list members;
    for (const core::Value& member : value) members.append(object_of(member));
    return members;
  }
  if (!value.is_object()) return py::none();
  py::dict fields;
  for (const auto& [name, field] : value.get_ref<const core::Value::object_t&>())
    fields[text_object(name)] = object_of(field);
  return fields;
}

}  // namespace levelsmith::python
