import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Puts a solver behind the pairs protocol of `pathproof gate`. */
final class Adapter {
  /** Sums of the gate's whole weights stay below 2^53, so a double holds them exactly. */
  record Arc(int head, double weight) {}

  /** Built once for each graph, so that state left over between queries shows. */
  static final class Solver {
    /** The edges that leave each vertex. Loops and parallel edges occur. */
    private final List<List<Arc>> graph;

    Solver(List<List<Arc>> graph) {
      this.graph = graph;
    }

    /** Replace this body with a call of your solver. Returns infinity if there is no path. */
    double distance(int source, int target) {
      boolean[] settled = new boolean[graph.size()];
      PriorityQueue<Arc> queue = new PriorityQueue<>(Comparator.comparingDouble(Arc::weight));
      queue.add(new Arc(source, 0));
      while (!queue.isEmpty()) {
        Arc nearest = queue.poll();
        int tail = nearest.head();
        double distance = nearest.weight();
        if (tail == target) return distance;
        if (settled[tail]) continue;
        settled[tail] = true;
        for (Arc arc : graph.get(tail)) queue.add(new Arc(arc.head(), distance + arc.weight()));
      }
      return Double.POSITIVE_INFINITY;
    }
  }

  public static void main(String[] arguments) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(System.out);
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
      Solver solver = new Solver(graph);
      for (int q = Integer.parseInt(header[2]); q > 0; --q) {
        String[] query = in.readLine().split(" ");
        out.println(solver.distance(Integer.parseInt(query[0]), Integer.parseInt(query[1])));
      }
      out.flush();
    }
  }
}
