// Files that could pass for others. Each is read as what it is, or refused with advice that works.
#include <pathproof/formats/examples_testing.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

namespace pathproof::detail {
namespace {

struct Known {
  std::string name;
  // A bar ends a line.
  std::string content;
  // In the order of the vertices.
  std::string distances;
  // If it is refused at first: a part of the error, and the options that follow that advice.
  std::string advice;
  ReadOptions advised;
};

class ChooseFormat : public ReadGraph {
 protected:
  void expect_distances(std::vector<Known> files) const {
    for (auto& [name, content, distances, advice, advised] : files) {
      SCOPED_TRACE(content);
      std::ranges::replace(content, '|', '\n');
      if (!advice.empty()) expect_refused({{name, content, advice}});
      GraphFile read;
      ASSERT_NO_THROW(read = read_graph(file(name, content), advised));
      std::vector<std::string> found;
      for (const auto& distance : least_tuple_tree(Graph(read.graph), read.source).distance) {
        found.push_back(read.names[static_cast<Vertex>(found.size())] + ":" +
                        weight_text(distance));
      }
      EXPECT_EQ(join(found, " "), distances);
    }
  }
};

TEST_F(ChooseFormat, OneFitIsRead) {
  expect_distances({
      {"ring.graph", "4 4|2 4|1 3|2 4|1 3", "1:0 2:1 3:2 4:1"},
      {"ring.in", "4 4|2 4|1 3|2 4|1 3", "1:0 2:inf 3:1 4:inf"},
      {"w.graph", "3 2 1|2 5|1 5 3 7|2 7", "1:0 2:5 3:12"},
      {"w.txt", "3 2 1|2 5|1 5 3 7|2 7", "1:0 2:5 3:12"},
      {"edges.graph", "0 1 5|1 2 7", "0:0 1:5 2:12"},
      {"contest.graph", "3 3|1 2|2 3|3 1", "1:0 2:1 3:2"},
      {"contest.graph", "4 1|3 4", "1:0 2:inf 3:inf 4:inf"},
      {"g.adjlist", "0 1 2|1 2 3|2 3 0|3 0 1", "0:0 1:1 2:1 3:2"},
      {"g.txt", "#w.py|# GMT Thu Jan  1|# |0 1 2|1 2 3|2 3 0|3 0 1", "0:0 1:1 2:1 3:2"},
      {"g.lgl", "# a|b 2|c 9|# b|c 3", "a:0 b:2 c:5"},
      {"m.csv", "0,4,9,7|4,0,2,1|9,2,0,3|7,1,3,0", "0:0 1:4 2:6 3:5"},
      {"l.csv", ",a,b,c|a,0,4,9|b,4,0,2|c,9,2,0", "a:0 b:4 c:6"},
      {"same.txt", "0 1|1 0", "0:0 1:1"},
      {"three.txt", "1 2 3|2 3 4|3 4 5", "1:0 2:3 3:7 4:12"},
      {"named.txt", "s 1 4|1 2 3|2 t 1", "s:0 1:4 2:7 t:8"},
      {"r.txt", R"("from" "to" "weight"|"1" "a" "b" 2|"2" "b" "c" 3)", "a:0 b:2 c:5"},
      {"k.txt", "% asym posweighted|% 2 3 3|1 2 5 1199145600|2 3 1 1199145700", "1:0 2:5 3:6"},
      {"k.txt", "% sym unweighted|1 2|3 2", "1:0 2:1 3:2"},
      {"arrows.txt", "a -> b 2|b -> c 3", "a:0 b:2 c:5"},
      {"arrows.txt", "1 -> 2|3 -- 2|4 <- 3", "1:0 2:1 3:2 4:3"},
      {"arrows.txt", "a->b|b->c", "a:0 b:1 c:2"},
      {"last.txt", "3 2|1 2 5|2 3 7|2", "1:inf 2:0 3:7"},
      {"last.txt", "3 2|1 2|2 3|2", "1:inf 2:0 3:1"},
      {"last.txt", "3|2|1 2 5|2 3 7|2 3", "1:inf 2:0 3:7"},
      {"sheet.csv", R"(from,to,weight|a,b,"1,200.25")", "a:0 b:1200.25"},
      {"sheet.csv", R"(from,to,weight|a,b,"1,000"|b,c,"1,200.25")", "a:0 b:1000 c:2200.25"},
      {"sheet.csv", "from;to;weight|a;b;1.200,25|b;c;1.000", "a:0 b:1200.25 c:2200.25"},
      {"tags.txt", "ann #tea 2|#tea bob 3|ann bob 9", "ann:0 #tea:2 bob:5"},
      {"tags.txt", "#tea bob 3|ann #tea 2|# a remark", "#tea:0 bob:3 ann:inf"},
      {"tags.txt", "#a #b 3|#b #c 2", "#a:0 #b:3 #c:5"},
  });
}

TEST_F(ChooseFormat, FollowingTheAdviceGivesTheGraph) {
  const std::string both = "ambiguous, since it fits more than one format: if it is ";
  expect_distances({
      {"m.csv",
       "0,4,9|4,0,2|9,2,0",
       "0:0 1:4 2:6",
       both + "an adjacency matrix, give --format matrix; if it is an edge list, give --format "
              "edgelist",
       {.format = "matrix"}},
      {"m.csv", "0,4,9|4,0,2|9,2,0", "0:0 2:inf 4:9 9:inf", both, {.format = "edgelist"}},
      {"m.txt", "1 4 9|4 1 2|9 2 1", "0:0 1:4 2:6", both, {.format = "matrix"}},
      {"m.txt", "1 1 0|0 0 1|1 0 0", "0:0 1:1 2:2", both, {.format = "matrix"}},
      {"m.txt",
       "5 4 9 7|4 6 2 1|9 2 0 3|7 1 3 0",
       "0:0 1:4 2:6 3:5",
       "--format matrix",
       {.format = "matrix"}},
      {"ring.txt",
       "4 4|2 4|1 3|2 4|1 3",
       "1:0 2:1 3:2 4:1",
       "--format contest; if it is METIS, give --format metis",
       {.format = "metis"}},
      {"g.txt", "# a|b 2|c 9|# b|c 3", "a:0 b:2 c:5", "--format lgl", {.format = "lgl"}},
      {"g.txt", "0 1 2|1 2|2 3|3", "0:0 1:1 2:1 3:2", "--format adjlist", {.format = "adjlist"}},
      {"g.txt", "0: 1, 2|1: 2, 3", "0:0 1:1 2:1 3:2", "--format adjlist", {.format = "adjlist"}},
      {"g.txt", "a->b 2|b->c 3", "a:0 b:2 c:5", "--format arrows", {.format = "arrows"}},
      {"roads.txt",
       "0 10 11 2.5|1 11 12 1.5|2 10 12 9",
       "10:0 11:2.5 12:4",
       "--from 2 --to 3 --weight 4",
       {.weight = "4", .from = "2", .to = "3"}},
      {"net.tntp",
       "<NUMBER OF NODES> 3|<NUMBER OF LINKS> 2|1 2 1 1 5 ;|2 3 1 1 inf ;",
       "1:0 2:5 3:inf",
       "line 4: the weight 'inf' is infinite; --no-edge inf",
       {.no_edge = "inf"}},
      {"g.txt",
       "5|2 1 3|1 2 4|2 3 5",
       "0:inf 1:0 2:4 3:9 4:inf",
       "--format contest",
       {.format = "contest"}},
  });
}

TEST_F(ChooseFormat, AColumnFlagDoesNotMakeAnEdgeListOfSomethingElse) {
  expect_refused({
      {"g", "0,4,9,7\n4,0,2,1\n9,2,0,3\n7,1,3,0\n", "ambiguous", {.weight = "none"}},
      {"g", "0,4,9,7\n4,0,2,1\n9,2,0,3\n7,1,3,0\n", "ambiguous", {.weight = "3"}},
      {"g", "3 2 0\n0 1 5\n1 2 6\n", "ambiguous", {.weight = "none"}},
      {"g", "0 10 11 2.5\n1 11 12 1.5\n2 10 12 9\n", "column 1 counts the rows", {.weight = "4"}},
  });
  expect_read({{"g", ",a,b\na,0,4\nb,0,0\n", "a>b:1", {.weight = "none"}, "unit weights"}});
}

TEST_F(ChooseFormat, NothingIsPassedOverInSilence) {
  expect_read({
      {"g",
       "from,to,weight\n1,1e+05,2\n100000,7,3\n",
       "1>1e+05:2 100000>7:3",
       {},
       "'100000' and '1e+05' are different"},
      {"g",
       "1 2 1082040961\n2 3 1082155839\n",
       "1>2:1082040961 2>3:1082155839",
       {},
       "column 3 looks like Unix times"},
      {"g",
       "u,v,cost,name,lanes\n1,2,3,x,2\n",
       "1>2:3",
       {},
       "columns 'name', 'lanes' are not used"},
      {"g", "u,v,Type\na,b,road\n", "a>b:1", {}, "column 'Type' is not used"},
      {"g", "5 2 7 99\n", "5>2:7", {.weight = "3"}, "column 4 is not used"},
      {"g", "a b {'weight': 1, 'toll': 2}\n", "a>b:1", {}, "key 'toll' is not used"},
      {"g",
       "a b 1\n#b c 2\n",
       "a>b:1",
       {},
       "line 2 is taken as a comment, but has an edge's shape"},
      {"g",
       "0 10 11\n1 11 12\n2 10 12\n",
       "0>10:11 1>11:12 2>10:12",
       {},
       "column 1 counts the rows"},
      {"g", "Wer,Wen\na,b\nb,c\n", "Wer>Wen:1 a>b:1 b>c:1", {}, "if it is a header"},
      {"g", "3 2 1\n1 2 5\n2 3 7\n", "1>2:5 2>3:7", {}, "line 1 is taken as counts"},
      {"g", "a b 1\nb c -1\n", "a>b:1", {.no_edge = "-1.0"}, "3 vertices, 1 edge"},
  });
}

TEST_F(ChooseFormat, OtherFormatsAreNamedWhereverTheirCommentsFall) {
  std::string long_comment;
  for (int i = 0; i < 3000; ++i) long_comment += "# more\n";
  const std::vector<std::pair<std::string, std::string>> kinds = {
      {"Creator \"x\"\ngraph [\nnode [ id 1 ]\n]\n", "GML"},
      {"graph\n[\n]\n", "GML"},
      {"*Vertices 2\n*Arcs\n1 2 5\n", "Pajek"},
      {"graph {\na -- b [weight=2];\n}\n", "DOT"},
      {"strict digraph \"my roads\"\n{\n}\n", "DOT"},
      {"NAME : t\nTYPE: TSP\nDIMENSION: 2\n", "TSPLIB"},
      {"@nodes\nlabel\n1\n@arcs\n", "LEMON's LGF"},
      {"LEDA.GRAPH\nstring\n", "LEDA"},
      {"(1, 2)\n(2, 3)\n", "a list of tuples"},
      {"0 1:5\n1 2:7\n", "an adjacency list with colons"},
      {"version https://git-lfs.github.com/spec/v1\n", "a Git LFS pointer"}};
  for (const auto& [text, kind] : kinds) {
    for (const std::string& comment :
         {std::string(), std::string("% roads\n//x\n/* a\nb */\n"), long_comment}) {
      expect_refused({{"g.mtx", comment + text, "this is " + kind}});
    }
  }
  expect_refused({
      {"g", "<?xml version='1.0'?>\n<!-- hi -->\n<gexf/>", "line 3: this is GEXF"},
      {"g", "<!DOCTYPE html>\n<html><br>", "this is HTML"},
      {"g", "<?xml version='1.0'?><ss:Workbook/>", "save the sheet as CSV"},
      {"g", "7z\xbc\xaf\x27\x1c", "7z archive"},
      {"g", "% bip unweighted\n1 1\n", "bipartite"},
      {"g", "2\n2 1\n1 2 5\n2 1\n1 2 7\n", "line 4: this is a contest file of several cases"},
      {"g", "2 1\n1 2 5\n1\n2 1\n1 2 7\n2\n", "line 4: this is a contest file of several cases"},
      {"g", "1\n3 2\n1 2 5\n2 3 7\n", "count the cases"},
  });
  expect_read({{"g", "graph tree {'weight': 1}\n", "graph>tree:1"},
               {"g", "creator work\ngraph tree\n", "creator>work:1 graph>tree:1"},
               {"g", long_comment + "3 1\n1 2 5\n", "1>2:5", {}, "contest"}});
}

}  // namespace
}  // namespace pathproof::detail
