#include "levels/data/npz.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "levels/data/cell_numbers.h"
#include "levels/grade.h"
#include "levels/suite.h"
#include "support/system/disk.h"
#include "support/text.h"
#include "support/zip_writer.h"

namespace levelsmith {
namespace {

struct Element {
  std::string_view type;
  int bytes;
};
constexpr Element kInt8{"|i1", 1};
constexpr Element kInt16{"<i2", 2};
constexpr Element kInt32{"<i4", 4};
constexpr Element kFloat32{"<f4", 4};
constexpr Element kBool{"|b1", 1};

Element element_up_to(int largest) {
  return largest < 1 << 7 ? kInt8 : largest < 1 << 15 ? kInt16 : kInt32;
}

std::string npy_header(Element element, std::int64_t count, const std::vector<int>& shape) {
  using namespace std::string_literals;
  constexpr std::size_t kAlignment = 64;
  constexpr std::size_t kOpening = 10;
  std::string text = fmt::format("{{'descr': '{}', 'fortran_order': False, 'shape': ({}, {})}}", element.type,
                                 count, fmt::join(shape, ", "));
  text.append(kAlignment - 1 - (kOpening + text.size()) % kAlignment, ' ').append("\n");
  return "\x93NUMPY\1\0"s + little_endian(text.size(), 2) + text;
}

class NpzWriter : public LevelWriter {
 public:
  NpzWriter(const Collection& collection, OutputFile& file)
      : collection_(collection),
        rules_(*collection.rules),
        variant_(variant_of(collection.header)),
        scheme_(collection.options.actions != nullptr ? *collection.options.actions : usual_scheme(rules_)),
        padding_(padding_of(rules_, collection.options.notation)),
        zip_(file) {}

  void write(const Level& level) override {
    const NumberGrid board = numbers_of(rules_, variant_, level.rows, collection_.options.notation);
    const std::optional<Replay> solution = solution_of(level);
    std::vector<int> actions;
    try {
      if (solution) actions = scheme_.numbers(rules_, level.rows, solution->moves_played);
    } catch (const InputError& error) {
      throw UnfitLevel(error.what());
    }
    const std::optional<Grade> grade = parse_grade(lower_case(find_note(level.notes, "Grade").value_or("")));
    const std::optional<double> score =
        parse_number<double>(find_note(level.notes, "Difficulty").value_or(""));
    const Facts facts{board.height,
                      board.width,
                      solution ? static_cast<int>(actions.size()) : -1,
                      solution ? static_cast<int>(solution->pushes) : -1,
                      std::bit_cast<int>(grade && score ? static_cast<float>(*score)
                                                        : std::numeric_limits<float>::quiet_NaN()),
                      grade ? static_cast<int>(*grade) : -1,
                      solution && is_claimed_optimal(level, *solution)};
    spool(&facts, sizeof facts);
    spool(board.cells.data(), board.cells.size() * sizeof(int));
    spool(actions.data(), actions.size() * sizeof(int));
    ++count_;
    largest_ = {std::max(largest_.height, facts.height), std::max(largest_.width, facts.width),
                std::max(largest_.length, facts.length)};
    for (const int cell : board.cells) largest_cell_ = std::max(largest_cell_, std::abs(cell));
    for (const int action : actions) largest_action_ = std::max(largest_action_, action);
  }

  void finish() override {
    const int width = largest_.width;
    add("boards", element_up_to(std::max(largest_cell_, std::abs(padding_))), {largest_.height, width},
        [&](const Row& row, std::vector<int>& out) {
          out.assign(out.size(), padding_);
          for (std::ptrdiff_t line = 0; line < row.facts.height; ++line)
            std::copy_n(row.cells.begin() + line * row.facts.width, row.facts.width,
                        out.begin() + line * width);
        });
    add("actions", element_up_to(largest_action_), {largest_.length},
        [](const Row& row, std::vector<int>& out) {
          std::fill(std::ranges::copy(row.actions, out.begin()).out, out.end(), -1);
        });
    add("sizes", kInt16, {2}, [](const Row& row, std::vector<int>& out) {
      out = {row.facts.height, row.facts.width};
    });
    const auto add_column = [&](std::string_view name, Element element, int Facts::*fact) {
      add(name, element, {}, [&](const Row& row, std::vector<int>& out) { out[0] = row.facts.*fact; });
    };
    add_column("lengths", kInt32, &Facts::length);
    add_column("pushes", kInt32, &Facts::pushes);
    add_column("scores", kFloat32, &Facts::score_bits);
    add_column("grades", kInt8, &Facts::grade);
    add_column("optimal", kBool, &Facts::is_optimal);
    zip_.finish();
  }

  std::string warning() const override {
    return failures_ == 0
               ? ""
               : fmt::format("the solutions of {} do not win, and are left out", counted(failures_, "level"));
  }

 private:
  struct Facts {
    int height = 0;
    int width = 0;
    int length = 0;
    int pushes = 0;
    int score_bits = 0;
    int grade = 0;
    int is_optimal = 0;
  };
  struct Row {
    Facts facts;
    std::vector<int> cells;
    std::vector<int> actions;
  };

  std::optional<Replay> solution_of(const Level& level) {
    if (level.records.empty()) return std::nullopt;
    for (const MoveRecord& record : rules_.defect_of(level) ? std::span<const MoveRecord>() : level.records) {
      if (Replay replay = rules_.replay(level.rows, record.moves, variant_); replay.wins()) return replay;
    }
    failures_ += std::ranges::any_of(level.records, &MoveRecord::claims_to_solve);
    return std::nullopt;
  }

  bool is_claimed_optimal(const Level& level, const Replay& solution) const {
    const std::string measure = find_note(level.notes, "Optimal").value_or(collection_.optimum);
    const std::int64_t length = measure == "pushes"  ? solution.pushes
                                : measure == "moves" ? solution.moves
                                                     : solution.cost;
    return is_suite(collection_.header) && find_note(level.notes, measure) == std::to_string(length);
  }

  void spool(const void* bytes, std::size_t size) const {
    if (size > 0 && std::fwrite(bytes, size, 1, spool_.file.get()) != 1)
      throw_file_error(spool_.name, "write");
  }
  void unspool(void* bytes, std::size_t size) const {
    if (size > 0 && std::fread(bytes, size, 1, spool_.file.get()) != 1) throw_file_error(spool_.name, "read");
  }

  // `fill` gives a level's part of the array, which has this shape.
  void add(std::string_view name, Element element, const std::vector<int>& shape,
           const std::function<void(const Row&, std::vector<int>&)>& fill) {
    constexpr std::size_t kPiece = 1 << 16;
    if (std::fseek(spool_.file.get(), 0, SEEK_SET) != 0) throw_file_error(spool_.name, "write");
    std::vector<int> numbers(std::accumulate(shape.begin(), shape.end(), std::size_t{1}, std::multiplies{}));
    std::string bytes = npy_header(element, count_, shape);
    const std::uint64_t size = bytes.size() + std::uint64_t{numbers.size()} * element.bytes * count_;
    zip_.add(fmt::format("{}.npy", name), size, [&](const ZipWriter::Sink& sink) {
      Row row;
      for (std::int64_t i = 0; i < count_; ++i) {
        unspool(&row.facts, sizeof row.facts);
        row.cells.resize(static_cast<std::size_t>(row.facts.height) * row.facts.width);
        row.actions.resize(std::max(0, row.facts.length));
        for (std::vector<int>* part : {&row.cells, &row.actions})
          unspool(part->data(), part->size() * sizeof(int));
        fill(row, numbers);
        for (const int number : numbers) {
          for (int byte = 0; byte < element.bytes; ++byte) bytes += static_cast<char>(number >> 8 * byte);
        }
        if (bytes.size() >= kPiece) sink(std::exchange(bytes, ""));
      }
      sink(bytes);
    });
  }

  const Collection& collection_;
  const Rules& rules_;
  Variant variant_;
  const ActionScheme& scheme_;
  int padding_;
  ZipWriter zip_;
  TemporaryFile spool_;
  std::int64_t count_ = 0;
  std::int64_t failures_ = 0;
  Facts largest_;
  int largest_cell_ = 0;
  int largest_action_ = 0;
};

}  // namespace

std::unique_ptr<LevelWriter> open_npz(const Collection& collection, OutputFile& file) {
  return std::make_unique<NpzWriter>(collection, file);
}

}  // namespace levelsmith
