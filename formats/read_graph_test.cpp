// What each format means, and what is refused.
#include <pathproof/formats/examples_testing.hpp>
#include <pathproof/formats/limits.hpp>

namespace pathproof::detail {
namespace {

const std::string real_matrix = "%%MatrixMarket matrix coordinate real general\n";
const std::string tntp_tags = "<NUMBER OF NODES> 3\n<FIRST THRU NODE> 3\n<END OF METADATA>\n";

TEST_F(ReadGraph, Dimacs) {
  expect_read({
      {"g", "c hi\np sp 3 1\na 1 2 5\n", "1>2:5", {}, "3 vertices, 1 edge, directed"},
      {"g", "p sp 3 1\na 0 2 5\n", "0>2:5", {}, "source 0; ids count from 0"},
      {"g", "a 4 2 5\n", "4>2:5", {}, "no p line, so the vertices are 1 to 4"},
      {"g", "a 8 7 1\na 7 9000000000 5\n", "8>7:1 7>9000000000:5", {}, "source 7; no p line"},
      {"g", "a 200000000 7 5\n", "200000000>7:5", {}, "2 vertices"},
      {"g", "t title\np sp 2 1\nn 2\na 2 1 0\n", "2>1:0", {}, "source 2"},
      {"g", "p edge 2 1\ne 1 2\n", "1>2:1 2>1:1", {}, "undirected, unit weights"},
  });
}

TEST_F(ReadGraph, MatrixMarket) {
  expect_read({
      {"g", real_matrix + "2 2 2\n1 2 5\n2 1 0\n", "1>2:5 2>1:0"},
      {"g",
       "%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n",
       "1>1:1 2>1:1 1>2:1",
       {},
       "unit weights"},
  });
}

TEST_F(ReadGraph, Contest) {
  expect_read({
      {"g", "3 1\n1 2 5\n", "1>2:5", {}, "source 1; ids assumed to count from 1"},
      {"g", "3 1\n1 2 5\n", "1>2:5", {.source = "0"}, "count from 0"},
      {"g", "3 2 1\n0 1 5\n1 2 6\n", "0>1:5 1>2:6", {}, "contest (n m s)"},
      {"g", "3 1 2 0\n2 0 5\n", "2>0:5", {}, "source 2"},
      {"g", "3\n1\n0 2 .5\n", "0>2:0.5"},
      {"g", "3 1\n2\n3 1 4\n", "3>1:4", {}, "source 2"},
      {"g", "3 2\n1 2\n2 3\n", "1>2:1 2>3:1", {}, "contest (n m)"},
      {"g", "1 0 0\n", "", {}, "1 vertex, 0 edges"},
  });
}

TEST_F(ReadGraph, EdgeListsAreNotTakenForOtherFormats) {
  expect_read({
      {"g", "1 2\n2 3\n3 1\n", "1>2:1 2>3:1 3>1:1"},
      {"g", "1 2 1\n2 3 1\n3 4 1\n", "1>2:1 2>3:1 3>4:1"},
      {"g", "2 1 1\n3 1 4\n", "2>1:1 3>1:4"},
      {"g.edges", "3 1 2\n1 2 5\n", "3>1:2 1>2:5"},
      {"g", "3 1 2\n1 2 5\n", "3>1:2 1>2:5", {.format = "edgelist"}},
      {"g", "18446744073709551615 5\n5 7\n", "18446744073709551615>5:1 5>7:1"},
      {"g", "c a 1\na p 2\n", "c>a:1 a>p:2"},
      {"g", "s t\nu v\nv s\n", "s>t:1 u>v:1 v>s:1"},
      {"g", "source target 5\n", "source>target:5"},
  });
}

TEST_F(ReadGraph, EdgeLists) {
  expect_read({
      {"g", "# Undirected graph\n# FromNodeId\tToNodeId\n9\t4\n", "9>4:1", {}, "--undirected"},
      {"g", "1\t2 3\n2  3\t4 # why\n% more\n", "1>2:3 2>3:4", {}, "1 comment line skipped"},
      {"g", "1 2 0,5\n2 3 1,25\n", "1>2:0.5 2>3:1.25", {}, "decimal commas"},
      {"g", "1 2 7 99\n2 3 8 99\n", "1>2:7 2>3:8", {.weight = "3"}},
      {"g", "1 2 7\n", "1>2:1 2>1:1", {.undirected = true, .weight = "none"}},
      {"g", "a b .5\na b 1e-9\na b 010\na b 1/3\na b 1234567890123456789012345678901234567890\n",
       "a>b:0.5 a>b:0.000000001 a>b:10 a>b:1/3 a>b:1234567890123456789012345678901234567890"},
      {"g", "1 01\n", "1>01:1", {}, "'1' and '01' are different"},
      {"g", "Caf\u00e9 CAFE\u0301\n", "Caf\u00e9>CAFE\u0301:1", {}, "are different vertices"},
  });
}

TEST_F(ReadGraph, Networkx) {
  expect_read({
      {"g", "u v {}\nv w {}\n", "u>v:1 v>w:1", {}, "unit weights"},
      {"g", "a b {'weight': 3}\nb c {'note': \"it's, 'weight': 9\", 'weight': np.float64(0.5)}\n",
       "a>b:3 b>c:0.5"},
      {"g", "1 2 {\"weight\": 3}\n", "1>2:3"},
      {"g", "(0, 0) (0, 1) {'weight': Fraction(1, 3)}\n", "(0, 0)>(0, 1):1/3"},
      {"g", "a b,c,{'t': 2, 'cost': 4}\n", "a b>c:2", {.weight = "t"}, "the key 't'"},
  });
}

TEST_F(ReadGraph, Tables) {
  expect_read({
      {"g", "Cost,DST,src\n5,b,a\n", "a>b:5", {}, "weights from column 'Cost'"},
      {"g",
       "Roads, 2024\n,,\nFrom,To,Length (km)\n,,\n a , \"b, \"\"c\"\"\" ,\" 5 \"\n",
       "a>b, \"c\":5",
       {},
       "1 title line skipped"},
      {"g", "Roads from Oslo to Bergen\nu v weight\n1 2 3\n", "1>2:3"},
      {"g", "Roads of 2024\nu v weight\n1 2 3\n", "1>2:3"},
      {"g", "sep=;\nu;v;distance\nSt. Paul, MN;b;1,234\n", "St. Paul, MN>b:1.234"},
      {"g", "New York,Los Angeles\nLos Angeles,Rome\n",
       "New York>Los Angeles:1 Los Angeles>Rome:1"},
      {"g", "a, x\tb, y\t3\n", "a, x>b, y:3"},
      {"g", "u,v,name\n\"a\nb\",c,x\nu,v,name\n", "a\nb>c:1", {}, "1 repeated header skipped"},
      {"g", ",u,v,key,length_m\n0,7,8,0,2.5\n", "7>8:2.5"},
      {"g", "u,v,w\n#rust,#go,1\n# a, b, c\n#1,2,3\n", "#rust>#go:1", {}, "2 comment lines"},
      {"g", "von,nach,km\nA,B,3\n", "B>A:3", {.weight = "km", .from = "NACH", .to = "1"}},
      {"g",
       "from_node_id,to_node_id,directed,length\n1,2,true,5\n2,3,FALSE,6\n",
       "1>2:5 2>3:6 3>2:6",
       {},
       "but for 1"},
      {"g",
       "source,target,cost,reverse_cost\n1,2,5,-1\n",
       "1>2:5",
       {},
       "'reverse_cost' is not used"},
  });
}

TEST_F(ReadGraph, NumberedVerticesKeepTheirNamesAndTheirOrder) {
  for (const std::string last : {"6", "9", "70", "5000", "300000000", "99999999999"}) {
    const GraphFile read = read_graph(file("g.edges", "5 " + last + "\n4 5\n"));
    ASSERT_EQ(read.names.size(), 3);
    EXPECT_EQ(read.names[0] + read.names[1] + read.names[2], "45" + last);
    EXPECT_EQ(read.source, 1);
    EXPECT_EQ(read.names.find(last), 2);
  }
  expect_read({{"g.edges", "7 3\n3 x\nx 7\n", "7>3:1 3>x:1 x>7:1", {}, "source 7"}});
}

TEST_F(ReadGraph, Metis) {
  expect_read({
      {"g", "% hi\n4 1\n\n3\n2\n\n", "2>3:1 3>2:1", {}, "METIS, 4 vertices, 1 edge, undirected"},
      {"g", "2 1 011 2\n7 8 2 5\n7 8 1 5\n", "1>2:5 2>1:5", {}, "own weights are not used"},
  });
  expect_refused({
      {"g.graph", "4 4\n2 4\n1 3\n2 4\n1 2\n",
       "line 5: the vertex 4 lists 2, but 2 does not list 4"},
      {"g.graph", "2 1 1\n2 5\n1 6\n", "with the same weight"},
      {"g.metis", "3 2\n2\n1\n", "fewer than the 2"},
      {"g.metis", "2 1\n2\n1\n1\n", "line 4: there are more lists"},
      {"g.metis", "2 1\n3\n1\n", "line 2: the neighbour '3'"},
      {"g.metis", "2 1\n1\n1\n", "lists itself"},
  });
}

TEST_F(ReadGraph, Matrices) {
  const ReadOptions matrix{.format = "matrix"};
  expect_read({
      {"g", "0 4\n0 0\n", "0>1:4", matrix, "0 is taken as no edge"},
      {"g", "0 0 inf\n- 0 2\ninf inf 3\n", "0>1:0 1>2:2 2>2:3", matrix, "an edge of weight 0"},
      {"g", ",4,\n,,2\n,,\n", "0>1:4 1>2:2", matrix, "an empty cell is taken as no edge"},
      {"g", "0,4,\n5,0,\n", "0>1:4 1>0:5", matrix, "2 vertices"},
      {"g", "0 -1\n0 0\n", "1>0:0", {.format = "matrix", .no_edge = "-1"}},
      {"g", "0 99999\n1 0\n", "0>1:99999 1>0:1", matrix, "--no-edge 99999"},
      {"g", "4\n0 1 0 0\n0 0 2 0\n0 0 0 0\n0 0 0 0\n", "0>1:1 1>2:2", {}, "4 vertices"},
      {"g", "Roads;;\n;;\nkm;a;b\nb;0,5;0\na;0;2\n;;\n", "b>a:0.5 a>b:2", {}, "source a"},
      {"g", "a,b,c\n0,4,0\n0,0,2\n0,0,0\n", "a>b:4 b>c:2", {}, "matrix with labels"},
      {"g", "a 0 4 0\nb 0 0 2\nd 0 0 0\n", "a>b:4 b>d:2"},
      {"g", "\"a\" \"b\"\n\"a\" 0 4\n\"b\" 5 0\n", "a>b:4 b>a:5"},
      {"g", "\"\",\"V1\",\"V2\"\n\"1\",0,4\n\"2\",5,0\n", "1>2:4 2>1:5"},
      {"g", ",0,1\n0,0,4\n1,5,0\n", "0>1:4 1>0:5"},
      {"g", ",7,9\n7,,3\n9,4,\n", "7>9:3 9>7:4", {.format = "labelled-matrix"}},
      {"g", "%%MatrixMarket matrix array real general\n2 2\n0\n5\n0\n0\n", "2>1:5"},
      {"g", "%%MatrixMarket matrix array real symmetric\n2 2\n0\n5\n0\n", "2>1:5 1>2:5"},
  });
  expect_refused({
      {"g", ",7,9\n7,,3\n9,4,\n", "give --format labelled-matrix"},
      {"g", "0,1,2,3\n1,0,2,3\n1,2,0,3\n",
       "a matrix of 4 columns needs as many rows, and this has 3"},
      {"g", "0,1,2,3\n1,0,2,3\n1,2,0\n1,2,3,0\n", "line 3: the row has 3 cells"},
      {"g", "0,-1,9\n4,0,2\n-1,2,0\n", "give --no-edge=-1"},
      {"g", ",a,b\na,0,1\nc,1,0\n", "line 3: the row's label 'c' heads no column"},
      {"g", ",a,b\na,0,1\na,1,0\n", "line 3: there are two rows for 'a'"},
      {"g", ",A,B\na,0,1\nb,1,0\n", "line 2: the row's label 'a' heads no column"},
      {"g", ",u,v,w\nu,0,1,2\nv,1,0,2\nw,1,2,0\n", "ambiguous"},
      {"g", ",a,a\na,0,1\na,1,0\n", "line 1: there are two columns for 'a'"},
  });
}

TEST_F(ReadGraph, LdbcTakesItsVerticesFromTheVertexFile) {
  ASSERT_FALSE(file("x.v", "5\n3\n4\n").empty());
  expect_read({{"x.e",
                "3 4 1.0",
                "3>4:1",
                {},
                "3 vertices, 1 edge, directed, weights from column 3, source 5"}});
  expect_refused({{"x.e", "3 4 1\n3 6 1\n", "line 2: the vertex '6' is not listed in"}});
}

TEST_F(ReadGraph, TntpPathsStartAndEndAtZonesButNeverCrossThem) {
  const std::string links =
      "~\tInit node\tTerm node\tCapacity\tLength (ft)\tFree Flow "
      "Time\t;\n\t1\t2\t9\t8\t7\t;\n\t2\t3\t9\t6\t5;\n 3 1 9 4 3 ;\n";
  expect_read({
      {"g", tntp_tags + links, "1>2:7 3>1:3", {}, "below 3"},
      {"g", tntp_tags + links, "2>3:6 3>1:4", {.source = "2", .weight = "length"}},
      {"g", tntp_tags + "1 3 1 1 2 ;\n", "1>3:2", {}, "3 vertices"},
      {"g", "<NUMBER OF NODES> 2\n770 75 1 1 2 ;\n", "770>75:2", {}, "the ids that occur"},
  });
}

TEST_F(ReadGraph, BadWeightsAreRefusedInEveryFormat) {
  const std::vector<std::pair<std::string, std::string>> weights = {
      {"-2", "'-2' is negative"},
      {"NaN", "'NaN' is not a number"},
      {"inf", "'inf' is infinite"},
      {"", "is missing"},
      {"1e10001", "'1e10001' has an exponent beyond"},
      {"1/0", "'1/0' divides by zero"}};
  for (const auto& [weight, cause] : weights) {
    const std::string expected = "line 4: the weight " + cause;
    const std::string last = "2 1 " + weight;
    expect_refused({
        {"g", "c\np sp 2 2\na 1 2 1\na " + last, expected},
        {"g", (real_matrix + "2 2 2\n1 2 1\n").append(last), expected},
        {"g", "2\n2\n1 2 1\n" + last, expected},
        {"g", "0 1 5\n\n1 2 1\n" + last, expected},
        {"g", "u,v,cost\n\n1,2,1\n2,1," + weight, expected},
        {"g", "\n\n1 2 {'weight': 1}\n2 1 {'weight': " + weight + "}", expected},
    });
  }
}

TEST_F(ReadGraph, BadStructureIsRefused) {
  expect_refused({
      {"g", " \n\n", "the file is empty"},
      {"g", "# nothing\n", "no vertices"},
      {"g", "p sp 2 1\na 1 3 1\n", "line 2: the vertex id '3' is out of range"},
      {"g", "p sp 2 1\na 0 2 1\n", "line 2 uses the id 0"},
      {"g", "p sp 2 2\na 1 2 1\n", "fewer than the 2 that line 1 declares"},
      {"g", "p sp 2 0\na 1 2 1\n", "line 2: there are more edges"},
      {"g", "p sp 2 1\nx 1 2 1\n", "line 2: a DIMACS line"},
      {"g", real_matrix + "2 2 1\n0 1 1\n", "line 3: the vertex id '0' is out of range"},
      {"g", real_matrix + "2 3 0\n", "square"},
      {"g", "%%MatrixMarket matrix array complex general\n", "'complex'"},
      {"g", "%%MatrixMarket matrix array real general\n2 2\n0\n1\n2\n", "before row 2 of column 2"},
      {"g", "3 5 0\n0 1 1\n", "fewer than the 5 that line 1 declares"},
      {"g", "3 2 0\n0 1 1\n1 7 1\n", "--format edgelist"},
      {"g", "3 2 5\n0 1 1\n1 2 1\n", "line 1: the vertex id '5' is out of range"},
      {"g", "2 1 0\n0 1\n", "line 2: the weight is missing"},
      {"g", "# Nodes: 3 Edges: 2\n1 2\n", "fewer than the 2"},
      {"g", tntp_tags + "1 4 1 1 1 ;\n", "line 4: the vertex id '4' is out of range"},
      {"g", tntp_tags + "1 2 1 1 -1 ;\n", "line 4: the weight '-1' is negative"},
      {"g", "a b {'weight': 1}\nb c {}\n", "line 2: the weight is missing"},
      {"g", "u,v,cost\na,b,0,5\n", "line 2: the row has 4 fields"},
      {"g", "u,v,cost\na,b,1\nTotal,,1\n", "line 3: an endpoint is missing"},
      {"g", "a,b,n/a\nb,c,1\n", "line 1: the weight 'n/a'"},
      {"g", "u,v\n\"a,b\nc,d\n\"e,f\n", "line 2: a quoted field is never closed"},
      {"g", "PK\3\4", "zip archive"},
      {"g", "\u00e9 a\n\xe9 b\n", "one encoding"},
  });
}

TEST_F(ReadGraph, UnclearChoicesNameTheFlag) {
  expect_refused({
      {"g", "u,v,cost,length\n1,2,3,4\n", "'u', 'v', 'cost', 'length'; give --weight"},
      {"g", "u,v,minutes\n1,2,3\n", "'minutes'; give --weight"},
      {"g", "von,nach,km\nA,B,3\n", "'von', 'nach', 'km'; give --from"},
      {"g", "1,2,3,4\n", "4 ('4'); give --weight"},
      {"g", "u,v,cost\n1,2,3\n", "no column is called 'time'", {.weight = "time"}},
      {"g", "u\tv\tcost\n1\t2\t1,234\n", "decimals or thousands"},
      {"g", "u;v;cost\n1;2;1.234\n1;2;0,5\n", "one decimal mark"},
      {"g", "p sp 1 0\n", "none to choose", {.weight = "3"}},
      {"g", "Bergen Oslo\nOslo Trondheim\n", "nearest names are 'Oslo'", {.source = "olso"}},
      {"g", "p sp 3 0\n", "numbered from 1 to 3", {.source = "4"}},
  });
}

TEST_F(ReadGraph, Limits) {
  std::string huge_numbers;
  for (int i = 0; i < 1500; ++i) huge_numbers += "a b 1e999\n";
  expect_read({{"g", "p sp 250000000 0\n", "", {.allow_large = true}, "250,000,000 vertices"},
               {"g", "p sp 2000000 0\n", "", {}, "2,000,000 vertices"}});
  EXPECT_NO_THROW(std::ignore = read_graph(file("g", huge_numbers), {.allow_large = true}));
  expect_refused({
      {"g", "c\np sp 250000000 0\n",
       "line 2: the file declares 250,000,000 vertices, which all take memory, but holds only 0 "
       "edges; if that is meant, give --allow-large"},
      {"g", "250000000 1\n1 2 5\n", "--allow-large"},
      {"g.graph", "250000000 1\n2\n1\n", "--allow-large"},
      {"g", real_matrix + "250000000 250000000 0\n", "--allow-large"},
      {"g", "<NUMBER OF NODES> 250000000\n<FIRST THRU NODE> 250000000\n", "--allow-large"},
      {"g", huge_numbers, "than the file has bytes; if that is meant, give --allow-large"},
      {"g", "p sp 250000001 0\n", "beyond the limit of 250,000,000"},
      {"g", "p sp 2 99999999999999999999999\n", "beyond the limit of 1,000,000,000"},
      {"g", "9999999999 9999999999 0\n0 1 1\n", "beyond the limit"},
      {"g", "p sp 2 1000000000\n", "ends after 0 edges"},
      {"g", "a b " + std::string(max_number_digits + 1, '7'), "more digits than the limit"},
      {"g", "a b\n" + std::string(max_line_bytes + 1, 'x'), "line 2: the line is longer"},
      {"g", "u,v\na,b\n" + std::string(max_columns, ','), "line 3: the row has more columns"},
  });
}

}  // namespace
}  // namespace pathproof::detail
