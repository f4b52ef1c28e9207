// JSON as a stream of events, through nlohmann's SAX parser. Numbers keep their spelling, and
// Python's NaN and Infinity are taken as strings.
#pragma once

#include <pathproof/formats/text/line_reader.hpp>

namespace pathproof::detail {

class JsonHandler {
 public:
  enum class Kind { string, number, boolean, null, array, object };

  virtual ~JsonHandler() = default;
  virtual void key(std::string_view name) = 0;
  // An array or an object has no text, and its members follow until `close`.
  virtual void value(Kind kind, std::string_view text) = 0;
  virtual void close() = 0;
};

// Throws an InputError that names the line, or what the handler throws.
void parse_json(LineReader& lines, JsonHandler& handler);

}  // namespace pathproof::detail
