package testoverlap;

import java.io.File;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;

/** Starts the instrumenter in a class loader of its own, so that the tests never see its ASM or JaCoCo. */
public final class Agent {
  /** The settings are lines: the job's folder, the project's folder, and then the instrumenter's class path. */
  public static void premain(String settingsFile, Instrumentation instrumentation) throws Exception {
    List<String> settings = Files.readAllLines(Paths.get(settingsFile));
    List<URL> urls = new ArrayList<>();
    for (String entry : settings.subList(2, settings.size())) urls.add(new File(entry).toURI().toURL());
    Listener.open(new File(settings.get(0)));
    ClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), null);
    instrumentation.addTransformer((ClassFileTransformer) loader.loadClass("testoverlap.tool.Transformer")
        .getConstructor(File.class, File.class)
        .newInstance(new File(settings.get(0)), new File(settings.get(1))));
  }
}
