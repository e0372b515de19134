// The installed header as Python sees it. python/levelsmith/_core.pyi has the same with types.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "python/binding/job.h"

namespace levelsmith::python {
namespace {

namespace py = pybind11;

// Raises KeyboardInterrupt in good time.
std::optional<std::string> next_output(Job& job) {
  const auto is_ready = [&] {
    const py::gil_scoped_release released;
    return job.wait_for(std::chrono::milliseconds(40));
  };
  do {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
  } while (!is_ready());
  return job.take();
}

void add_jobs(py::module_& module) {
  py::enum_<api::Command>(module, "Command")
      .value("generate", api::Command::kGenerate)
      .value("place", api::Command::kPlace)
      .value("verify", api::Command::kVerify)
      .value("solve", api::Command::kSolve)
      .value("optimize", api::Command::kOptimize)
      .value("score", api::Command::kScore)
      .value("convert", api::Command::kConvert);
  py::enum_<api::Tone>(module, "Tone")
      .value("remark", api::Tone::kRemark)
      .value("notice", api::Tone::kNotice)
      .value("warning", api::Tone::kWarning)
      .value("error", api::Tone::kError);
  py::class_<Job>(module, "Job")
      .def(py::init([](api::Command command, decltype(api::Call::inputs) inputs,
                       decltype(api::Call::options) options, decltype(api::Call::texts) texts) {
        return std::make_unique<Job>([command, inputs = std::move(inputs), options = std::move(options),
                                      texts = std::move(texts)](api::Call& call) mutable {
          std::tie(call.inputs, call.options, call.texts) =
              std::tuple(std::move(inputs), std::move(options), std::move(texts));
          return api::run(command, call);
        });
      }))
      .def("read",
           [](Job& job) -> py::object {
             const std::optional<std::string> output = next_output(job);
             return output ? py::object(py::bytes(*output)) : py::none();
           })
      .def("stop", &Job::stop, py::call_guard<py::gil_scoped_release>())
      .def_property_readonly("code", &Job::code)
      .def_property_readonly("messages", [](const Job& job) {
        py::list messages;
        for (const auto& [tone, text] : job.messages())
          messages.append(py::make_tuple(tone, py::bytes(text)));
        return messages;
      });
}

void add_data(py::module_& module) {
  py::class_<api::Level>(module, "Level")
      .def(py::init([](std::string game, std::string rules, std::vector<std::string> board) {
        return api::Level{std::move(game), std::move(rules), "", std::move(board), ""};
      }));
  module.def("cells_of", &api::cells_of);
  module.def("actions_of", &api::actions_of);
  module.def("moves_of", &api::moves_of);
  module.def("play", [](const api::Level& level, const std::string& moves) {
    api::Playthrough played = api::play(level, moves);
    return std::tuple(std::move(played.moves), std::move(played.boards), played.won);
  });
  module.def("label_of", [](const api::Level& level, const std::string& moves, double seconds) {
    api::Label label;
    Job job([&](api::Call& call) {
      label = api::label_of(level, moves, {seconds}, call.cancel);
      return 0;
    });
    next_output(job);
    return std::tuple(label.status != api::Status::kUnknown, label.status == api::Status::kUnsolvable,
                      label.distance, label.best_moves);
  });
}

}  // namespace
}  // namespace levelsmith::python

PYBIND11_MODULE(_core, module) {  // NOLINT: the macro is pybind11's
  module.attr("version") = LEVELSMITH_VERSION;
  pybind11::register_exception<levelsmith::api::Error>(module, "Error", PyExc_ValueError);
  levelsmith::python::add_jobs(module);
  levelsmith::python::add_data(module);
}
