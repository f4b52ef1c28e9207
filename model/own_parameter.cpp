#include <pathproof/model/errors.hpp>
#include <pathproof/model/own_parameter.hpp>
#include <pathproof/model/text/parse.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

std::string own_value_text(const OwnParameter::Value& value) {
  if (const auto* whole = std::get_if<std::uint32_t>(&value)) return std::to_string(*whole);
  if (const auto* weight = std::get_if<Exact>(&value)) return weight->to_string();
  if (const auto* on = std::get_if<bool>(&value)) return *on ? "on" : "off";
  return set_text(std::get<std::vector<Vertex>>(value));
}

std::vector<Vertex> parse_members(std::string_view text) {
  if (text.starts_with('{') && text.ends_with('}')) text = text.substr(1, text.size() - 2);
  std::vector<Vertex> members;
  if (text.empty()) return members;
  for (std::string_view item : split_at_commas(text)) {
    if (item.starts_with(' ')) item.remove_prefix(1);
    members.push_back(static_cast<Vertex>(parse_count("", item, 0, no_vertex - 1)));
  }
  return members;
}

std::optional<OwnParameter::Value> parse_as(OwnParameter::Kind kind, std::string_view text) try {
  using enum OwnParameter::Kind;
  if (kind == whole) return static_cast<std::uint32_t>(parse_count("", text, 0, UINT32_MAX));
  if (kind == weight) return parse_number("", text);
  if (kind == vertices) return parse_members(text);
  if (text != "on" && text != "off") return std::nullopt;
  return text == "on";
} catch (const InputError&) {
  return std::nullopt;
}

[[noreturn]] void refuse_value(const OwnParameter& parameter, std::string_view text) {
  throw InputError(
      fmt::format("{} must be {}, not '{}'", parameter.name, parameter.range_text(), text));
}

}  // namespace

void OwnParameter::set(Value given) {
  // A witness may spell a weight as a whole number.
  if (kind == Kind::weight && std::holds_alternative<std::uint32_t>(given))
    given = Exact(std::get<std::uint32_t>(given));
  const auto* whole = std::get_if<std::uint32_t>(&given);
  const auto* weight = std::get_if<Exact>(&given);
  if (given.index() != static_cast<std::size_t>(kind) ||
      (whole != nullptr && (*whole < least || *whole > most)) ||
      (weight != nullptr && (weight->is_negative() || (positive && *weight == Exact{})))) {
    refuse_value(*this, own_value_text(given));
  }
  if (auto* members = std::get_if<std::vector<Vertex>>(&given)) {
    std::ranges::sort(*members);
    members->erase(std::unique(members->begin(), members->end()), members->end());
  }
  value = std::move(given);
}

void OwnParameter::parse(std::string_view text) {
  std::optional<Value> given = parse_as(kind, text);
  if (!given) refuse_value(*this, text);
  set(std::move(*given));
}

std::string OwnParameter::range_text() const {
  if (kind == Kind::whole)
    return fmt::format("a whole number from {} to {}", with_commas(least), with_commas(most));
  if (kind == Kind::weight) return positive ? "a weight above 0" : "a weight of at least 0";
  return kind == Kind::on_or_off ? "on or off" : "a set of vertices, such as 0,2,5";
}

std::string OwnParameter::value_text() const { return own_value_text(value.value()); }

std::string OwnParameter::argument(Vertex first_vertex) const {
  if (kind != Kind::vertices) return value_text();
  std::vector<std::string> members;
  for (const Vertex member : std::get<std::vector<Vertex>>(value.value()))
    members.push_back(std::to_string(member + first_vertex));
  return join(members, ",");
}

}  // namespace pathproof::detail
