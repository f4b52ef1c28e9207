#include <pathproof/formats/text/look_alikes.hpp>
#include <pathproof/formats/text/words.hpp>

#include <utf8proc.h>

#include <cmath>
#include <cstdlib>
#include <memory>

namespace pathproof::detail {
namespace {

std::string plain_form(const std::string& name) {
  std::string_view number = name;
  if (number.ends_with(".0")) number.remove_suffix(2);
  if (all_digits(number)) return std::string(without_leading_zeros(number));
  // R writes the id 100000 as 1e+05. A double holds any number of so few digits.
  constexpr std::size_t most_digits = 15;
  double value = 0;
  const char* const end = name.data() + name.size();
  const auto [stop, error] = std::from_chars(name.data(), end, value);
  if (error == std::errc{} && stop == end && name.size() <= most_digits && value >= 0 &&
      value < 1e19 && value == std::floor(value)) {
    return std::to_string(static_cast<std::uint64_t>(value));
  }
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> folded(
      utf8proc_NFKC_Casefold(reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())), std::free);
  return folded ? reinterpret_cast<const char*>(folded.get()) : name;
}

}  // namespace

std::optional<std::pair<Vertex, Vertex>> find_look_alikes(const VertexNames& names) {
  // Only the names that are not plain already are stored again.
  VertexNames forms;
  std::vector<Vertex> first_with_form;
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    const std::string name = names[vertex];
    const std::string form = plain_form(name);
    if (form == name) continue;
    if (const auto other = names.find(form)) return std::pair(*other, vertex);
    const Vertex index = forms.add(form);
    if (index < first_with_form.size()) return std::pair(first_with_form[index], vertex);
    first_with_form.push_back(vertex);
  }
  return std::nullopt;
}

}  // namespace pathproof::detail
