//! Puts a solver behind the pairs protocol of `pathproof gate`.
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{BufWriter, Write};

/// For each vertex, the head and weight of each edge that leaves it. Loops and parallel edges
/// occur. Sums of the gate's whole weights stay below 2^53, so an `f64` holds them exactly.
type Graph = Vec<Vec<(usize, f64)>>;

/// Built once for each graph, so that state left over between queries shows.
struct Solver {
    graph: Graph,
}

impl Solver {
    fn new(graph: Graph) -> Self {
        Self { graph }
    }

    /// Replace this body with a call of your solver. Returns `f64::INFINITY` if there is no path.
    fn distance(&mut self, source: usize, target: usize) -> f64 {
        let mut settled = vec![false; self.graph.len()];
        // Floats that are not negative are in the same order as their bits.
        let mut queue = BinaryHeap::from([Reverse((0, source))]);
        while let Some(Reverse((bits, tail))) = queue.pop() {
            let distance = f64::from_bits(bits);
            if tail == target {
                return distance;
            }
            if settled[tail] {
                continue;
            }
            settled[tail] = true;
            for &(head, weight) in &self.graph[tail] {
                queue.push(Reverse(((distance + weight).to_bits(), head)));
            }
        }
        f64::INFINITY
    }
}

/// The numbers on the next line, or none at the end of the input.
fn read_line() -> Vec<f64> {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).expect("a line");
    let words = line.split_whitespace();
    words.map(|word| word.parse().expect("a number")).collect()
}

fn main() -> std::io::Result<()> {
    let mut out = BufWriter::new(std::io::stdout());
    // Case after case until the input ends, which serves with and without --batch.
    while let [n, m, q] = read_line()[..] {
        let mut graph: Graph = vec![Vec::new(); n as usize];
        for _ in 0..m as usize {
            let edge = read_line();
            graph[edge[0] as usize].push((edge[1] as usize, edge[2]));
        }
        let mut solver = Solver::new(graph);
        for _ in 0..q as usize {
            let query = read_line();
            let distance = solver.distance(query[0] as usize, query[1] as usize);
            writeln!(out, "{distance}")?;
        }
        out.flush()?;
    }
    Ok(())
}
