package testoverlap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What instrumented code writes to: JaCoCo's probes, and a flag for each line that was entered. */
public final class Probes {
  private static final Map<Long, boolean[]> CLASSES = new ConcurrentHashMap<>();
  private static final boolean[] ENTERED = new boolean[1 << 23];
  private static final List<String> LINES = new ArrayList<>();

  public static boolean[] of(long classId, int count) {
    CLASSES.putIfAbsent(classId, new boolean[count]);
    return CLASSES.get(classId);
  }

  public static synchronized int register(long classId, int line) {
    LINES.add(Long.toHexString(classId) + ":" + line);
    return LINES.size() - 1;
  }

  public static void enter(int line) {
    ENTERED[line] = true;
  }

  /** Adds what ran since the last call, as "class#probe" and "class:line". */
  static synchronized void drainTo(java.util.Set<String> hits) {
    for (Map.Entry<Long, boolean[]> entry : CLASSES.entrySet()) {
      boolean[] probes = entry.getValue();
      for (int at = 0; at < probes.length; at++) {
        if (!probes[at]) continue;
        probes[at] = false;
        hits.add(Long.toHexString(entry.getKey()) + "#" + at);
      }
    }
    for (int at = 0; at < LINES.size(); at++) {
      if (!ENTERED[at]) continue;
      ENTERED[at] = false;
      hits.add(LINES.get(at));
    }
  }
}
