//! Puts a solver behind the protocol of `pathproof gate`. With --parents it prints the tree too.
#[macro_use]
mod pathproof_trace;

use pathproof_trace::{flush, print_line, Field};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// For each vertex, the head and weight of each edge that leaves it. Loops and parallel edges occur.
/// Sums of the gate's whole weights stay below 2^53, so an `f64` holds them exactly.
type Graph = Vec<Vec<(usize, f64)>>;

/// Replace this body with a call of your solver.
///
/// Returns the distances, with `f64::INFINITY` for an unreachable vertex, and the parents, with -1
/// for none. The parents may be empty unless you use --parents.
fn solve(graph: &Graph, source: usize) -> (Vec<f64>, Vec<i64>) {
    let mut distances = vec![f64::INFINITY; graph.len()];
    let mut parents = vec![-1; graph.len()];
    distances[source] = 0.0;
    // Floats that are not negative are in the same order as their bits.
    let mut queue = BinaryHeap::from([Reverse((0, source))]);
    while let Some(Reverse((bits, tail))) = queue.pop() {
        let distance = f64::from_bits(bits);
        if distance > distances[tail] {
            continue;
        }
        trace!("settle", tail, distance);
        for &(head, weight) in &graph[tail] {
            if distance + weight < distances[head] {
                distances[head] = distance + weight;
                parents[head] = tail as i64;
                queue.push(Reverse((distances[head].to_bits(), head)));
            }
        }
    }
    (distances, parents)
}

/// The two counts or vertices that start the next line, and the number that ends it.
fn read_line<Last: std::str::FromStr>() -> Option<(usize, usize, Last)> {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).ok()?;
    let mut words = line.split_whitespace();
    let first = words.next()?.parse().ok()?;
    let second = words.next()?.parse().ok()?;
    Some((first, second, words.next()?.parse().ok()?))
}

fn print_numbers(numbers: &impl Field) {
    let mut line = String::new();
    numbers.append_to(&mut line);
    print_line(line.trim_start());
}

fn main() {
    let with_parents = std::env::args().any(|argument| argument == "--parents");
    // Case after case until the input ends, which serves with and without --batch.
    while let Some((n, m, source)) = read_line() {
        let mut graph: Graph = vec![Vec::new(); n];
        for _ in 0..m {
            let (tail, head, weight) = read_line().expect("a line 'u v w'");
            graph[tail].push((head, weight));
        }
        let (distances, parents) = solve(&graph, source);
        print_numbers(&distances);
        if with_parents {
            print_numbers(&parents);
        }
        flush();
    }
}
