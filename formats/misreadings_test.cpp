// Ordinary files that are easy to take for another graph, or to refuse for the wrong cause.
#include <pathproof/formats/examples_testing.hpp>
#include <pathproof/formats/read_answer.hpp>

namespace pathproof::detail {
namespace {

std::string graphology(const std::string& type, const std::string& mark = "") {
  return R"({"options": {"type": ")" + type + R"("}, "nodes": [{"key": "b"}, {"key": "a"}],
      "edges": [{"key": "e", "source": "a", "target": "b", )" +
         mark + R"("attributes": {"weight": 4}}]})";
}

std::string numbered_nodes(const std::string& key, const std::string& first) {
  return R"({"directed": true, "nodes": [{")" + key + R"(": )" + first + R"(}, {")" + key +
         R"(": 0}, {")" + key + R"(": 1}], "links": [{"source": )" + first +
         R"(, "target": 0, "weight": 5}, {"source": 0, "target": 1, "weight": 7}]})";
}

std::string yed(const std::string& label, const std::string& head = "standard") {
  return "<graphml xmlns:y='y'><key for='edge' id='d9' yfiles.type='edgegraphics'/>"
         "<graph edgedefault='directed'><node id='n0'/><node id='n1'/>\n"
         "<edge source='n0' target='n1'><data key='d9'><y:PolyLineEdge>"
         "<y:Arrows source='none' target='" +
         head + "'/><y:EdgeLabel>" + label +
         "<y:LabelModel>\n</y:LabelModel>\n</y:EdgeLabel></y:PolyLineEdge></data></edge>"
         "</graph></graphml>";
}

const std::string banner = "%%MatrixMarket matrix coordinate real ";

TEST_F(ReadGraph, ADirectionThatTheFileStatesIsKept) {
  expect_read({
      {"g.json",
       R"({"options":{"type":"undirected"},"nodes":[{"key":"0"},{"key":"1"},{"key":"2"}],"edges":[
          {"source":"1","target":"0","attributes":{"weight":4}},
          {"source":"1","target":"2","attributes":{"weight":3}}]})",
       "1>0:4 1>2:3 0>1:4 2>1:3"},
      {"g.json", graphology("directed"), "a>b:4", {}, "source b"},
      {"g.json", graphology("mixed"), "a>b:4"},
      {"g.json", graphology("mixed", R"("undirected": true,)"), "a>b:4 b>a:4"},
      {"g.json", R"([{"source": "a", "target": "b", "type": "Undirected"}])", "a>b:1 b>a:1"},
      {"g.json", R"({"graph": {"directed": false}, "edges": [{"source": "a", "target": "b"}]})",
       "a>b:1 b>a:1"},
      {"g.json",
       R"({"graph": {"type": "undirected"}, "directed": true, "edges": [{"source": 1, "target": 2}]})",
       "1>2:1"},
      {"g.csv", "from,to,directed\na,b,f\nb,c,t\n", "a>b:1 b>c:1 b>a:1"},
      {"g.csv", "from,to,undirected\na,b,1\nb,c,0\n", "a>b:1 b>c:1 b>a:1"},
      {"g.csv", "from,to,type\na,b,motorway\n", "a>b:1", {}, "'type' is not used"},
      {"y.graphml", yed("", "none"), "n0>n1:1", {}, "line 2 is not drawn as one arrow"},
  });
}

TEST_F(ReadGraph, OfTwoReadingsTheUserPicksOne) {
  const std::string square = "u,v,w,x\n0,2,5,1\n2,0,3,2\n5,3,0,3\n1,2,3,0\n";
  expect_refused({
      {"n.json", numbered_nodes("name", "2"), "give --node-id position or --node-id name"},
      {"n.json", numbered_nodes("stop", "2"), "give --node-id position or --node-id stop"},
      {"n.json", numbered_nodes("name", "2"), "has no key 'id'", {.node_id = "id"}},
      {"m.csv", square, "give --format matrix; if it is an edge list, give --format edgelist"},
      {"m.csv", square, "--node-id is for node-link JSON", {.format = "csv", .node_id = "id"}},
  });
  expect_read({
      {"n.json", numbered_nodes("name", "2"), "2>0:5 0>1:7", {.node_id = "name"}, "source 2"},
      {"n.json", numbered_nodes("name", "2"), "1>2:5 2>0:7", {.node_id = "position"}},
      {"n.json", numbered_nodes("name", "9"), "9>0:5 0>1:7", {}, "give each node's 'name'"},
      {"m.csv", square, "0>2:5 2>0:3 5>3:0 1>2:3", {.weight = "w"}},
      {"m.csv", "from,to,cost\n0,1,2\n1,0,3\n2,3,0\n", "0>1:2 1>0:3 2>3:0"},
      {"de.txt", "A B 1,5\nB C 2,5\nA C 9,5\n", "A>B:1.5 B>C:2.5 A>C:9.5", {}, "decimal commas"},
      {"de.txt",
       "von nach km\nA B 1,5\nB C 2\n",
       "A>B:1.5 B>C:2",
       {.format = "edgelist", .weight = "km", .from = "von", .to = "nach"}},
      {"g.txt", "Gate A 1,5\n", "Gate A 1>5:1", {.format = "csv"}},
      {"g.txt", "New York\tLos Angeles\t1,5\n", "New York>Los Angeles:1.5"},
      {"d.mtx", banner + "general\n2 2 2\n1 2 3\n1 2 4\n", "1>2:3 1>2:4", {}, "SciPy would add"},
      {"d.mtx",
       banner + "symmetric\n3 3 3\n2 1 3\n3 3 1\n1 2 4\n",
       "2>1:3 3>3:1 1>2:4 1>2:3 2>1:4",
       {},
       "the cell 2 1 has several entries"},
  });
}

TEST_F(ReadGraph, AColumnOfAmountsIsNotPassedOver) {
  for (const std::string amount : {"$1.50", "\u20ac 2", "R$ 5", "USD 1.50", "~3", ".5 km"})
    expect_refused({{"p.csv", "from,to,price\nA,B," + amount + "\n", "--weight price takes"}});
  expect_refused({{"p.csv", "from,to,paid\nA,B,3\n", "--weight paid takes"},
                  {"y.graphml", yed("7"), "--weight label takes"}});
  expect_read({{"y.graphml", yed("7"), "n0>n1:7", {.weight = "label"}},
               {"y.graphml", yed("ferry"), "n0>n1:1"},
               {"p.csv", "from,to,road\nA,B,A1\nB,C,US 101\nC,D,I-95\n", "A>B:1 B>C:1 C>D:1"}});
}

TEST_F(ReadGraph, AMarkThatMayGroupThousandsIsPointedOut) {
  const std::string german = "from;to;cost\nA;B;1.200\nB;C;950\nA;C;2.500\n";
  const std::string english = "from\tto\tcost\nA\tB\t1,200\n";
  expect_read({
      {"de.csv", german, "A>B:1.2 B>C:950 A>C:2.5", {}, "--decimal-mark comma reads them so"},
      {"de.csv", german, "A>B:1200 B>C:950 A>C:2500", {.decimal_mark = ','}},
      {"g.csv", "from;to;cost\nA;B;1,200\n", "A>B:1.2", {}, "--decimal-mark point reads them so"},
      {"g.tsv", english, "A>B:1200", {.decimal_mark = '.'}},
      {"g.tsv", english, "A>B:1.2", {.decimal_mark = ','}},
  });
  expect_refused({{"g.tsv", english, "give --decimal-mark comma or --decimal-mark point"}});
  for (const char* plain : {"a b 1.200\nb c 2.500\n", "a b 1.200\nb c 3\nc d 0.125\n"})
    EXPECT_THAT(read_graph(file("g", plain)).summary,
                testing::Not(testing::HasSubstr("thousands")));
}

TEST_F(ReadGraph, ARefusalNamesTheCauseAndTheWayPastIt) {
  const std::string dimacs = "p sp 3 2\na 1 2\na 2 3\n";
  const std::string partly =
      R"([{"source": 1, "target": 2, "weight": 5}, {"source": 2, "target": 3}])";
  const std::string with_na = "0 2 NA 1\n2 0 3 NA\nNA NA 0 NA\nNA NA NA 0\n";
  const std::string rows = "Olso,0,2,5\nBergen,2,0,3\nBodo,5,3,0\n";
  std::string wide = "1";
  for (int column = 0; column < 10'000; ++column) wide += ",1";
  expect_refused({
      {"g.gr", dimacs, "--weight none gives it to every edge"},
      {"g.json", partly, "no key 'weight'; --missing-weight 1 gives"},
      {"g.txt", with_na, "--no-edge NA leaves"},
      {"g.txt", "0 2 NA\n2 0 3\nNA 3 0\n", "--no-edge NA leaves"},
      {"g.csv", "a,b,c\nNA,2,NA\n2,NA,3\nNA,3,NA\n", "--no-edge NA leaves"},
      {"g.csv", "city,Oslo,Bergen,Bodo\n" + rows, "line 2: the row's label 'Olso' heads no column"},
      {"g.csv", "Oslo,Bergen,Bodo\n" + rows, "line 2: the row's label 'Olso' heads no column"},
      {"g.csv", "\"from,to,cost\"\n\"A,B,1\"\n", "the whole row is in one pair of quotes"},
      {"g.csv", wide, "more columns than the limit of 10,000"},
  });
  expect_read({
      {"g.gr", dimacs, "1>2:1 2>3:1", {.weight = "none"}},
      {"g.json", partly, "1>2:5 2>3:2", {.missing_weight = "2"}, "1 edge weighed by --missing"},
      {"g.txt", "a b {}\nb c {'weight': 4}\n", "a>b:1 b>c:4", {.missing_weight = "1"}},
      {"g.txt", with_na, "0>1:2 0>3:1 1>0:2 1>2:3", {.no_edge = "NA"}},
      {"g.csv", "EU,NA\n0,4\n5,0\n", "EU>NA:4 NA>EU:5"},
  });
}

TEST_F(ReadGraph, AnAnswerOfAnotherKindIsNamed) {
  const VertexNames names(0, 2);
  for (const auto& [text, kind] :
       {std::pair{"{\"format\": 1, \"vertices\": [\n{\"vertex\": \"0\"}]}", "solve --json"},
        {"source\tvertex\tdistance\n0\t0\t0\n1\t0\tinf\n", "solve --all-pairs"}}) {
    const std::string answer = file("answer", text);
    EXPECT_THAT([&] { return read_answer(answer, names, {}).summary; },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(kind)));
  }
}

TEST_F(ReadGraph, LongSumsAreRefusedAndShortPathsOfFractionsAreNot) {
  std::string far_apart = "s a 1e-9999\na w 1e9999\n";
  for (int leaf = 0; leaf < 200; ++leaf) far_apart += "w " + std::to_string(leaf) + " 1\n";
  std::string path;
  std::string star;
  std::vector<int> primes;
  for (int n = 2; primes.size() < 3'000; ++n) {
    if (std::ranges::any_of(primes, [&](int p) { return n % p == 0; })) continue;
    const std::string end =
        " " + std::to_string(primes.size() + 1) + " 1/" + std::to_string(n) + "\n";
    path += std::to_string(primes.size()) + end;
    star += "0" + end;
    primes.push_back(n);
  }
  for (const std::string& text : {far_apart, path}) {
    expect_refused({{"g.el", text, "have too many digits for a file of this size"}});
    EXPECT_GT(read_graph(file("g.el", text), {.allow_large = true}).graph.edges.size(), 200U);
  }
  EXPECT_EQ(read_graph(file("g.el", star)).graph.edges.size(), 3'000U);
}

}  // namespace
}  // namespace pathproof::detail
