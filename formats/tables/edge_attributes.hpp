// Which of the attributes that edges carry by name is the weight. It is chosen as a column is.
#pragma once

#include <pathproof/formats/graph_draft.hpp>
#include <pathproof/formats/tables/table_layout.hpp>

namespace pathproof::detail {

class EdgeAttributes {
 public:
  explicit EdgeAttributes(GraphDraft& draft) : draft_(draft) {}

  void observe(std::string_view key, std::string_view value);
  // Among those observed; nothing for unit weights. Throws an InputError if it is unclear.
  [[nodiscard]] std::optional<std::string> weight_key() const;
  // Puts the choice, and the keys that are not used, into the summary.
  void describe() const;

 private:
  [[nodiscard]] std::optional<std::size_t> weight_column() const;

  GraphDraft& draft_;
  VertexNames keys_;
  // A column for each key, and one row of values, which are numbers where any was.
  TableLayout table_{.sample = {{}}};
};

}  // namespace pathproof::detail
