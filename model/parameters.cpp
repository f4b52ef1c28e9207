#include <pathproof/model/errors.hpp>
#include <pathproof/model/parameters.hpp>
#include <pathproof/model/text/parse.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {

std::string_view Parameters::assign(std::string_view setting) {
  const std::size_t equals = setting.find('=');
  if (equals == std::string_view::npos) {
    throw InputError(fmt::format("'{}' is not of the form NAME=VALUE, such as k=3", setting));
  }
  const std::string_view name = setting.substr(0, equals);
  const std::string_view value = setting.substr(equals + 1);
  bool is_known = false;
  for_each_setting(*this, [&]<class Value>(std::string_view known, std::optional<Value>& field,
                                           std::uint64_t least, std::uint64_t most) {
    if (name != known) return;
    is_known = true;
    if constexpr (std::same_as<Value, bool>) {
      if (value != "on" && value != "off")
        throw InputError(fmt::format("{} must be on or off, not '{}'", name, value));
      field = value == "on";
    } else {
      field = static_cast<Value>(parse_count(name, value, least, most));
    }
  });
  if (!is_known)
    throw InputError(fmt::format("no parameter is called '{}'; try k, t, transform or seed", name));
  return name;
}

std::string Parameters::to_string() const {
  std::vector<std::string> parts;
  for_each_setting(*this, [&](std::string_view name, const auto& field, auto... /*limits*/) {
    if (field) parts.push_back(fmt::format("{}={}", name, setting_value(*field)));
  });
  if (sample) parts.push_back("R=" + set_text(*sample));
  return join(parts, " ");
}

}  // namespace pathproof::detail
