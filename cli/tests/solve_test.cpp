#include <pathproof/cli/tests/testing.hpp>
#include <pathproof/formats/read_graph.hpp>
#include <pathproof/properties/papers.hpp>

#include <gmock/gmock.h>
#include <sys/resource.h>

#include <csignal>
#include <map>
#include <sstream>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

class Solve : public CommandTest {
 protected:
  [[nodiscard]] std::string roads() const {
    return file("roads.csv", "from,to,cost\na,b,0.1\nb,c,0.7\na,c,0.9\nc,d,1/3\ne,a,1\n");
  }
};

std::vector<std::string> split(const std::string& text, char delimiter) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, delimiter);) parts.push_back(part);
  return parts;
}

std::map<std::string, std::string> finite_distances(const std::string& table) {
  std::map<std::string, std::string> distances;
  for (const std::string& line : split(table, '\n')) {
    const auto fields = split(line, '\t');
    if (fields.at(1) != "distance" && fields[1] != "inf") distances[fields[0]] = fields[1];
  }
  return distances;
}

bool is_symmetric(const EdgeList<Exact>& graph) {
  std::map<std::tuple<Vertex, Vertex, Exact>, int> balance;
  for (const auto& [from, to, weight] : graph.edges) {
    ++balance[{from, to, weight}];
    --balance[{to, from, weight}];
  }
  return std::ranges::all_of(balance, [](const auto& entry) { return entry.second == 0; });
}

TEST_F(Solve, PrintsExactDistancesAndHowItReadTheFile) {
  const auto outcome = run({"solve", roads()});
  EXPECT_EQ(outcome.exit, 0);
  EXPECT_EQ(outcome.out,
            "vertex\tdistance\tparent\na\t0\t\nb\t0.1\ta\nc\t0.8\tb\nd\t17/15\tc\ne\tinf\t\n");
  EXPECT_EQ(outcome.err, roads() +
                             ": CSV from column 'from' to column 'to', 5 vertices, 5 edges, "
                             "directed, weights from column 'cost', source a\n");
}

TEST_F(Solve, PrintsThePathToATarget) {
  const auto outcome =
      run({"solve", roads(), "--target", "c", "--count", "--json", path("r.json")});
  EXPECT_EQ(outcome.out, "vertex\tdistance\tparent\na\t0\t\nb\t0.1\ta\nc\t0.8\tb\n");
  EXPECT_THAT(outcome.err,
              HasSubstr("path a -> b -> c: length 0.8, 2 edges\ndijkstra: 4 additions"));
  EXPECT_THAT(content_of(path("r.json")), testing::StartsWith(R"({"format": 1,)"));
  EXPECT_THAT(content_of(path("r.json")),
              HasSubstr(R"({"vertex": "c", "distance": "0.8", "parent": "b"}]})"));
  EXPECT_THAT(run({"solve", roads(), "--target", "e"}).err, HasSubstr("no path leads from a to e"));
}

TEST_F(Solve, ReadsStandardInput) {
  ASSERT_NE(std::freopen(file("g", "2 1 0\n0 1 7\n").c_str(), "r", stdin), nullptr);
  EXPECT_THAT(run({"solve", "-"}).out, HasSubstr("1\t7\t0\n"));
}

TEST_F(Solve, RefusesBadUsage) {
  const std::vector<std::array<std::string, 3>> mistakes = {
      {"--param", "k=3", "no parameter 'k'"}, {"--solver", "x", "choose from dijkstra"},
      {"--target", "z", "nearest names"},     {"--format", "x", "choose from dimacs"},
      {"--output", roads(), "input itself"},  {"--output", "/dev/full", "No space left"}};
  for (const auto& [option, value, cause] : mistakes) {
    const auto outcome = run({"solve", roads(), option, value});
    EXPECT_EQ(outcome.exit, 2) << option;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST_F(Solve, TakesTheFlagsThatItsErrorsName) {
  const std::string matrix = file("m.csv", "0,4,-1\n4,0,2\n-1,2,0\n");
  EXPECT_THAT(run({"solve", matrix}).err, HasSubstr("--no-edge=-1"));
  EXPECT_THAT(run({"solve", matrix, "--no-edge=-1", "--format", "matrix"}).out,
              HasSubstr("2\t6\t1\n"));
  const std::string sparse = file("g", "p sp 2000005 1\na 1 2 5\n");
  const auto refused = run({"solve", sparse, "--target", "2"});
  EXPECT_EQ(refused.exit, 2);
  EXPECT_THAT(refused.err, HasSubstr("--allow-large"));
  EXPECT_THAT(run({"solve", sparse, "--target", "2", "--allow-large"}).out, HasSubstr("2\t5\t1\n"));
}

TEST_F(Solve, RefusesWhatBundleDijkstraCannotTake) {
  const std::string graph = "examples/harbour.gr";
  const auto one_way = run({"solve", graph, "--solver", "bundle"});
  EXPECT_EQ(one_way.exit, 2);
  EXPECT_THAT(one_way.err, HasSubstr("the edge 2 -> 4 of weight 103 has no reverse"));
  const auto two_seeds = run(
      {"solve", graph, "--undirected", "--solver", "bundle", "--seed", "1", "--param", "seed=2"});
  EXPECT_EQ(two_seeds.exit, 2);
  EXPECT_THAT(two_seeds.err, HasSubstr("give only one"));
}

TEST_F(Solve, NamesStayTextAndVerifyReadsThemBack) {
  const std::string graph =
      file("g.csv", "u,v\n=1+1,'=1+1\n=1+1,\"a\tb\nc\"\n=1+1,\x1b[2J\n=1+1,#x y\n=1+1,a\\tb\n");
  const std::string printed = run({"solve", graph}).out;
  EXPECT_THAT(printed, HasSubstr("\na\\tb\\nc\t1\t=1+1\n\\x1b[2J\t1\t=1+1\n"));
  ASSERT_EQ(run({"solve", graph, "--output", path("out.tsv")}).out, "");
  EXPECT_THAT(content_of(path("out.tsv")), HasSubstr("\n'=1+1\t0\t\n\\x27=1+1\t1\t'=1+1\n"));
  EXPECT_EQ(run({"verify", graph, path("out.tsv")}).exit, 0);
  EXPECT_EQ(run({"verify", graph, file("printed.tsv", printed)}).exit, 0);
}

TEST_F(Solve, AFailedWriteLeavesTheOldFileEvenBehindALink) {
  const std::string old = file("old.tsv", "kept");
  std::filesystem::create_symlink(old, path("link.tsv"));
  const std::string graph = file("g", "p sp 5000 0\n");
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{4096, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const auto outcome = run({"solve", graph, "--output", path("link.tsv")});
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);
  EXPECT_EQ(outcome.exit, 2);
  EXPECT_EQ(content_of(old), "kept");
  EXPECT_EQ(run({"solve", graph, "--output", path("link.tsv")}).exit, 0);
  EXPECT_THAT(content_of(old), testing::StartsWith("vertex"));
}

TEST_F(Solve, RealGraphsOnEverySolver) {
  const std::filesystem::path data = "../shared/data";
  if (!exists(data / "cases.tsv")) GTEST_SKIP() << "there is no " << data;
  int solved = 0;
  for (const std::string& line : split(content_of(data / "cases.tsv"), '\n')) {
    if (line.starts_with('#') || line.starts_with("file\t")) continue;
    const auto row = split(line, '\t');
    const std::string graph = data / row.at(0);
    std::vector<std::string> arguments = split(row.at(1), ' ');
    const bool undirected = std::ranges::count(arguments, "--undirected") > 0;
    arguments.insert(arguments.begin(), {"solve", graph});
    if (row.at(2).find("must be refused") != std::string::npos) {
      EXPECT_EQ(run(arguments).exit, 2) << graph;
      continue;
    }
    const bool symmetric = undirected || is_symmetric(read_graph(graph).graph);
    const auto expected = finite_distances(content_of(data / "expected" / (row[0] + ".tsv")));
    ASSERT_FALSE(expected.empty());
    arguments.insert(arguments.end(), {"--solver", ""});
    for (const auto* solver : solvers_of(papers())) {
      if (solver->needs_symmetric_graph && !symmetric) continue;
      arguments.back() = solver->name;
      EXPECT_TRUE(finite_distances(run(arguments).out) == expected) << graph << " " << solver->name;
      ++solved;
      for (const std::string k : {"k=2", "k=9"}) {
        std::vector<std::string> with_k = arguments;
        with_k.insert(with_k.end(), {"--param", k});
        EXPECT_TRUE(!solver->needs_symmetric_graph || finite_distances(run(with_k).out) == expected)
            << graph << " " << solver->name << " " << k;
      }
    }
  }
  EXPECT_GT(solved, 50);
}

}  // namespace
}  // namespace pathproof::detail
