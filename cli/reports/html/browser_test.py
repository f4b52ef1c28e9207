"""Makes real reports, and reads them as users do: in Chromium, and with an XML parser.

Usage: browser_test.py PATHPROOF
"""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from chromium import Chromium

HOSTILE = "'\"></pre></svg><img src=x onerror=alert(1)><script>1</script>&lt;]]>"

# The least contrast of any text with the page, as WCAG defines it.
CONTRAST = """(() => {
  const light = colour => {
    const [r, g, b] = colour.match(/[0-9.]+/g).map(c => c / 255)
      .map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const paper = light(getComputedStyle(document.body).backgroundColor);
  const ratios = [...document.querySelectorAll('body *:not(.paper, .grid)')]
    .map(element => light(getComputedStyle(element).color) / paper);
  return Math.min(...ratios.map(ratio => Math.max(ratio, 1 / ratio)));
})()"""

# What is folded away has no fresh layout, so each fold is opened for the look.
CLIPPED = """(() => {
  const folds = [...document.querySelectorAll('details:not([open])')];
  folds.forEach(fold => fold.open = true);
  const clipped = [...document.querySelectorAll('svg text, svg circle')].filter(shape => {
    const [a, b] = [shape, shape.closest('svg')].map(e => e.getBoundingClientRect());
    return a.left < b.left - 1 || a.right > b.right + 1 ||
           a.top < b.top - 1 || a.bottom > b.bottom + 1;
  });
  folds.forEach(fold => fold.open = false);
  return clipped.map(shape => shape.outerHTML);
})()"""


class ReportTest(unittest.TestCase):
    folder: Path
    browser: Chromium

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.browser = Chromium(cls.folder / "profile")
        cls.addClassCleanup(cls.browser.close)

    def report(self, words: str, *more: str, code: int = 0) -> str:
        """Runs pathproof, checks what every page owes, and returns the page's text."""
        command, *rest = words.split()
        files = ["--html", "r.html", "--json", "r.json"]
        if command != "count":
            files += ["--junit", "r.xml"]
        for old in self.folder.glob("r.*"):
            old.unlink()
        done = subprocess.run(
            [PATHPROOF, command, *files, *rest, *more],
            cwd=self.folder,
            capture_output=True,
        )
        self.assertEqual(done.returncode, code, done.stdout + done.stderr)
        return self.page()

    def page(self) -> str:
        """Checks the layout of the last page, and returns its text."""
        page, value = self.folder / "r.html", self.browser.value
        for width, scheme, media in [
            (360, "dark", "screen"),
            (700, "dark", "print"),
            (1200, "light", "screen"),
        ]:
            self.browser.show(page, width, scheme, media)
            self.assertEqual(self.browser.requests, [page.as_uri()])
            self.assertLessEqual(value("document.documentElement.scrollWidth"), width)
            self.assertGreaterEqual(value(CONTRAST), 4.5)
            self.assertEqual(value(CLIPPED), [])
            paper = value("getComputedStyle(document.body).backgroundColor")
            self.assertEqual(paper != "rgb(255, 255, 255)", width == 360)
        self.assertEqual(self.texts("img, link, [onerror]"), [])
        self.assertEqual(len(self.texts("script")), bool(self.texts(".player")))
        for address in value("[...document.links].map(a => a.hash.slice(1))"):
            self.assertTrue(value(f"!!document.getElementById('{address}')"), address)
        return str(value("document.body.innerText"))

    def texts(self, selector: str) -> Any:
        return self.browser.value(
            f"[...document.querySelectorAll('{selector}')].map(e => e.textContent)"
        )

    def results(self) -> Any:
        return json.loads((self.folder / "r.json").read_text())

    def cases(self) -> list[tuple[str, str, str]]:
        return [
            (case.attrib["classname"], case.attrib["name"], case[0].tag)
            for case in ElementTree.parse(self.folder / "r.xml").iter("testcase")
        ]

    def test_audit_draws_a_witness_that_replays(self) -> None:
        text = self.report("audit bmssp.lemma-3.10 --seed 1 --effort quick")
        results = self.results()["results"]
        self.assertEqual(
            self.cases(),
            [("bmssp", f"{r['claim']} on {r['subject']}", "system-out") for r in results],
        )
        self.assertEqual(self.texts("h2")[0], "Findings")
        self.assertIn("on bmssp-published; distances are still right", text)
        file = next(r["witness"]["file"] for r in results if "witness" in r)
        witness = json.loads((self.folder / file).read_text())
        marked = [str(vertex) for vertex in witness["marked"]]
        self.assertEqual(self.texts(".marked + text"), marked)
        self.assertIn(f"pathproof replay {file}", text)

        self.report(f"replay {file}", code=1)
        self.assertEqual(self.texts(".marked + text"), marked)
        self.assertEqual(self.cases()[0][2], "failure")

        witness["subject"] = "bmssp"
        (self.folder / "repaired.json").write_text(json.dumps(witness))
        self.assertIn("no longer shows anything", self.report("replay repaired.json"))
        self.assertEqual(self.texts(".badge"), [])

    def test_a_referee_gets_one_page(self) -> None:
        runs = {
            "a.json": "audit bmssp.lemma-3.10 --seed 1 --effort quick",
            "p.json": "prove sssp.distances --solver dijkstra --effort quick",
            "c.json": "count --solver bmssp --max-vertices 512 --seed 1",
        }
        commands = [[*words.split(), "--json", name] for name, words in runs.items()]
        for command in [*commands, ["merge", *runs, "--html", "r.html"]]:
            subprocess.run(
                [PATHPROOF, *command], cwd=self.folder, capture_output=True, check=True
            )
        text = self.page()
        for words in ["published", "repaired", "proved-bounded", "Side by side"]:
            self.assertIn(words, text)
        self.assertEqual(len(self.texts(".player")), 1)

    def test_an_erratum_has_one_card_with_its_smallest_witness(self) -> None:
        self.report("audit bmssp.remark-3.[58] bmssp.lemma-3.1 --seed 1 --effort quick")
        self.assertEqual(
            [heading.split(" on ")[0] for heading in self.texts(".card h3")],
            ["Known erratum 1 refutes 2 claims", "Known erratum 2 refutes 1 claim"],
        )
        self.assertEqual(self.texts(".card a")[0], "bmssp.remark-3.8")
        self.assertEqual(len(self.texts(".card .player")), 2)
        # The witness of Remark 3.5 is too large for a player.
        self.assertEqual(len(self.texts(".claim details .illustrated")), 1)

    def step(self) -> str:
        """The player's trace line, its line of pseudocode, and its call."""
        seen = ".frame:not([hidden]) pre, [aria-current]"
        return " / ".join(self.texts(f".player :is({seen})"))

    def test_a_trace_can_be_stepped_through_from_the_keyboard(self) -> None:
        example = Path(__file__).parents[3] / "examples/gate/bmssp.py"
        slip = example.read_text().replace("offers += [self.d[x] for x in pulled]", "")
        (self.folder / "slip.py").write_text(slip)
        words = "gate --trace bmssp --batch --seed 1 --max-vertices 40 --"
        self.report(words, sys.executable, "slip.py", "{k}", "{t}", code=1)
        failure = self.results()["failure"]
        lines = (self.folder / failure["trace_file"]).read_text().splitlines()
        failing = self.step()
        self.assertIn(lines[failure["trace_line"] - 1], failing)
        self.assertIn("BMSSP(", failing)

        self.browser.value("document.querySelector('.player').focus()")
        self.browser.press("Home")
        self.assertRegex(self.step(), r"^@call \d inf 0 / BMSSP.* / 1begin a call")
        self.assertEqual(self.texts("[data-vertex]")[0], "0 S")
        self.assertEqual(len(self.texts(".calls li:not([hidden])")), 1)
        self.browser.press("ArrowRight")
        self.assertRegex(self.step(), "^@label .* take the label")
        self.browser.press("f")
        self.assertEqual(self.step(), failing)
        self.assertEqual(
            self.texts(".frame:not([hidden]) dt")[2:7], ["S", "P", "W", "D", "U"]
        )
        self.assertIn("T(X)", self.texts(".player details dt"))

        (self.folder / "r.json").rename(self.folder / "saved.json")
        self.report("merge saved.json", code=1)
        self.assertEqual(self.step(), failing)

    def test_a_witness_is_drawn_as_the_graph_that_its_text_speaks_of(self) -> None:
        text = self.report("prove bmssp.lemma-3.10 --solver bmssp-published --vertices 3")
        self.assertIn("the graph that was searched, after the transform", text)
        self.assertIn(f"vertex {self.texts('.marked + text')[0]} is still in D", text)
        self.assertIn("the failing step", text)

    def test_growth_has_limits_and_intervals(self) -> None:
        self.report("audit fb.theorem-II.1 --seed 1 --effort quick")
        points = self.results()["results"][0]["points"]
        self.assertEqual(len(self.texts(".interval")), len(points))
        self.assertEqual(len(self.texts(".limit")), 1)

    def test_a_shard_passes_nothing_until_it_is_merged(self) -> None:
        for index in 1, 2:
            text = self.report(
                "prove sssp.distances --solver dijkstra --vertices 3",
                f"--shard={index}/2",
            )
            self.assertIn("only merge gives the verdicts", text)
            self.assertEqual(self.texts(".good"), [])
            self.assertEqual(self.cases(), [("sssp", "sssp.distances on dijkstra", "skipped")])
            (self.folder / "r.json").rename(self.folder / f"{index}.json")
        text = self.report("merge 1.json 2.json")
        self.assertEqual(self.texts(".good"), ["✓ proved-bounded"])
        self.assertIn(self.results()["results"][0]["evidence"][0], text)

    def test_inconclusive_is_no_pass(self) -> None:
        self.report("audit dijkstra.invariant --solver dijkstra --seed 1 --cases 50")
        saved = self.results()
        saved["results"][0].update(exercised=0, verdict="inconclusive", expected=False)
        (self.folder / "idle.json").write_text(json.dumps(saved))
        text = self.report("merge idle.json", code=3)
        self.assertIn("In doubt: ", text)
        self.assertEqual(self.texts(".good"), [])
        self.assertEqual(self.cases()[0][2], "error")

    def test_a_small_bound_does_not_hide_an_erratum(self) -> None:
        text = self.report("prove bmssp.lemma-3.10 --vertices 3 --edges 1")
        self.assertIn("bmssp-published: Known erratum 1 breaks it", text)

    def test_count_has_every_size(self) -> None:
        text = self.report("count --ledger --seed 1 --max-vertices 512 --param k=1,2")
        self.assertIn("find-pivots", text)
        for series in self.results()["series"]:
            self.assertIn(series.get("comparison", ""), text)
            for size in series["sizes"]:
                self.assertIn(f"{size['total']['comparisons']:,}", text)

    def test_names_and_output_stay_text(self) -> None:
        # Answers the gate's first, plain graphs, and babbles on a graph with a loop.
        (self.folder / "solver.py").write_text(
            "import sys\n"
            "(n, m, s), *edges = [list(map(int, line.split())) for line in sys.stdin]\n"
            "d = [0 if v == s else float('inf') for v in range(n)]\n"
            "for u, v, w in edges * n:\n"
            "    d[v] = min(d[v], d[u] + w)\n"
            "    if u == v:\n"
            "        print(sys.argv[1])\n"
            "        sys.stderr.buffer.write(b'\\0\\xff' + sys.argv[1].encode())\n"
            "        sys.exit()\n"
            "print(*d)\n"
        )
        graph = self.folder / "<img src=x>.tsv"
        name = "<script>1</script>"
        graph.write_text(f"from\tto\tweight\n{name}\tb\t1\nb\tb\t2\n")
        text = self.report(
            "gate --seed 1 --effort quick --graph",
            *[graph.name, "--", sys.executable, "solver.py", HOSTILE, "\x01\udcff"],
            code=1,
        )
        self.assertIn(graph.name, text)
        self.assertIn(HOSTILE, self.texts("pre"))
        self.assertIn("\\x00\\xff" + HOSTILE, self.texts("pre"))
        failure = ElementTree.parse(self.folder / "r.xml").findtext(".//failure", "")
        self.assertIn(HOSTILE, failure)

        self.report("audit sssp.distances --seed 1 --graph", graph.name)

    def test_a_saved_result_stays_text(self) -> None:
        self.report("audit fb.extracted-in-pertinent --seed 1 --effort quick")
        saved = self.results()
        saved["results"][0]["evidence"] = [HOSTILE]
        saved["results"][0]["points"] = [{"series": HOSTILE, "size": 1, "value": 1}]
        (self.folder / "saved.json").write_text(json.dumps(saved))
        self.assertIn(HOSTILE, self.report("merge saved.json"))
        self.assertIn(HOSTILE, self.texts(".plots figcaption")[0])


if __name__ == "__main__":
    PATHPROOF = str(Path(sys.argv.pop(1)).resolve())
    unittest.main()
