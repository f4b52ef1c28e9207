// Puts a solver behind the protocol of `pathproof gate`. With --parents it prints the tree too.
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

// Replace this body with a call of your solver.
//
// graph has the edges that leave each vertex. Loops and parallel edges occur. The distance of an
// unreachable vertex is math.Inf(1), and a parent is -1 for none. The parents may be nil unless you
// use --parents.
func solve(graph [][]arc, source int) (distances []float64, parents []int) {
	for range graph {
		distances = append(distances, math.Inf(1))
		parents = append(parents, -1)
	}
	distances[source] = 0
	for queue := (&arcHeap{{source, 0}}); queue.Len() > 0; {
		nearest := heap.Pop(queue).(arc)
		tail, distance := nearest.head, nearest.weight
		if distance > distances[tail] {
			continue
		}
		trace("settle", tail, distance)
		for _, edge := range graph[tail] {
			if distance+edge.weight < distances[edge.head] {
				distances[edge.head] = distance + edge.weight
				parents[edge.head] = tail
				heap.Push(queue, arc{edge.head, distances[edge.head]})
			}
		}
	}
	return distances, parents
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

func main() {
	withParents := false
	for _, argument := range os.Args {
		withParents = withParents || argument == "--parents"
	}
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
		n, m, source := int(current()), int(next()), int(next())
		graph := make([][]arc, n)
		for ; m > 0; m-- {
			tail, head, weight := int(next()), int(next()), next()
			graph[tail] = append(graph[tail], arc{head, weight})
		}
		distances, parents := solve(graph, source)
		printLine(distances)
		if withParents {
			printLine(parents)
		}
		out.Flush()
	}
}
