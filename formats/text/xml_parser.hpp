// XML as a stream of events, through Expat. A DOCTYPE is refused, and so is every entity with it.
#pragma once

#include <pathproof/formats/text/line_reader.hpp>

#include <span>
#include <utility>

namespace pathproof::detail {

// While one of these runs, the LineReader's errors name the line of its event.
class XmlHandler {
 public:
  using Attributes = std::span<const std::pair<std::string_view, std::string_view>>;

  virtual ~XmlHandler() = default;
  // The name of the root, as soon as it is known. Like the next, it comes without a prefix.
  virtual void root(std::string_view name) = 0;
  virtual void open(std::string_view name, Attributes attributes) = 0;
  virtual void text(std::string_view piece) = 0;
  virtual void close() = 0;
};

// Throws an InputError that names the line, or what the handler throws.
void parse_xml(LineReader& lines, XmlHandler& handler);

}  // namespace pathproof::detail
