#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "levels/files/text_source.h"

namespace levelsmith::game_makers {

// A map, tileset or template. Tiled's JSON is turned into the elements of TMX, so one reader serves both.
class TiledDocument {
 public:
  // Throws InputError unless the root is of this `kind`.
  TiledDocument(TextSource source, const char* kind);

  pugi::xml_node root() const { return elements_.document_element(); }
  const TextSource& source() const { return source_; }
  // The file that the document refers to in this way.
  std::string resolve(std::string_view reference) const;
  // Throws InputError: "PATH:LINE: the layer 'walls': cause".
  [[noreturn]] void refuse(pugi::xml_node element, std::string_view cause) const;

 private:
  std::int64_t line_at(std::ptrdiff_t offset) const;

  TextSource source_;  // All its text is waiting.
  pugi::xml_document elements_;
};

// Not a pipe or a device, which a map could name to make its reader wait for ever.
bool is_plain_file(const std::string& path);

// "the layer 'walls'", "the object 7".
std::string describe_element(pugi::xml_node element);

// Tiled 1.9 saves it as "class", and the versions before and after as "type".
std::string class_of(pugi::xml_node element);

// The rest throw InputError, without the place.

double number_of(pugi::xml_node element, const char* attribute, double usual = 0);
std::uint32_t tile_number_in(std::string_view text);

// For an attribute or a child that the specification does not give the element: it might move a piece.
void refuse_unknown_parts(pugi::xml_node element);

}  // namespace levelsmith::game_makers
