#include "play/database.h"

#include <fmt/format.h>
#include <sqlite3.h>

#include "support/error.h"
#include "support/system/paths.h"

namespace levelsmith::play {

Database::Database(std::string path) : path_(std::move(path)), connection_(nullptr, sqlite3_close) {
  constexpr int kPatienceMilliseconds = 5000;
  sqlite3* opened = nullptr;
  // In full, so that a name like ":memory:" or "file:x" is only a name.
  const int result = sqlite3_open_v2(absolute_path(path_).c_str(), &opened, SQLITE_OPEN_READWRITE, nullptr);
  connection_.reset(opened);
  check(result);
  sqlite3_busy_timeout(opened, kPatienceMilliseconds);
}

void Database::check(int result) const {
  if (result == SQLITE_OK || result == SQLITE_ROW || result == SQLITE_DONE) return;
  throw InputError(fmt::format("{}: {}", path_, sqlite3_errmsg(connection_.get())));
}

int Database::run(const char* sql, std::initializer_list<Value> values) const {
  query(sql, values).next();
  return sqlite3_changes(connection_.get());
}

void Database::run_script(const std::string& sql) {
  check(sqlite3_exec(connection_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

Database::Query::Query(const Database& database, const char* sql, std::initializer_list<Value> values)
    : database_(database), statement_(nullptr, sqlite3_finalize) {
  sqlite3_stmt* prepared = nullptr;
  database_.check(sqlite3_prepare_v2(database_.connection_.get(), sql, -1, &prepared, nullptr));
  statement_.reset(prepared);
  int position = 0;
  for (const Value& value : values) {
    ++position;
    if (const auto* number = std::get_if<std::int64_t>(&value)) {
      database_.check(sqlite3_bind_int64(prepared, position, *number));
    } else if (const auto* text = std::get_if<std::string_view>(&value)) {
      database_.check(sqlite3_bind_text64(prepared, position, text->empty() ? "" : text->data(), text->size(),
                                          SQLITE_TRANSIENT, SQLITE_UTF8));
    }
  }
}

bool Database::Query::next() {
  const int result = sqlite3_step(statement_.get());
  database_.check(result);
  return result == SQLITE_ROW;
}

std::int64_t Database::Query::number(int column) const {
  return sqlite3_column_int64(statement_.get(), column);
}

std::string Database::Query::text(int column) const {
  const unsigned char* found = sqlite3_column_text(statement_.get(), column);
  return found ? reinterpret_cast<const char*>(found) : "";
}

bool Database::Query::is_null(int column) const {
  return sqlite3_column_type(statement_.get(), column) == SQLITE_NULL;
}

Database::Transaction::Transaction(Database& database) : database_(database) {
  database_.run_script("BEGIN IMMEDIATE");
}

Database::Transaction::~Transaction() {
  sqlite3* connection = database_.connection_.get();
  if (sqlite3_get_autocommit(connection) == 0)
    sqlite3_exec(connection, "ROLLBACK", nullptr, nullptr, nullptr);
}

}  // namespace levelsmith::play
