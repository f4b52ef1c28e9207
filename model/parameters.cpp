#include <pathproof/model/errors.hpp>
#include <pathproof/model/parameters.hpp>
#include <pathproof/model/text/parse.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace pathproof::detail {
namespace {

std::string names_of(std::span<const OwnParameter> parameters) {
  std::vector<std::string> names;
  for (const OwnParameter& parameter : parameters) names.push_back(parameter.name);
  return join(names, ", ");
}

[[noreturn]] void refuse_undeclared(std::string_view name, std::span<const OwnParameter> declared) {
  throw InputError(
      fmt::format("the parameter '{}' is not one of its subject's, which has {}. It must be in the "
                  "`parameters` of the Paper, and by name in those of the Solver",
                  name, declared.empty() ? "none" : names_of(declared)));
}

}  // namespace

std::string_view Parameters::assign(std::string_view setting) {
  const std::size_t equals = setting.find('=');
  if (equals == std::string_view::npos) {
    throw InputError(fmt::format("'{}' is not of the form NAME=VALUE, such as k=3", setting));
  }
  const std::string_view name = setting.substr(0, equals);
  const std::string_view value = setting.substr(equals + 1);
  if (const auto found = std::ranges::find(own, name, &OwnParameter::name); found != own.end()) {
    found->parse(value);
    return name;
  }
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
  if (is_known) return name;
  throw InputError(fmt::format("no parameter is called '{}'; try {}", name,
                               own.empty() ? "k, t, transform or seed" : names_of(own)));
}

std::string Parameters::to_string() const {
  std::vector<std::string> parts;
  for_each_setting(*this, [&](std::string_view name, const auto& field, auto... /*limits*/) {
    if (field) parts.push_back(fmt::format("{}={}", name, setting_value(*field)));
  });
  if (sample) parts.push_back("R=" + set_text(*sample));
  for (const OwnParameter& parameter : own) {
    if (parameter.value) parts.push_back(parameter.name + "=" + parameter.value_text());
  }
  return join(parts, " ");
}

void Parameters::declare(std::span<const OwnParameter> declarations) {
  std::vector<OwnParameter> had = std::exchange(own, {declarations.begin(), declarations.end()});
  lists_all_own = true;
  for (OwnParameter& old : had) {
    if (!old.value) continue;
    const auto found = std::ranges::find(own, old.name, &OwnParameter::name);
    if (found == own.end()) refuse_undeclared(old.name, own);
    found->set(std::move(*old.value));
  }
}

void Parameters::put(OwnParameter parameter) {
  const auto found = std::ranges::find(own, parameter.name, &OwnParameter::name);
  (found != own.end() ? *found : own.emplace_back()) = std::move(parameter);
}

const OwnParameter* Parameters::declared(const OwnParameter& wanted) const {
  const auto found = std::ranges::find(own, wanted.name, &OwnParameter::name);
  if (found == own.end()) {
    if (lists_all_own) refuse_undeclared(wanted.name, own);
    return nullptr;
  }
  if (found->kind == wanted.kind) return &*found;
  throw InputError(fmt::format("{} is declared as {}, and read as {}", wanted.name,
                               found->range_text(), wanted.range_text()));
}

void Parameters::keep_vertices_below(Vertex count) {
  for (OwnParameter& parameter : own) {
    if (auto* members = parameter.as<std::vector<Vertex>>())
      std::erase_if(*members, [&](Vertex member) { return member >= count; });
  }
}

}  // namespace pathproof::detail
