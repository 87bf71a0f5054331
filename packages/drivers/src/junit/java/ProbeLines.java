package testoverlap.tool;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.internal.data.CRC64;
import org.objectweb.asm.ClassReader;

/**
 * Asks JaCoCo which lines each probe stands for. It reads "class#probe" lines from the file `wanted` in a job's folder
 * and writes `lines`, with tabs between: "class#probe", the class's name, its folder, its source, and the lines. For a bare
 * "class", these are all its lines.
 */
public final class ProbeLines {
  public static void main(String[] args) throws Exception {
    List<String> rows = new ArrayList<>();
    String loaded = null;
    byte[] bytes = null;
    String folder = null;
    int[] probeCount = {0};
    for (String wanted : Files.readAllLines(new File(args[0], "wanted").toPath())) {
      String[] parts = wanted.split("#");
      if (!parts[0].equals(loaded)) {
        loaded = parts[0];
        bytes = Files.readAllBytes(new File(args[0], loaded + ".class").toPath());
        folder = Files.readAllLines(new File(args[0], loaded + ".folder").toPath()).get(0);
        new Instrumenter((id, name, count, method) -> {
          probeCount[0] = count;
          return 0;
        }).instrument(bytes, loaded);
      }
      boolean isProbe = parts.length > 1;
      String name = new ClassReader(bytes).getClassName();
      ExecutionDataStore store = new ExecutionDataStore();
      if (isProbe) {
        boolean[] probes = new boolean[probeCount[0]];
        probes[Integer.parseInt(parts[1])] = true;
        store.put(new ExecutionData(CRC64.classId(bytes), name, probes));
      }
      CoverageBuilder builder = new CoverageBuilder();
      new Analyzer(store, builder).analyzeClass(bytes, loaded);
      for (IClassCoverage type : builder.getClasses()) {
        StringBuilder row = new StringBuilder(wanted + "\t" + name + "\t" + folder + "\t" + type.getPackageName() + "/" + type.getSourceFileName() + "\t");
        for (int line = Math.max(1, type.getFirstLine()); line <= type.getLastLine(); line++) {
          org.jacoco.core.analysis.ICounter counter = type.getLine(line).getInstructionCounter();
          if ((isProbe ? counter.getCoveredCount() : counter.getTotalCount()) > 0) row.append(line).append(' ');
        }
        rows.add(row.toString());
      }
    }
    Files.write(new File(args[0], "lines").toPath(), rows);
  }
}
