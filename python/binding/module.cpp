// The core as Python sees it. python/levelsmith/_core.pyi has the same with types.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <thread>

#include "core/calls.h"
#include "core/playable.h"
#include "python/binding/job.h"
#include "python/binding/values.h"

namespace levelsmith::python {
namespace {

namespace py = pybind11;

// Once the interpreter is ending, a daemon thread that asks for its lock is unwound by force. That would
// destroy Python's objects without the lock, so the thread sleeps until the process is gone instead.
void take_interpreter_back(PyThreadState* state) {
  try {
    PyEval_RestoreThread(state);
  } catch (...) {
    for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

// Lets other Python threads run meanwhile.
void without_interpreter(const std::function<void()>& work) {
  PyThreadState* state = PyEval_SaveThread();
  std::exception_ptr failure;
  try {
    work();
  } catch (...) {
    failure = std::current_exception();
  }
  take_interpreter_back(state);
  if (failure) std::rethrow_exception(failure);
}

// Raises KeyboardInterrupt in good time.
std::optional<std::vector<core::Json>> next_results(Job& job) {
  for (bool is_ready = false; !is_ready;) {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    without_interpreter([&] { is_ready = job.wait_for(std::chrono::milliseconds(40)); });
  }
  return job.take();
}

void add_jobs(py::module_& module) {
  py::enum_<core::Host::Tone>(module, "Tone")
      .value("remark", core::Host::Tone::kRemark)
      .value("notice", core::Host::Tone::kNotice)
      .value("warning", core::Host::Tone::kWarning)
      .value("error", core::Host::Tone::kError);
  py::class_<Job>(module, "Job")
      .def(py::init([](std::string command, const py::dict& options, std::vector<std::string> inputs,
                       std::map<std::string, std::string> texts) {
        const auto work = [call = core::Call{std::move(command), value_of(options), std::move(inputs)}](
                              core::Host& host, const Job::Emit& emit) { return run_call(call, host, emit); };
        return std::make_unique<Job>(work, std::move(texts));
      }))
      .def("take",
           [](Job& job) {
             std::optional<std::vector<core::Json>> results = next_results(job);
             return object_of(results ? core::Json(std::move(*results)) : core::Json());
           })
      .def("stop", [](Job& job) { without_interpreter([&] { job.stop(); }); })
      .def_property_readonly("ending", [](const Job& job) { return object_of(job.harvest().ending); })
      .def_property_readonly("output", [](const Job& job) { return py::bytes(job.harvest().output); })
      .def_property_readonly("messages", [](const Job& job) {
        py::list messages;
        for (const auto& [tone, text] : job.harvest().messages)
          messages.append(py::make_tuple(tone, text_object(text)));
        return messages;
      });
}

auto label_of(const core::Playable& level, const std::string& moves, double seconds) {
  constexpr std::size_t kBytesForALabel = std::size_t{1} << 30;
  if (!(seconds > 0)) throw InputError("time_limit is not above 0");
  Label label;
  // The job has copies, since it may outlive a daemon thread's objects.
  Job job([&label, level, moves, seconds](core::Host& host, const Job::Emit&) {
    MemoryPool memory(kBytesForALabel);
    label = level.label_after(
        moves, Budget().with_seconds(seconds).with_memory(&memory).with_cancel(&host.interrupts(false)));
    return core::Json();
  });
  next_results(job);
  return std::tuple(label.status != Status::kUnknown, label.status == Status::kUnsolvable, label.distance,
                    label.best_moves);
}

void add_data(py::module_& module) {
  module.def("cells_of", [](const std::string& game, const std::string& rules, const Rows& board,
                            const std::string& legend) {
    return core::cells_of(game_named(game), rules, board, legend);
  });
  py::class_<core::Playable>(module, "Playable")
      .def(py::init<std::string, std::string, Rows>())
      .def("actions_of", &core::Playable::actions_of)
      .def("moves_of", &core::Playable::moves_of)
      .def("label_of", label_of)
      .def("play", [](const core::Playable& level, const std::string& moves) {
        core::Playable::Walk walk = level.play(moves);
        return std::pair(std::move(walk.moves), std::move(walk.boards));
      });
}

}  // namespace
}  // namespace levelsmith::python

PYBIND11_MODULE(_core, module) {  // NOLINT: the macro is pybind11's
  module.attr("version") = LEVELSMITH_VERSION;
  pybind11::register_exception<levelsmith::InputError>(module, "Error", PyExc_ValueError);
  if (Py_AtExit(levelsmith::python::Job::stop_all) != 0) std::atexit(levelsmith::python::Job::stop_all);
  levelsmith::python::add_jobs(module);
  levelsmith::python::add_data(module);
}
