#include "play/schema.h"

#include <fmt/format.h>

#include "support/error.h"
#include "support/system/disk.h"
#include "support/system/file.h"
#include "support/system/paths.h"

namespace levelsmith::play {
namespace {

constexpr int kSchemaVersion = 1;
// As a number for SQLite, and as the bytes that it then keeps in the file's header.
constexpr int kApplicationId = 0x4c766c53;
constexpr std::string_view kApplicationMark = "LvlS";

constexpr const char* kSchema = R"(
  CREATE TABLE players (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    password_hash TEXT NOT NULL);
  CREATE TABLE sessions (
    token_digest TEXT PRIMARY KEY,
    player INTEGER NOT NULL REFERENCES players,
    expires INTEGER NOT NULL);
  CREATE TABLE attempts (
    player INTEGER NOT NULL REFERENCES players,
    level TEXT NOT NULL,
    token TEXT NOT NULL,
    moves TEXT NOT NULL,
    length INTEGER NOT NULL,
    begun INTEGER NOT NULL,   -- whether it ever had a move
    won INTEGER NOT NULL,
    helped INTEGER NOT NULL,
    saved INTEGER NOT NULL);  -- rises with each of the player's saves
  CREATE UNIQUE INDEX open_attempts ON attempts (player, level, token) WHERE NOT won;
  CREATE INDEX attempts_by_level ON attempts (player, level);
  CREATE INDEX attempts_by_time ON attempts (player, saved);
  CREATE TABLE records (
    level TEXT PRIMARY KEY,
    moves TEXT NOT NULL,
    length INTEGER NOT NULL,
    player INTEGER REFERENCES players);  -- null for the solver
)";

// By its first bytes: merely opening another program's database can change it.
void make_or_recognise(const std::string& path) {
  constexpr std::size_t kMarkOffset = 68;
  if (!path_exists(path)) return make_private_file(path);
  if (is_regular_file(path)) {
    std::string header(kMarkOffset + kApplicationMark.size(), 0);
    header.resize(std::fread(header.data(), 1, header.size(), open_file(path, "r+b").get()));
    if (header.empty() || (header.starts_with("SQLite format 3") && header.ends_with(kApplicationMark)))
      return;
  }
  throw InputError(fmt::format("{}: this is not a Levelsmith database; choose another --db", path));
}

std::int64_t version_of(const Database& database) {
  Database::Query version = database.query("PRAGMA user_version");
  version.next();
  return version.number(0);
}

}  // namespace

Database open_player_database(const std::string& path) {
  make_or_recognise(path);
  Database database(path);
  {
    Database::Transaction transaction(database);
    const std::int64_t version = version_of(database);
    if (version > kSchemaVersion) {
      throw InputError(fmt::format("{}: its schema has version {}, and this Levelsmith knows only {}", path,
                                   version, kSchemaVersion));
    }
    if (version == 0) {
      database.run_script(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}; {}",
                                      kApplicationId, kSchemaVersion, kSchema));
    }
    transaction.commit();
  }
  // A commit returns only once it is on the disk.
  database.run_script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
  return database;
}

}  // namespace levelsmith::play
