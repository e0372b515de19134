#pragma once

#include "core/files/level_output.h"
#include "core/method_choice.h"
#include "core/options/options.h"

// The options that several requests have.
namespace levelsmith::core {

void add_game_name(Options& options);
// --game, the options that change its rules, and those that say how files are written.
enum class Pairing { kRefused, kOffered };
void add_reading(Options& options, Pairing pairing = Pairing::kRefused);

void add_time_limit(Options& options, std::string help);
void add_jobs(Options& options);
// --jobs and --memory-limit.
void add_resources(Options& options);

void add_files(Options& options, std::vector<std::string>& files,
               const std::string& help = "Level files; - is standard input");
// --level
void add_positions(Options& options, std::vector<Range>& positions);

// --write-legend and --write-layout.
void add_spelling(Options& options, Output& output);
// Those, -o, and the options of the formats.
void add_output(
    Options& options, Output& output,
    const std::string& purpose = "Write here, replacing the file atomically (default: standard output)");

// --actions
void add_scheme(Options& options, std::string help, const ActionScheme*& scheme,
                std::span<const ActionScheme> among = action_schemes());

// --boxes and its like. `take` gets the option's name without dashes, and its value.
void add_pieces(Options& options, const std::string& placeholder,
                const std::function<void(const std::string&, const Value&)>& take);

// --pieces
void add_objects(Options& options, Ranges& objects);

void add_model(Options& options, Grading& grading);
void add_seed(Options& options, std::optional<std::uint64_t>& seed);

// --algorithm and the options that go with it.
void add_method(Options& options, MethodChoice& choice, const std::string& placeholder);

}  // namespace levelsmith::core
