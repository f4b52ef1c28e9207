// GraphML, as NetworkX, OSMnx, igraph and Gephi write it: one graph, with none nested in it.
#include <pathproof/formats/graphs/formats.hpp>
#include <pathproof/formats/graphs/nodes_and_links.hpp>
#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/formats/text/xml_parser.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <map>

namespace pathproof::detail {
namespace {

// Those within `data` are all `other`, but for the text that yEd draws on an edge.
enum class Element { document, graphml, key, key_default, graph, node, edge, data, label, other };

bool holds_text(Element element) {
  return element == Element::data || element == Element::key_default || element == Element::label;
}

// igraph numbers the nodes, and keeps what the user calls them under these keys. Best first.
constexpr std::string_view igraph_name_keys[] = {"v_name", "v_label", "v_id"};

std::string_view value_of(XmlHandler::Attributes attributes, std::string_view name) {
  const auto found =
      std::ranges::find(attributes, name, [](const auto& pair) { return pair.first; });
  return found == attributes.end() ? "" : found->second;
}

std::string_view without_white_space(std::string_view text) {
  constexpr std::string_view white = " \t\n";
  text.remove_prefix(std::min(text.find_first_not_of(white), text.size()));
  return text.substr(0, text.find_last_not_of(white) + 1);
}

// One pass over the file.
class GraphmlReader : public XmlHandler {
 public:
  GraphmlReader(GraphDraft& draft, NodesAndLinks& graph)
      : draft_(draft), lines_(draft.lines), graph_(graph) {}

  void root(std::string_view name) override {
    if (name != "graphml") refuse_other_xml(lines_, name);
  }

  void open(std::string_view name, Attributes attributes) override {
    const Element element = element_called(name);
    if (element == Element::key) open_key(attributes);
    if (element == Element::graph) open_graph(attributes);
    if (element == Element::node) open_node(attributes);
    if (element == Element::edge) open_edge(attributes);
    if (element == Element::data) key_id_ = value_of(attributes, "key");
    if (holds_text(element)) text_.clear();
    if (element == Element::other && name == "Arrows") note_arrows(attributes);
    open_.push_back(element);
  }

  void text(std::string_view piece) override {
    if (!holds_text(open_.back())) return;
    if (text_.size() + piece.size() > max_line_bytes) {
      lines_.fail(
          fmt::format("a value is longer than the limit of {} bytes", with_commas(max_line_bytes)));
    }
    text_ += piece;
  }

  void close() override {
    const Element element = open_.back();
    open_.pop_back();
    if (element == Element::key_default) close_default();
    if (element == Element::data) close_data();
    if (element == Element::label) close_label();
    if (element == Element::node && graph_.is_first_pass()) graph_.add_node(node_id_, node_name_);
    if (element == Element::edge) close_edge();
  }

 private:
  [[nodiscard]] Element element_called(std::string_view name) const {
    const Element parent = open_.back();
    if (parent == Element::document) return Element::graphml;
    if (holds_text(parent) || parent == Element::other)
      return name == "EdgeLabel" ? Element::label : Element::other;
    if (name == "graph" && parent != Element::graphml)
      lines_.fail("a graph within a node or an edge is not read; ungroup it");
    if (parent == Element::graphml && name == "key") return Element::key;
    if (parent == Element::graphml && name == "graph") return Element::graph;
    if (parent == Element::key && name == "default") return Element::key_default;
    if (parent == Element::graph && name == "node") return Element::node;
    if (parent == Element::graph && name == "edge") return Element::edge;
    if (name == "data") return Element::data;
    if (is_one_of(name, {"desc", "port"})) return Element::other;
    // A hyperedge, or a misspelt edge, must not be passed over.
    lines_.fail(fmt::format("the element {} is not read here", cited(name)));
  }

  void open_key(Attributes attributes) {
    if (has_graph_) lines_.fail("the keys must come before the graph");
    if (key_names_.size() == max_columns)
      lines_.fail("there are more keys than the limit of " + with_commas(max_columns));
    key_id_ = value_of(attributes, "id");
    key_is_for_edges_ = is_one_of(value_of(attributes, "for"), {"edge", "all", ""});
    if (!key_is_for_edges_) return;
    const std::string_view name = value_of(attributes, "attr.name");
    if (!key_names_.emplace(key_id_, name.empty() ? key_id_ : name).second) {
      lines_.fail(fmt::format("the key {} is declared twice", cited(key_id_)));
    }
  }

  // NetworkX declares a key once for each type that its values have, all with one default.
  void close_default() {
    if (key_is_for_edges_) defaults_.emplace(key_names_[key_id_], without_white_space(text_));
  }

  void open_graph(Attributes attributes) {
    if (std::exchange(has_graph_, true))
      lines_.fail("a second graph starts here; save one as a file of its own");
    const std::string_view direction = value_of(attributes, "edgedefault");
    if (!is_one_of(direction, {"directed", "undirected", ""})) {
      lines_.fail("edgedefault must be directed or undirected, not " + cited(direction));
    }
    two_way_by_default_ = direction == "undirected";
    if (!graph_.is_first_pass()) return;
    if (direction.empty())
      draft_.notes.emplace_back("the file does not say whether it is directed");
    for (const auto& [key, value] : defaults_) graph_.observe(std::array{Attribute{key, value}});
  }

  void open_node(Attributes attributes) {
    node_id_ = value_of(attributes, "id");
    node_name_.clear();
    name_rank_ = std::ssize(igraph_name_keys);
  }

  void open_edge(Attributes attributes) {
    edge_line_ = lines_.line_number();
    edge_.clear();
    label_.clear();
    for (const auto& [name, value] : attributes) {
      if (!is_one_of(name, {"id", "source", "target", "directed"}))
        edge_.push_back({std::string(name), std::string(value)});
    }
    if (graph_.is_first_pass()) return;
    from_ = graph_.vertex_with_id(value_of(attributes, "source"));
    to_ = graph_.vertex_with_id(value_of(attributes, "target"));
    const std::string_view directed = value_of(attributes, "directed");
    if (!is_one_of(directed, {"", "true", "false", "1", "0"}))
      lines_.fail("directed must be true or false, not " + cited(directed));
    two_way_ = directed.empty() ? two_way_by_default_ : is_one_of(directed, {"false", "0"});
  }

  void close_data() {
    if (open_.back() == Element::edge) {
      if (edge_.size() > max_columns)
        lines_.fail("the edge has more values than the limit of " + with_commas(max_columns));
      const auto name = key_names_.find(key_id_);
      edge_.push_back({name == key_names_.end() ? key_id_ : name->second,
                       std::string(without_white_space(text_))});
    } else if (open_.back() == Element::node &&
               node_id_ == fmt::format("n{}", graph_.node_count())) {
      const auto rank = std::ranges::find(igraph_name_keys, key_id_) - std::begin(igraph_name_keys);
      if (rank >= name_rank_) return;
      name_rank_ = rank;
      node_name_ = without_white_space(text_);
    }
  }

  void close_label() {
    if (label_.empty()) label_ = without_white_space(text_);
    text_.clear();
  }

  // yEd calls every graph directed, whatever it draws.
  void note_arrows(Attributes ends) {
    const bool points_on = value_of(ends, "source") == "none" && value_of(ends, "target") != "none";
    if (points_on || two_way_by_default_ || !graph_.is_first_pass() || draft_.options.undirected ||
        std::exchange(has_odd_arrows_, true)) {
      return;
    }
    draft_.notes.push_back(fmt::format(
        "the edge on line {} is not drawn as one arrow from its source to its target, but is read "
        "so; --undirected takes every edge both ways",
        edge_line_));
  }

  void close_edge() {
    lines_.blame_line(edge_line_);
    if (!label_.empty() && graph_.find(edge_, "label") == nullptr)
      edge_.push_back({"label", label_});
    if (graph_.is_first_pass()) return graph_.observe(edge_);
    if (const auto& key = graph_.weight_key(); key && graph_.find(edge_, *key) == nullptr) {
      if (const auto usual = defaults_.find(*key); usual != defaults_.end())
        edge_.push_back({*key, usual->second});
    }
    graph_.add_edge(from_, to_, edge_, two_way_);
  }

  GraphDraft& draft_;
  LineReader& lines_;
  NodesAndLinks& graph_;
  std::vector<Element> open_{Element::document};

  // Of the keys for edges: names by id, and default values by name.
  std::map<std::string, std::string> key_names_;
  std::map<std::string, std::string> defaults_;
  bool has_graph_ = false;
  bool two_way_by_default_ = false;
  bool has_odd_arrows_ = false;

  // Of the elements that are open.
  std::string key_id_;
  bool key_is_for_edges_ = false;
  std::string text_;
  std::string node_id_;
  std::string node_name_;
  std::ptrdiff_t name_rank_ = 0;
  std::vector<Attribute> edge_;
  std::string label_;
  std::uint64_t edge_line_ = 0;
  Vertex from_ = 0;
  Vertex to_ = 0;
  bool two_way_ = false;
};

}  // namespace

// Any XML, so that the reader can say what else it is. `<a> <b>` is an edge between two URIs.
Fit fit_of_graphml(const Opening& file) {
  const std::string start = lowered(trimmed(file.preview.first_data()).substr(0, 20));
  for (const std::string_view opening :
       {"<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<html", "<osm "}) {
    if (start.starts_with(opening)) return Fit::stated;
  }
  return file.extension == ".graphml" ? Fit::named : Fit::no;
}

void read_graphml(GraphDraft& draft) {
  if (draft.options.from || draft.options.to) {
    throw InputError(draft.lines.name() +
                     ": GraphML fixes the endpoints, so --from and --to have none to choose");
  }
  draft.format = "GraphML";
  NodesAndLinks graph(draft);
  const auto parse = [&] {
    GraphmlReader reader(draft, graph);
    parse_xml(draft.lines, reader);
  };
  parse();
  graph.read_edges(parse);
}

}  // namespace pathproof::detail
