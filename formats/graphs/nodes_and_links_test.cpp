// GraphML and node-link JSON. ../real_writers_test.py has the files that the libraries write.
#include <pathproof/formats/examples_testing.hpp>
#include <pathproof/formats/limits.hpp>

namespace pathproof::detail {
namespace {

std::string graphml(const std::string& keys, const std::string& body,
                    const std::string& direction = "directed") {
  return "<graphml>" + keys + "\n<graph edgedefault='" + direction +
         "'><node id='a'/><node id='b'/>\n" + body + "\n</graph></graphml>\n";
}

std::string edge(const std::string& data) {
  return "<edge source='a' target='b'>" + data + "</edge>";
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

const std::string weight_key = "<key id='w' for='edge' attr.name='weight'/>";
const std::string two_nodes = R"({"nodes": [{"id": "a"}, {"id": "b"}], )";

TEST_F(ReadGraph, Graphml) {
  expect_read({
      {"g",
       graphml(weight_key, edge("<data key='w'>\n 0.1000000000000000000001\n</data>")),
       "a>b:0.1000000000000000000001",
       {},
       "GraphML, 2 vertices, 1 edge, directed"},
      {"g", graphml("<key id='w' for='all' attr.name='cost'><default>7</default></key>", edge("")),
       "a>b:7"},
      {"g",
       graphml("", "<edge source='a' target='&#xe9;'/><node id='\u00e9'/>", "undirected"),
       "a>\u00e9:1 \u00e9>a:1",
       {},
       "undirected, unit weights"},
      {"g", graphml("", "<edge source='a' target='b' directed='true'/>", "undirected"), "a>b:1"},
      // OSMnx keeps every value as a string, and gives parallel edges the same id.
      {"g",
       graphml("<key id='d1' for='edge' attr.name='length' attr.type='string'/><key id='d2' "
               "for='edge' attr.name='osmid'/><key id='d3' for='edge' attr.name='oneway'/>",
               "<edge source='a' target='b' id='0'><data key='d2'>[1, 2]</data><data "
               "key='d3'>True</data><data key='d1'>81.107</data></edge>"),
       "a>b:81.107",
       {},
       "keys 'osmid', 'oneway' are not used"},
      {"g",
       graphml(
           weight_key,
           edge(
               "<data key='y'><y:Edge><y:Label>9</y:Label></y:Edge></data><data key='w'>2</data>")),
       "a>b:2"},
  });
}

TEST_F(ReadGraph, BadGraphmlIsRefused) {
  const std::string weighted = edge("<data key='w'>2</data>");
  expect_refused({
      {"g", graphml(weight_key, weighted + "\n" + edge("\n")), "line 4: the weight is missing"},
      {"g", graphml(weight_key, edge("<data key='w'>-2</data>")),
       "line 3: the weight '-2' is negative"},
      {"g", graphml("", edge("<data key='time'>2</data>")), "'time'; give --weight KEY"},
      {"g", graphml(weight_key, edge("<data key='w'>2</data><data key='w'>3</data>")),
       "given twice"},
      {"g", graphml("", "<edge source='a' target='c'/>"), "line 3: the endpoint 'c' is not among"},
      {"g", graphml("", "<node id='a'/>"), "line 3: the node 'a' is listed twice"},
      {"g", graphml("", "<hyperedge/>"), "'hyperedge'"},
      {"g", graphml("", "<node id='c'><graph/></node>"), "a graph within a node"},
      {"g", graphml("", "</graph><graph>"), "a second graph"},
      {"g", graphml("", "<edge>"), "line 4: the XML is malformed"},
      {"g", "<graphml><graph><node id='a'/>", "ends before"},
      {"g", "<!DOCTYPE graphml [<!ENTITY x SYSTEM 'other.txt'>]>" + graphml("", "&x;"), "DOCTYPE"},
      {"g", graphml("", "<data>" + repeated("<a>", max_nesting)), "nested deeper than the limit"},
      {"g", "<graphml><!--" + std::string(max_line_bytes + (2U << 20U), 'x'),
       "longer than the limit"},
  });
}

TEST_F(ReadGraph, NodeLinkJson) {
  expect_read({
      {"g",
       "{\n \"edges\": [\n  {\"source\": 7, \"target\": 5, \"weight\": 0.10000000000000000001}\n "
       "],\n \"directed\": false,\n \"nodes\": [{\"id\": 7}, {\"id\": 5}]\n}",
       "7>5:0.10000000000000000001 5>7:0.10000000000000000001",
       {},
       "undirected, weights from the key 'weight', source 7"},
      {"g",
       two_nodes +
           R"("links": [{"source": "a", "target": "b", "cost": 123456789012345678901234567890, "x": NaN}]})",
       "a>b:123456789012345678901234567890",
       {},
       "does not say whether"},
      {"g",
       two_nodes + R"("links": [{"source": 1, "target": 0, "value": 3}]})",
       "b>a:3",
       {.weight = "value"},
       "positions"},
      {"g", R"({"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": 1, "target": 0}]})",
       "y>x:1"},
      {"g",
       R"({"nodes": [{"id": [0, 1]}, {"id": [1, 1]}], "links": [{"source": [0, 1], "target": [1, 1]}]})",
       "(0, 1)>(1, 1):1"},
      {"g", R"([{"from": "I\"N", "to": "-", "data": {"weight": "1/3"}}])", "I\"N>-:1/3"},
      {"g",
       R"([{"u": 1, "v": 2, "weight": Infinity}, {"u": 2, "v": 1, "weight": 1e-2}])",
       "2>1:0.01",
       {.from = "u", .to = "v", .no_edge = "inf"}},
  });
}

TEST_F(ReadGraph, BadJsonIsRefused) {
  const auto weighing = [](const std::string& weight) {
    return two_nodes + "\n" + R"("links": [{"source": "a", "target": "b", "weight": )" + weight +
           "}]}";
  };
  expect_refused({
      {"g", weighing("-1"), "line 2: the weight '-1' is negative"},
      {"g", weighing("-Infinity"), "line 2: the weight '-Infinity'"},
      {"g", weighing("null"), "line 2: the weight is missing"},
      {"g", weighing("1e400"), "put it in quotes"},
      {"g", weighing("1,"), "line 2: the JSON is malformed"},
      {"g", weighing("1") + "\n" + weighing("2"), "line 3: the JSON is malformed"},
      {"g", two_nodes + R"("adjacency": []})", "no list 'links' or 'edges'"},
      {"g", two_nodes + R"("links": [], "edges": []})", "a second list"},
      {"g", two_nodes + R"("links": [{"source": "a"}]})", "no key 'target'"},
      {"g", two_nodes + R"("links": [{"source": 0, "target": 2}]})", "not the position"},
      {"g", R"({"nodes": [{"id": "1"}, {"id": "0"}], "links": [{"source": 0, "target": 1}]})",
       "position or its id"},
      {"g", "[[0, 1], [1, 0]]", "in node-link JSON"},
      {"g", R"({"graph": )" + repeated("[", max_nesting), "nested deeper than the limit"},
  });
}

TEST_F(ReadGraph, JsonMayBeOneLineOfAnyLength) {
  expect_read(
      {{"g", "[" + std::string(max_line_bytes, ' ') + R"({"source": 1, "target": 2}])", "1>2:1"}});
}

}  // namespace
}  // namespace pathproof::detail
