#include "python/binding/calls.h"

#include "core/options/request_options.h"
#include "core/report/summary.h"
#include "support/text.h"

namespace levelsmith::python {
namespace {

using core::Json;
using Emit = std::function<void(Json)>;

template <class Request>
Request filled(Request request, const Call& call) {
  core::Options options = core::options_for(request);
  for (const auto& option : call.options.items()) options.set(option.key(), option.value());
  options.set_inputs(call.inputs);
  return request;
}

Json ending(core::Outcome outcome) {
  return {{"end", outcome == core::Outcome::kUnusable ? "unusable" : "complete"}};
}

Json generate(core::GenerateRequest request, core::Host& host, const Emit& emit) {
  using End = core::GenerateResult::End;
  if (request.output.path == "-") request.output.path.reset();
  const core::GenerateResult result = core::generate(
      request, host, {[&](const core::MadeLevel& made) { emit(core::json_of(made, request.output, true)); }});
  if (result.outcome() == core::Outcome::kYes) return ending(result.outcome());
  core::Summary words = core::summary_of(result);
  if (result.end == End::kConflict)
    return {{"end", "conflict"}, {"message", words.headline}, {"conflict", Json::array()}};
  words.advice.insert(words.advice.begin(), words.headline);
  const bool is_timed_out = result.end != End::kGaveUp && result.limit == Limit::kTime;
  return {{"end", is_timed_out ? "time" : "short"}, {"message", join(words.advice, " ")}};
}

Json place(core::PlacingRequest request, core::Host& host, const Emit& emit) {
  if (request.output.path == "-") request.output.path.reset();
  const core::PlacingResult result =
      core::place(request, host, [&](const core::Placement& placement) { emit(core::json_of(placement)); });
  const PlaceResult& search = result.search;
  if (result.outcome() == core::Outcome::kYes) return ending(result.outcome());
  if (result.outcome() == core::Outcome::kNo)
    return {{"end", "conflict"}, {"message", search.reason}, {"conflict", search.conflict}};
  if (search.found == 0) return {{"end", "short"}, {"message", search.reason}};
  return {{"end", search.limit == Limit::kTime ? "time" : "short"},
          {"message", core::describe_shortfall(result, request.pieces.count)}};
}

Json judge(core::Task task, const Call& call, core::Host& host, const Emit& emit) {
  const core::JudgeRequest request = filled(core::JudgeRequest{task}, call);
  if (request.output.path == "-") throw InputError("--output has to name a file");
  const auto on_verdict = [&](const core::Entry& entry, const Verdict& verdict) {
    emit(core::json_of(entry, verdict, request));
  };
  return ending(core::judge(request, host, on_verdict).outcome);
}

}  // namespace

Json run_call(const Call& call, core::Host& host, const Emit& emit) {
  if (call.command == "generate") return generate(filled(core::GenerateRequest{}, call), host, emit);
  if (call.command == "place") return place(filled(core::PlacingRequest{}, call), host, emit);
  if (call.command == "verify") return judge(core::Task::kVerify, call, host, emit);
  if (call.command == "solve") return judge(core::Task::kSolve, call, host, emit);
  if (call.command == "optimize") return judge(core::Task::kOptimize, call, host, emit);
  if (call.command == "convert") return ending(core::convert(filled(core::ConvertRequest{}, call), host));
  if (call.command != "score") throw InputError("there is no command " + call.command);
  const auto on_scored = [&](const core::Scored& scored) { emit(core::json_of(scored)); };
  return ending(core::score(filled(core::ScoreRequest{}, call), host, on_scored).outcome);
}

}  // namespace levelsmith::python
