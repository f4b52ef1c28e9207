// The weights in the dictionaries that NetworkX's write_edgelist prints: `1 2 {'weight': 3}`.
#pragma once

#include <pathproof/formats/tables/edge_attributes.hpp>

namespace pathproof::detail {

class NetworkxWeights {
 public:
  // Chooses among the keys of the first rows, as among columns.
  NetworkxWeights(GraphDraft& draft, const TableLayout& layout);

  // Throws an InputError that names the current line.
  [[nodiscard]] Exact read(std::string_view dictionary);
  // Throws an InputError if later rows have changed the choice.
  void finish() const;

 private:
  GraphDraft& draft_;
  EdgeAttributes attributes_;
  std::optional<std::string> key_;
};

}  // namespace pathproof::detail
