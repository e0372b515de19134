#include "core/calls.h"

#include "core/options/request_options.h"
#include "core/report/summary.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

using Emit = std::function<void(Json)>;

template <class Request>
Request filled_from(Request request, const Call& call) {
  Options options = options_for(request);
  for (const auto& option : call.options.items()) options.set(option.key(), option.value());
  options.set_inputs(call.inputs);
  return request;
}

Json ending_of(Outcome outcome) {
  return {{"end", outcome == Outcome::kUnusable ? "unusable" : "complete"}};
}

Json call_generate(GenerateRequest request, Host& host, const Emit& emit) {
  using End = GenerateResult::End;
  if (request.output.path == "-") request.output.path.reset();
  const GenerateResult result =
      generate(request, host, {[&](const MadeLevel& made) { emit(json_of(made, request.output, true)); }});
  if (result.outcome() == Outcome::kYes) return ending_of(result.outcome());
  Summary words = summary_of(result);
  if (result.end == End::kConflict)
    return {{"end", "conflict"}, {"message", words.headline}, {"conflict", Json::array()}};
  words.advice.insert(words.advice.begin(), words.headline);
  const bool is_timed_out = result.end != End::kGaveUp && result.limit == Limit::kTime;
  return {{"end", is_timed_out ? "time" : "short"}, {"message", join(words.advice, " ")}};
}

Json call_place(PlacingRequest request, Host& host, const Emit& emit) {
  if (request.output.path == "-") request.output.path.reset();
  const PlacingResult result =
      place(request, host, [&](const Placement& placement) { emit(json_of(placement)); });
  const PlaceResult& search = result.search;
  if (result.outcome() == Outcome::kYes) return ending_of(result.outcome());
  if (result.outcome() == Outcome::kNo)
    return {{"end", "conflict"}, {"message", search.reason}, {"conflict", search.conflict}};
  if (search.found == 0) return {{"end", "short"}, {"message", search.reason}};
  return {{"end", search.limit == Limit::kTime ? "time" : "short"},
          {"message", describe_shortfall(result, request.pieces.count)}};
}

Json call_judge(Task task, const Call& call, Host& host, const Emit& emit) {
  const JudgeRequest request = filled_from(JudgeRequest{task}, call);
  if (request.output.path == "-") throw InputError("--output has to name a file");
  const auto on_verdict = [&](const Entry& entry, const Verdict& verdict) {
    emit(json_of(entry, verdict, request));
  };
  return ending_of(judge(request, host, on_verdict).outcome);
}

}  // namespace

Json run_call(const Call& call, Host& host, const Emit& emit) {
  if (call.command == "generate") return call_generate(filled_from(GenerateRequest{}, call), host, emit);
  if (call.command == "place") return call_place(filled_from(PlacingRequest{}, call), host, emit);
  if (call.command == "verify") return call_judge(Task::kVerify, call, host, emit);
  if (call.command == "solve") return call_judge(Task::kSolve, call, host, emit);
  if (call.command == "optimize") return call_judge(Task::kOptimize, call, host, emit);
  if (call.command == "convert") return ending_of(convert(filled_from(ConvertRequest{}, call), host));
  if (call.command != "score") throw InputError("there is no command " + call.command);
  const auto on_scored = [&](const Scored& scored) { emit(json_of(scored)); };
  return ending_of(score(filled_from(ScoreRequest{}, call), host, on_scored).outcome);
}

}  // namespace levelsmith::core
