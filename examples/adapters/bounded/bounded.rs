//! Puts a solver behind the bounded protocol of `pathproof gate`.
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

    /// Replace this body with a call of your solver.
    ///
    /// A source may be listed twice, and the bound may be infinite. Returns each vertex's distance
    /// from the nearest source, with `f64::INFINITY` if it is unreachable or beyond the bound. A
    /// vertex at exactly the bound may have either.
    fn distances(&mut self, sources: &[usize], bound: f64) -> Vec<f64> {
        let mut distances = vec![f64::INFINITY; self.graph.len()];
        // Floats that are not negative are in the same order as their bits.
        let mut queue: BinaryHeap<_> = sources.iter().map(|&source| Reverse((0, source))).collect();
        while let Some(Reverse((bits, tail))) = queue.pop() {
            let distance = f64::from_bits(bits);
            if distance > bound || distance >= distances[tail] {
                continue;
            }
            distances[tail] = distance;
            for &(head, weight) in &self.graph[tail] {
                queue.push(Reverse(((distance + weight).to_bits(), head)));
            }
        }
        distances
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
            let sources: Vec<_> = query[2..].iter().map(|&source| source as usize).collect();
            for distance in solver.distances(&sources, query[0]) {
                write!(out, "{distance} ")?;
            }
            writeln!(out)?;
        }
        out.flush()?;
    }
    Ok(())
}
