import java.io.PrintWriter;
import java.lang.reflect.Array;
import java.util.StringJoiner;

/** Trace lines for `pathproof gate --trace PAPER`. Other runs of the gate pass over them. */
public final class PathproofTrace {
  /** The answer goes this way too, so that it stays behind the trace. */
  private static final PrintWriter OUT = new PrintWriter(System.out);

  private PathproofTrace() {}

  /**
   * Prints one line. An array or collection gives a field for each member, and an infinite double
   * gives `inf`.
   *
   * <pre>
   * trace("call", level, bound, sources);
   * trace("pivots", pivots, "/", visited);
   * </pre>
   */
  public static void trace(String name, Object... fields) {
    printLine("@" + name, fields);
  }

  public static void printLine(Object... fields) {
    StringJoiner line = new StringJoiner(" ");
    append(line, fields);
    OUT.println(line);
  }

  public static void flush() {
    OUT.flush();
  }

  private static void append(StringJoiner line, Object field) {
    if (field instanceof Iterable) {
      for (Object member : (Iterable<?>) field) append(line, member);
    } else if (field.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(field); ++i) append(line, Array.get(field, i));
    } else if (field instanceof Double) {
      line.add(text((Double) field));
    } else {
      line.add(field.toString());
    }
  }

  private static String text(double number) {
    if (number == Double.POSITIVE_INFINITY) return "inf";
    return number == (long) number ? Long.toString((long) number) : Double.toString(number);
  }
}
