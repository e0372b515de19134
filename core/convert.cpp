#include "core/convert.h"

#include <utility>

#include "core/files/joined_output.h"

namespace levelsmith::core {

Outcome convert(const ConvertRequest& request, Host& host) {
  for (const std::string& file : request.files) refuse_overwrite(request.output.path.value(), file);
  JoinedOutput joined(request.output, request.settings, host);
  LevelSource source(request.files, request.settings, host, request.positions);
  std::shared_ptr<const Origin> checked;
  while (std::optional<Entry> entry = source.next()) {
    if (host.interrupts(false)) return Outcome::kUndecided;
    if (entry->origin && entry->origin != std::exchange(checked, entry->origin))
      request.settings.refuse_foreign_options(*entry->origin->game);
    joined.write(std::move(*entry));
  }
  joined.commit();
  return Outcome::kYes;
}

}  // namespace levelsmith::core
