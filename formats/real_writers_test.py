"""Solves the files that NetworkX, SciPy and igraph write, and compares with NetworkX's distances.

Usage: real_writers_test.py PATHPROOF
"""

import json
import random
import re
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Callable
from contextlib import chdir
from pathlib import Path

import igraph
import networkx
import numpy
import scipy.io

PROGRAM = str(Path(sys.argv.pop(1)).resolve())
VERTICES = 12


def random_graph(directed: bool) -> networkx.Graph:
    """Its weights are eighths, which floats add exactly, and its last vertex is isolated."""
    graph = networkx.gnm_random_graph(VERTICES - 1, 30, seed=1, directed=directed)
    graph.add_node(VERTICES - 1)
    draw = random.Random(1)
    for _, _, data in graph.edges(data=True):
        data["weight"] = draw.choice([draw.randint(1, 9), draw.randint(1, 99) / 8])
    return graph


def as_igraph(graph: networkx.Graph) -> igraph.Graph:
    result = igraph.Graph(VERTICES, list(graph.edges), directed=graph.is_directed())
    result.vs["name"] = result.vs["label"] = result.vs["id"] = [f"v{v}" for v in graph]
    result.es["weight"] = [weight for _, _, weight in graph.edges(data="weight")]
    return result


def solve(*arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([PROGRAM, "solve", *arguments], capture_output=True, text=True)


class RealWriters(unittest.TestCase):
    def setUp(self) -> None:
        self.enterContext(chdir(self.enterContext(tempfile.TemporaryDirectory())))

    def expect(self, graph: networkx.Graph, file: str, name: Callable[[int], str] = str,
               weight: str | None = "weight") -> None:
        outcome = solve(file, "--source", name(0))
        self.assertEqual(outcome.returncode, 0, outcome.stderr)
        rows = [line.split("\t") for line in outcome.stdout.splitlines()[1:]]
        truth = networkx.single_source_dijkstra_path_length(graph, 0, weight=weight)
        self.assertGreater(len(truth), VERTICES / 2)
        self.assertEqual({row[0]: float(row[1]) for row in rows if row[1] != "inf"},
                         {name(vertex): length for vertex, length in truth.items()}, file)

    def test_formats_that_state_their_direction(self) -> None:
        for graph in random_graph(True), random_graph(False):
            networkx.write_graphml(graph, "networkx")
            self.expect(graph, "networkx")
            for indent in None, 2:
                Path("json").write_text(json.dumps(networkx.node_link_data(graph), indent=indent))
                self.expect(graph, "json")
            as_igraph(graph).write_graphml("igraph")
            self.expect(graph, "igraph", "v{}".format)

    def test_matrices(self) -> None:
        for graph in random_graph(True), random_graph(False):
            cells = networkx.to_numpy_array(graph)
            for matrix in cells, networkx.to_scipy_sparse_array(graph):
                scipy.io.mmwrite("scipy.mtx", matrix)
                self.expect(graph, "scipy.mtx", lambda vertex: str(vertex + 1))
            numpy.savetxt("numpy", cells)
            self.expect(graph, "numpy")
            numpy.savetxt("inf", networkx.to_numpy_array(graph, nonedge=numpy.inf), delimiter=",")
            self.expect(graph, "inf")
            as_igraph(graph).write_adjacency("igraph", attribute="weight")
            self.expect(graph, "igraph")

    def test_lists(self) -> None:
        graph = random_graph(True)
        for write in networkx.write_edgelist, networkx.write_weighted_edgelist:
            write(graph, "g.edgelist")
            self.expect(graph, "g.edgelist")
        networkx.write_adjlist(graph, "lists")
        self.expect(graph, "lists", weight=None)
        networkx.write_multiline_adjlist(graph, "lines")
        self.assertIn("only plain names", solve("lines").stderr)
        for file in "g.ncol", "g.lgl":
            as_igraph(graph).write(file)
            self.expect(graph, file, "v{}".format)

    def test_the_conversions_that_errors_advise(self) -> None:
        graph = random_graph(True)
        named = networkx.relabel_nodes(graph, "v{}".format)
        as_igraph(graph).write_pajek("igraph-Pajek")
        networkx.write_pajek(named, "networkx-Pajek")
        networkx.write_gml(named, "networkx-GML")
        networkx.write_gexf(named, "networkx-GEXF")
        for file in "igraph-Pajek", "networkx-Pajek", "networkx-GML", "networkx-GEXF":
            error = solve(file).stderr
            advice = re.search(f"this is {file.split('-')[1]},.* convert it with (.*)", error)
            assert advice is not None, error
            exec(advice[1], {"FILE": file, "igraph": igraph, "networkx": networkx, "json": json})
            self.expect(graph, "g.json" if "GEXF" in file else "g.graphml", "v{}".format)

    def test_other_formats_are_named(self) -> None:
        graph = as_igraph(random_graph(True))
        del graph.vs["id"]
        for kind in "GML", "DOT", "LEDA":
            graph.write("g", format=kind.lower())
            self.assertIn(f"this is {kind}", solve("g").stderr)


if __name__ == "__main__":
    unittest.main()
