import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Puts a solver behind the protocol of `pathproof gate`. With --parents it prints the tree too. */
public final class Adapter {
  /** Sums of the gate's whole weights stay below 2^53, so a double holds them exactly. */
  record Arc(int head, double weight) {}

  /**
   * The distance of an unreachable vertex is infinite, and a parent is -1 for none. The parents may
   * be null unless you use --parents.
   */
  record Answer(double[] distances, int[] parents) {}

  /**
   * Replace this body with a call of your solver.
   *
   * @param graph the edges that leave each vertex; loops and parallel edges occur
   */
  static Answer solve(List<List<Arc>> graph, int source) {
    double[] distances = new double[graph.size()];
    int[] parents = new int[graph.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(parents, -1);
    distances[source] = 0;
    PriorityQueue<Arc> queue = new PriorityQueue<>(Comparator.comparingDouble(Arc::weight));
    queue.add(new Arc(source, 0));
    while (!queue.isEmpty()) {
      Arc nearest = queue.poll();
      int tail = nearest.head();
      if (nearest.weight() > distances[tail]) continue;
      PathproofTrace.trace("settle", tail, distances[tail]);
      for (Arc arc : graph.get(tail)) {
        double offer = distances[tail] + arc.weight();
        if (offer >= distances[arc.head()]) continue;
        distances[arc.head()] = offer;
        parents[arc.head()] = tail;
        queue.add(new Arc(arc.head(), offer));
      }
    }
    return new Answer(distances, parents);
  }

  public static void main(String[] arguments) throws IOException {
    boolean withParents = Arrays.asList(arguments).contains("--parents");
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    // Case after case until the input ends, which serves with and without --batch.
    for (String line = in.readLine(); line != null && !line.isBlank(); line = in.readLine()) {
      String[] header = line.split(" ");
      List<List<Arc>> graph = new ArrayList<>();
      for (int n = Integer.parseInt(header[0]); n > 0; --n) graph.add(new ArrayList<>());
      for (int m = Integer.parseInt(header[1]); m > 0; --m) {
        String[] edge = in.readLine().split(" ");
        Arc arc = new Arc(Integer.parseInt(edge[1]), Double.parseDouble(edge[2]));
        graph.get(Integer.parseInt(edge[0])).add(arc);
      }
      Answer answer = solve(graph, Integer.parseInt(header[2]));
      PathproofTrace.printLine(answer.distances());
      if (withParents) PathproofTrace.printLine(answer.parents());
      PathproofTrace.flush();
    }
  }
}
