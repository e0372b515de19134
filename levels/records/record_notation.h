#pragma once

#include "levels/notation/choice.h"
#include "levels/records/fields.h"

// What the fields of a record say about how to read its board.
namespace levelsmith {

// The field if it is text, and else empty.
std::string string_at(const OrderedJson& record, std::string_view key);

// The designer's own rules that the board is for, or null. Throws InputError, without the place.
std::shared_ptr<const puzzlescript::Script> script_in(const OrderedJson& record,
                                                      std::span<const Rules* const> games,
                                                      const Expectation& expected);

// What Levelsmith wrote is taken at its word.
std::optional<Choice> stated_notation(const OrderedJson& record, std::span<const Rules* const> games,
                                      const Expectation& expected);

// Decides by the boards that were cut from this record and the next records. Throws InputError, without the
// place.
Choice detect_record_notation(const OrderedJson& record, std::span<const Level> cuts,
                              std::span<const Rules* const> games, const Expectation& expected,
                              std::size_t other_values = 0);

// A board of tiles may come with the board to reach. Throws InputError, without the place, if that is no
// board.
std::optional<std::string> goal_in(const OrderedJson& record, const Notation& notation);

}  // namespace levelsmith
