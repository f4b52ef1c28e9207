// Node-link JSON, as NetworkX, D3 and graphology have it: {"nodes": [{"id"}], "links": [{"source",
// "target"}]}. The second list may be called "edges", or be the whole document.
#include <pathproof/formats/graphs/formats.hpp>
#include <pathproof/formats/graphs/node_references.hpp>
#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/tables/direction.hpp>
#include <pathproof/formats/text/json_parser.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

using Kind = JsonHandler::Kind;

bool has_members(Kind kind) { return kind == Kind::array || kind == Kind::object; }

// A node or a link, made flat: {"a": {"b": 1}, "c": [0, 1]} has the keys a.b and c, and c is (0,
// 1).
class Item {
 public:
  explicit Item(const LineReader& lines) : lines_(lines) {}

  void start() {
    attributes.clear();
    kinds.clear();
    prefixes_ = {""};
  }
  [[nodiscard]] bool is_open() const { return !prefixes_.empty(); }

  void key(std::string_view name) {
    if (array_depth_ == 0) key_.assign(prefixes_.back()).append(name);
    if (key_.size() > longest_key) lines_.fail(fmt::format("the key {} is too long", cited(key_)));
  }

  void value(Kind kind, std::string_view text) {
    if (array_depth_ > 0) {
      std::string& tuple = attributes.back().value;
      tuple.append(tuple.ends_with('(') ? "" : ", ").append(has_members(kind) ? "(" : text);
      array_depth_ += has_members(kind) ? 1 : 0;
    } else if (kind == Kind::object) {
      prefixes_.push_back(key_ + ".");
    } else {
      if (attributes.size() == max_columns)
        lines_.fail("there are more keys than the limit of " + with_commas(max_columns));
      attributes.push_back({key_, std::string(kind == Kind::array ? "(" : text)});
      kinds.push_back(kind);
      array_depth_ = kind == Kind::array ? 1 : 0;
    }
  }

  void close() {
    if (array_depth_ == 0) return prefixes_.pop_back();
    attributes.back().value += ')';
    --array_depth_;
  }

  [[nodiscard]] bool is_number(const Attribute& attribute) const {
    return kinds[&attribute - attributes.data()] == Kind::number;
  }

  std::vector<Attribute> attributes;
  std::vector<Kind> kinds;

 private:
  static constexpr std::size_t longest_key = 1000;

  const LineReader& lines_;
  std::vector<std::string> prefixes_;
  std::string key_;
  std::size_t array_depth_ = 0;
};

class NodeLinkReader : public JsonHandler {
 public:
  // `node_id` is the key that links refer to, or "position", if that is known.
  NodeLinkReader(GraphDraft& draft, std::optional<std::string> node_id)
      : draft_(draft),
        lines_(draft.lines),
        graph_(draft),
        item_(draft.lines),
        node_id_(std::move(node_id)) {}

  // The first pass. Returns the key that links refer to, if it must be made again with that.
  std::optional<std::string> survey() {
    parse();
    return node_id_ || has_ids_ ? std::nullopt : references_.key(lines_);
  }

  void read_edges() {
    graph_.read_edges([&] { parse(); });
    if (!undirected_ && !has_own_directions_)
      draft_.notes.emplace_back("the file does not say whether it is directed");
    if (by_position_ && has_ids_)
      draft_.notes.emplace_back("the links give their nodes' positions");
  }

  void key(std::string_view name) override {
    if (item_.is_open()) return item_.key(name);
    if (depth_ == 1) top_key_ = name;
    if (depth_ == 2) inner_key_ = name;
  }

  void value(Kind kind, std::string_view text) override {
    if (item_.is_open()) return item_.value(kind, text);
    if (list_ != List::none) return start_item(kind, text);
    if (depth_ == 0 && kind == Kind::array) start_list(List::links, kind);
    if (depth_ == 1) read_top_value(kind, text);
    if (depth_ == 2 && is_one_of(top_key_, {"options", "graph"})) read_option(text);
    depth_ += has_members(kind) ? 1 : 0;
  }

  void close() override {
    if (!item_.is_open()) {
      list_ = List::none;
      --depth_;
      return;
    }
    item_.close();
    if (item_.is_open()) return;
    list_ == List::links ? read_link() : read_node();
  }

 private:
  enum class List { none, nodes, links };

  void parse() {
    has_nodes_ = has_links_ = false;
    parse_json(lines_, *this);
    if (has_links_) return;
    lines_.fail(
        "this JSON has no list 'links' or 'edges' at its top, so it is not node-link JSON; "
        "networkx.node_link_data writes that");
  }

  void read_top_value(Kind kind, std::string_view text) {
    if (top_key_ == "nodes") start_list(List::nodes, kind);
    if (top_key_ == "links" || top_key_ == "edges") start_list(List::links, kind);
    if (const auto stated = direction_under(top_key_, text)) undirected_ = stated;
    inner_key_.clear();
  }

  // NetworkX keeps its user's own attributes under `graph`, so the top has the last word.
  void read_option(std::string_view text) {
    if (!undirected_ && may_state_direction(inner_key_))
      undirected_ = says_undirected(inner_key_, text);
    has_own_directions_ = has_own_directions_ || (inner_key_ == "type" && text == "mixed");
  }

  [[nodiscard]] std::optional<bool> direction_under(std::string_view key,
                                                    std::string_view text) const {
    if (!may_state_direction(key)) return std::nullopt;
    const std::optional<bool> undirected = says_undirected(key, text);
    if (!undirected && key.ends_with("directed"))
      lines_.fail(fmt::format("{} must be true or false, not {}", cited(key), cited(text)));
    return undirected;
  }

  void start_list(List list, Kind kind) {
    if (kind != Kind::array) lines_.fail(cited(top_key_) + " must be a list");
    if (std::exchange(list == List::nodes ? has_nodes_ : has_links_, true)) {
      lines_.fail(fmt::format("{} is a second list of {}", cited(top_key_),
                              list == List::nodes ? "nodes" : "edges"));
    }
    list_ = list;
  }

  void start_item(Kind kind, std::string_view text) {
    if (kind != Kind::object && (list_ == List::links || kind == Kind::array)) {
      lines_.fail(
          R"(in node-link JSON, a node is like {"id": "a"} and an edge like {"source": "a", "target": "b"})");
    }
    item_.start();
    if (kind == Kind::object) return;
    item_.key("id");
    item_.value(kind, text);
    close();
  }

  // D3's older files give nodes no ids, and link them by position.
  void read_node() {
    if (!graph_.is_first_pass()) return;
    const bool has_key = node_id_ && node_id_ != "position";
    const Attribute* id = graph_.find(item_.attributes, has_key ? *node_id_ : "id");
    if (has_key && id == nullptr) lines_.fail("the node has no key " + cited(*node_id_));
    if (graph_.node_count() == 0) has_ids_ = id != nullptr;
    if (has_ids_ != (id != nullptr)) lines_.fail("some nodes have an id and some have none");
    if (id == nullptr) {
      references_.add_node(item_.attributes);
      const Attribute* name = graph_.find(item_.attributes, "name");
      if (name == nullptr) name = graph_.find(item_.attributes, "key");
      return graph_.add_node(std::to_string(graph_.node_count()),
                             name != nullptr ? name->value : "");
    }
    has_number_ids_ = has_number_ids_ || item_.is_number(*id);
    graph_.add_node(id->value, "");
  }

  void read_link() {
    const Attribute& from = endpoint(draft_.options.from, {"source", "from", "source.id"});
    const Attribute& to = endpoint(draft_.options.to, {"target", "to", "target.id"});
    if (&from == &to) lines_.fail("both endpoints are under the key " + cited(from.key));
    std::optional<bool> undirected;
    for (const Attribute& other : item_.attributes) {
      if (&other == &from || &other == &to) continue;
      const std::optional<bool> stated = direction_under(other.key, other.value);
      if (stated) {
        undirected = stated;
        has_own_directions_ = true;
      } else if (graph_.is_first_pass()) {
        graph_.observe({&other, 1});
      }
    }
    if (graph_.is_first_pass()) {
      if (has_ids_) return;
      for (const Attribute* end : {&from, &to})
        references_.add_endpoint(end->value, item_.is_number(*end));
      return;
    }
    const Vertex tail = vertex_of(from);
    const Vertex head = vertex_of(to);
    graph_.add_edge(tail, head, item_.attributes, undirected.value_or(undirected_.value_or(false)));
  }

  [[nodiscard]] const Attribute& endpoint(const std::optional<std::string>& chosen,
                                          std::initializer_list<std::string_view> usual) const {
    for (const std::string_view key : usual) {
      if (const Attribute* found = graph_.find(item_.attributes, chosen ? *chosen : key))
        return *found;
    }
    lines_.fail(fmt::format("the edge has no key {}; --from KEY and --to KEY name the endpoints",
                            cited(chosen ? *chosen : *usual.begin())));
  }

  Vertex vertex_of(const Attribute& end) {
    const Vertex count = graph_.node_count();
    if (count == 0 || (node_id_ ? node_id_ != "position" : has_number_ids_))
      return graph_.vertex_with_id(end.value);
    if (!node_id_ && !item_.is_number(end)) {
      const auto named = has_ids_ ? std::nullopt : draft_.names.find(end.value);
      return named ? *named : graph_.vertex_with_id(end.value);
    }
    const std::uint64_t position = whole_number(end.value).value_or(count);
    if (has_ids_ && !node_id_ &&
        draft_.names.find(end.value).value_or(static_cast<Vertex>(position)) != position) {
      lines_.fail(
          fmt::format("the endpoint {} may be a node's position or its id; give --node-id position "
                      "or --node-id id",
                      end.value));
    }
    if (position >= count) {
      lines_.fail(fmt::format("the endpoint {} is not the position of one of the {}",
                              cited(end.value), quantity(count, "node")));
    }
    by_position_ = true;
    return static_cast<Vertex>(position);
  }

  GraphDraft& draft_;
  LineReader& lines_;
  NodesAndLinks graph_;
  Item item_;
  std::optional<std::string> node_id_;

  std::size_t depth_ = 0;
  std::string top_key_;
  std::string inner_key_;
  List list_ = List::none;
  bool has_nodes_ = false;
  bool has_links_ = false;

  // What the first pass learns for the second.
  NodeReferences references_;
  std::optional<bool> undirected_;
  bool has_own_directions_ = false;
  bool has_ids_ = false;
  bool has_number_ids_ = false;
  bool by_position_ = false;
};

}  // namespace

// A name may start with a bracket, but not with two, nor with a brace and a quote.
Fit fit_of_json(const Opening& file) {
  const std::string_view first = trimmed(file.preview.first_data());
  if (first.starts_with('{') || first.starts_with('[')) {
    const std::string_view rest = trimmed(first.substr(1));
    if (rest.empty() || rest.find_first_of(first.front() == '{' ? "\"}" : "{[]") == 0)
      return Fit::stated;
  }
  return file.extension == ".json" ? Fit::named : Fit::no;
}

void read_json(GraphDraft& draft) {
  draft.format = "node-link JSON";
  std::optional<NodeLinkReader> reader(std::in_place, draft, draft.options.node_id);
  if (const std::optional<std::string> key = reader->survey()) {
    draft.start_again();
    draft.notes.push_back("the links give each node's " + cited(*key));
    reader.emplace(draft, key).survey();
  }
  reader->read_edges();
}

}  // namespace pathproof::detail
