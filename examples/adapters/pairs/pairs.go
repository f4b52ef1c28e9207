// Puts a solver behind the pairs protocol of `pathproof gate`.
package main

import (
	"bufio"
	"container/heap"
	"math"
	"os"
	"strconv"
)

// Sums of the gate's whole weights stay below 2^53, so a float64 holds them exactly.
type arc struct {
	head   int
	weight float64
}

// A Solver is built once for each graph, so that state left over between queries shows.
type Solver struct {
	// The edges that leave each vertex. Loops and parallel edges occur.
	graph [][]arc
}

func newSolver(graph [][]arc) *Solver { return &Solver{graph: graph} }

// Replace this body with a call of your solver. Returns math.Inf(1) if there is no path.
func (s *Solver) distance(source, target int) float64 {
	settled := make([]bool, len(s.graph))
	for queue := (&arcHeap{{source, 0}}); queue.Len() > 0; {
		nearest := heap.Pop(queue).(arc)
		tail, distance := nearest.head, nearest.weight
		if tail == target {
			return distance
		}
		if settled[tail] {
			continue
		}
		settled[tail] = true
		for _, edge := range s.graph[tail] {
			heap.Push(queue, arc{edge.head, distance + edge.weight})
		}
	}
	return math.Inf(1)
}

// Only the body above needs this.
type arcHeap []arc

func (h arcHeap) Len() int           { return len(h) }
func (h arcHeap) Less(i, j int) bool { return h[i].weight < h[j].weight }
func (h arcHeap) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *arcHeap) Push(entry any)    { *h = append(*h, entry.(arc)) }
func (h *arcHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

func format(distance float64) string {
	if math.IsInf(distance, 1) {
		return "inf"
	}
	return strconv.FormatFloat(distance, 'f', -1, 64)
}

func main() {
	out := bufio.NewWriter(os.Stdout)
	words := bufio.NewScanner(os.Stdin)
	words.Split(bufio.ScanWords)
	current := func() float64 {
		number, err := strconv.ParseFloat(words.Text(), 64)
		if err != nil {
			panic(err)
		}
		return number
	}
	next := func() float64 {
		words.Scan()
		return current()
	}
	// Case after case until the input ends, which serves with and without --batch.
	for words.Scan() {
		n, m, q := int(current()), int(next()), int(next())
		graph := make([][]arc, n)
		for ; m > 0; m-- {
			tail, head, weight := int(next()), int(next()), next()
			graph[tail] = append(graph[tail], arc{head, weight})
		}
		solver := newSolver(graph)
		for ; q > 0; q-- {
			source, target := int(next()), int(next())
			out.WriteString(format(solver.distance(source, target)) + "\n")
		}
		out.Flush()
	}
}
