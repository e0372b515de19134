#include "play/store.h"

#include "play/schema.h"
#include "play/secrets.h"
#include "play/show/digests.h"

namespace levelsmith::play {
namespace {

std::optional<Player> player_in(Database::Query row) {
  if (!row.next()) return std::nullopt;
  return Player{row.number(0), row.text(1), row.text(2)};
}

Record record_in(const Database::Query& row) {
  return {row.text(0), row.number(1), row.is_null(2) ? std::nullopt : std::optional(row.text(2))};
}

}  // namespace

Store::Store(const std::string& path) : database_(open_player_database(path)) {}

std::optional<Player> Store::find_player(const std::string& name) {
  const std::lock_guard lock(mutex_);
  return player_in(database_.query("SELECT id, name, password_hash FROM players WHERE name = ?", {name}));
}

std::optional<Player> Store::add_player(const std::string& name, const std::string& password_hash) {
  {
    const std::lock_guard lock(mutex_);
    if (database_.run("INSERT OR IGNORE INTO players (name, password_hash) VALUES (?, ?)",
                      {name, password_hash}) == 0)
      return std::nullopt;
  }
  return find_player(name);
}

// Only digests are kept, so a copy of the database signs nobody in.
void Store::open_session(const std::string& token, const Player& player, std::int64_t seconds) {
  const std::lock_guard lock(mutex_);
  Database::Transaction transaction(database_);
  database_.run("DELETE FROM sessions WHERE expires <= strftime('%s')", {});
  database_.run("INSERT INTO sessions VALUES (?, ?, strftime('%s') + ?)",
                {digest(token), player.id, seconds});
  transaction.commit();
}

std::optional<Player> Store::player_of(const std::string& token) {
  const std::lock_guard lock(mutex_);
  return player_in(database_.query(R"(SELECT id, name, password_hash FROM sessions JOIN players ON player = id
                                      WHERE token_digest = ? AND expires > strftime('%s'))",
                                   {digest(token)}));
}

void Store::close_session(const std::string& token) {
  const std::lock_guard lock(mutex_);
  database_.run("DELETE FROM sessions WHERE token_digest = ?", {digest(token)});
}

// A win is never overwritten: if another browser goes on with the same attempt, that becomes a new one.
void Store::save(const Player& player, const Attempt& attempt, bool may_be_record) {
  const auto& [level, token, moves, length, won, helped] = attempt;
  const std::lock_guard lock(mutex_);
  Database::Transaction transaction(database_);
  if (database_
          .query("SELECT 1 FROM attempts WHERE player = ? AND level = ? AND token = ? AND won AND moves = ?",
                 {player.id, level, token, moves})
          .next()) {
    return;
  }
  database_.run(R"(INSERT INTO attempts VALUES (?1, ?2, ?3, '', 0, 0, 0, 0, 0) ON CONFLICT DO NOTHING)",
                {player.id, level, token});
  database_.run(R"(UPDATE attempts
                   SET moves = ?4, length = ?5, begun = begun OR ?5 > 0, won = ?6, helped = helped OR ?7,
                       saved = 1 + (SELECT max(saved) FROM attempts WHERE player = ?1)
                   WHERE player = ?1 AND level = ?2 AND token = ?3 AND NOT won)",
                {player.id, level, token, moves, length, std::int64_t{won}, std::int64_t{helped}});
  if (won && may_be_record) offer_record(level, moves, length, player.id);
  transaction.commit();
}

void Store::offer_solver_record(const std::string& level, const std::string& moves, std::int64_t length) {
  const std::lock_guard lock(mutex_);
  offer_record(level, moves, length, nullptr);
}

void Store::offer_record(const std::string& level, const std::string& moves, std::int64_t length,
                         Database::Value player) {
  database_.run(R"(INSERT INTO records VALUES (?1, ?2, ?3, ?4)
                   ON CONFLICT (level) DO UPDATE SET moves = ?2, length = ?3, player = ?4 WHERE ?3 < length)",
                {level, moves, length, player});
}

std::vector<Standing> Store::standings(const Player& player) {
  const std::lock_guard lock(mutex_);
  // Beside max(), SQLite takes the plain columns from the row that has the maximum.
  Database::Query row = database_.query(
      R"(SELECT level, token, moves, length, won, helped,
                (SELECT min(length) FROM attempts WHERE player = ?1 AND level = latest.level AND won), max(saved)
         FROM attempts AS latest WHERE player = ?1 GROUP BY level ORDER BY max(saved))",
      {player.id});
  std::vector<Standing> found;
  while (row.next()) {
    found.push_back(
        {{row.text(0), row.text(1), row.text(2), row.number(3), row.number(4) != 0, row.number(5) != 0},
         row.is_null(6) ? std::nullopt : std::optional(row.number(6))});
  }
  return found;
}

std::optional<Record> Store::record(const std::string& level) {
  const std::lock_guard lock(mutex_);
  Database::Query row = database_.query(
      "SELECT moves, length, name FROM records LEFT JOIN players ON player = id WHERE level = ?", {level});
  return row.next() ? std::optional(record_in(row)) : std::nullopt;
}

std::map<std::string, Record> Store::records() {
  const std::lock_guard lock(mutex_);
  Database::Query row =
      database_.query("SELECT '', length, name, level FROM records LEFT JOIN players ON player = id");
  std::map<std::string, Record> found;
  while (row.next()) found.emplace(row.text(3), record_in(row));
  return found;
}

std::map<std::string, Outcomes> Store::outcomes() {
  const std::lock_guard lock(mutex_);
  Database::Query row = database_.query(
      "SELECT level, count(*), sum(won AND NOT helped) FROM attempts WHERE begun GROUP BY level");
  std::map<std::string, Outcomes> found;
  while (row.next()) found[row.text(0)] = {row.number(1), row.number(2)};
  return found;
}

}  // namespace levelsmith::play
