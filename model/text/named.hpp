#pragma once

#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/text.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

// The item whose `name` is the one given. Throws an InputError that lists the names there are.
template <class Items>
const auto& find_named(const Items& items, std::string_view kind, std::string_view name) {
  std::vector<std::string> names;
  for (const auto& item : items) {
    if (item.name == name) return item;
    names.emplace_back(item.name);
  }
  throw InputError("no " + std::string(kind) + " is called '" + std::string(name) +
                   "'; choose from " + join(names, ", "));
}

}  // namespace pathproof::detail
