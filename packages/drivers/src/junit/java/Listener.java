package testoverlap;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.security.ProtectionDomain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Hears JUnit's events, and logs what ran between them. It uses reflection, so one build serves every JUnit. */
public final class Listener {
  private static final class Test {
    Object handle;
    String key, className, method, name, doubt, output;
    String status = "passed";
    Thread thread = Thread.currentThread();
    boolean isConcurrent;
    long startedAt = System.nanoTime();
  }

  private static FileOutputStream log;
  private static final List<Test> running = new ArrayList<>();
  private static final Set<String> hits = new HashSet<>();
  private static final Deque<String> initialising = new ArrayDeque<>();
  private static final List<Process> processes = new ArrayList<>();
  /** The outermost classes whose set-up started a process. */
  private static final Set<String> startedProcess = new HashSet<>();
  private static boolean usesPlatform, hasTests, setUpStartedProcess;

  static void open(File folder) throws IOException {
    log = new FileOutputStream(File.createTempFile("jvm", ".jsonl", folder));
    logModule();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> {
      if (!hasTests) logModule();
      gap("before");
    }));
  }

  /** Surefire sets `basedir` only once the JVM is up, and the POM can choose another working folder. */
  private static synchronized void logModule() {
    emit("type", "jvm", "basedir", System.getProperty("basedir", System.getProperty("user.dir")));
  }

  /** The folder that a class was compiled into, or null. A module's own jar stands for the folder that it was made of. */
  public static Path folderOf(ProtectionDomain domain) {
    try {
      URL place = domain == null || domain.getCodeSource() == null ? null : domain.getCodeSource().getLocation();
      if (place == null || !place.getProtocol().equals("file")) return null;
      Path path = place.getPath().contains(" ") ? new File(place.getPath()).toPath() : Paths.get(place.toURI());
      if (place.getPath().endsWith("/")) return path.toRealPath();
      if (!path.getParent().endsWith("target")) return null;
      return path.resolveSibling(place.getPath().endsWith("-tests.jar") ? "test-classes" : "classes").toRealPath();
    } catch (Exception error) {
      return null;
    }
  }

  public static synchronized void processStarted(Process process) {
    // Surefire checks on Maven with `ps`, and Mockito attaches its agent through a second JVM.
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getClassName().matches(".*\\.surefire\\.booter\\.PpidChecker.*|net\\.bytebuddy\\.agent\\..*")) return;
    }
    processes.add(process);
    if (running.isEmpty()) setUpStartedProcess = true;
    for (Test test : running) test.doubt = "it started another process, whose coverage is not seen";
  }

  /** It may take a moment to go, but does no more work for a test. */
  public static synchronized void processEnded(Process process) {
    processes.removeIf(each -> each == process);
  }

  /** Nothing here may throw into the user's tests. */
  public static synchronized void on(String event, Object subject, Object detail) {
    try {
      if (event.startsWith("execution")) onPlatform(event, subject, detail);
      else if (event.startsWith("fire")) onJUnit4(event, subject);
      else if (running.isEmpty() && !usesPlatform) endScope();
    } catch (Throwable error) {
      problem("JUnit's event " + event + " could not be read: " + error);
    }
  }

  public static synchronized void problem(String text) {
    emit("type", "problem", "text", text);
  }

  public static synchronized void initialiserStarts(String source) {
    flushInitialiser();
    initialising.push(source);
  }

  public static synchronized void initialiserEnds(String source) {
    flushInitialiser();
    initialising.remove(source);
  }

  private static void flushInitialiser() {
    Set<String> own = initialising.isEmpty() ? hits : new HashSet<>();
    Probes.drainTo(own);
    if (own == hits || own.isEmpty()) return;
    emit("type", "initialiser", "source", initialising.peek(), "hits", own);
  }

  private static void onPlatform(String event, Object descriptor, Object result) throws Exception {
    boolean isTest = (Boolean) call(descriptor, "isTest");
    if (event.equals("executionFinished")) {
      Test test = find(descriptor);
      if (test == null && isNested()) return;
      String status = call(result, "getStatus").toString();
      if (test == null && running.isEmpty()) endScope();
      if (test == null && status.equals("SUCCESSFUL")) return;
      if (test == null) test = start(describe(descriptor));
      test.status = status.equals("SUCCESSFUL") ? "passed" : status.equals("FAILED") ? "failed" : "skipped";
      test.output = ((Optional<?>) call(result, "getThrowable")).map(Object::toString).orElse(null);
      end(test);
    } else if (!isNested()) {
      usesPlatform = true;
      if (event.equals("executionSkipped")) skip(descriptor);
      else if (isTest) start(describe(descriptor));
      else if (running.isEmpty()) gap("after");
    }
  }

  private static void skip(Object descriptor) throws Exception {
    Collection<?> children = (Collection<?>) call(descriptor, "getChildren");
    for (Object child : children) skip(child);
    if (!children.isEmpty()) return;
    Test test = start(describe(descriptor));
    test.status = "skipped";
    end(test);
  }

  private static Test describe(Object descriptor) throws Exception {
    Test test = new Test();
    test.handle = descriptor;
    test.key = call(descriptor, "getUniqueId").toString();
    test.name = (String) call(descriptor, "getLegacyReportingName");
    for (Object at = descriptor; at != null && test.className == null; at = ((Optional<?>) call(at, "getParent")).orElse(null)) {
      Object source = ((Optional<?>) call(at, "getSource")).orElse(null);
      String kind = source == null ? "" : source.getClass().getSimpleName();
      if (kind.equals("MethodSource")) test.method = (String) call(source, "getMethodName");
      if (kind.equals("MethodSource") || kind.equals("ClassSource")) test.className = (String) call(source, "getClassName");
    }
    return test;
  }

  private static void onJUnit4(String event, Object subject) throws Exception {
    // The vintage engine passes these on to the platform.
    if (usesPlatform) return;
    boolean isFailure = event.endsWith("Failure") || event.endsWith("Failed");
    Object description = isFailure ? call(subject, "getDescription") : subject;
    Test test = find(description);
    boolean isWhole = test == null && !event.equals("fireTestStarted");
    if (test == null) {
      if (isNested() || event.equals("fireTestFinished")) return;
      test = new Test();
      test.handle = description;
      test.key = (String) call(description, "getDisplayName");
      test.className = (String) call(description, "getClassName");
      test.name = (String) call(description, "getMethodName");
      test.method = test.name == null ? null : test.name.replaceAll("(?s)[^\\p{javaJavaIdentifierPart}].*", "");
      start(test);
    }
    if (event.equals("fireTestFailure")) {
      test.status = "failed";
      test.output = String.valueOf(call(subject, "getException"));
    } else if ((isFailure || isWhole) && test.status.equals("passed")) {
      test.status = "skipped";
    }
    if (isWhole || event.equals("fireTestFinished")) end(test);
  }

  /** A test that runs JUnit itself owns all that it runs. */
  private static boolean isNested() {
    for (Test test : running) if (test.thread == Thread.currentThread()) return true;
    return false;
  }

  private static Test find(Object handle) {
    for (Test test : running) if (test.handle.equals(handle)) return test;
    return null;
  }

  private static Test start(Test test) {
    if (!hasTests) logModule();
    hasTests = true;
    Class<?> type = classOf(test);
    Class<?> owner = declarerOf(test, type);
    if (running.isEmpty()) gap("after");
    running.add(test);
    if (running.size() > 1) for (Test each : running) each.isConcurrent = true;
    if (setUpStartedProcess) startedProcess.add(unitOf(test));
    setUpStartedProcess = false;
    processes.removeIf(process -> !process.isAlive());
    if (startedProcess.contains(unitOf(test))) test.doubt = "its class started another process, whose coverage is not seen";
    else if (!processes.isEmpty()) test.doubt = "a process that was started earlier ran beside it, and its coverage is not seen";
    emit("type", "start", "key", test.key, "className", test.className, "method", test.method, "name", test.name,
        "classes", folderName(type), "declaredIn", owner == null ? null : owner.getName(),
        "declarerClasses", folderName(owner), "at", System.currentTimeMillis());
    test.startedAt = System.nanoTime();
    return test;
  }

  private static void end(Test test) {
    double durationMs = (System.nanoTime() - test.startedAt) / 1e6;
    running.remove(test);
    if (!initialising.isEmpty()) test.doubt = "a static initialiser failed, or was still running";
    initialising.clear();
    Probes.drainTo(hits);
    emit("type", "end", "key", test.key, "unit", unitOf(test), "status", test.status,
        "durationMs", durationMs, "output", test.output, "doubt", test.doubt, "isConcurrent", test.isConcurrent, "hits", hits);
    hits.clear();
  }

  /** Logs what ran outside any test, for the test "before" or "after" it. */
  private static synchronized void gap(String neighbour) {
    initialising.clear();
    Probes.drainTo(hits);
    if (!hits.isEmpty()) emit("type", "gap", "neighbour", neighbour, "hits", hits);
    hits.clear();
  }

  /** What ran since the last test was that test's clean-up, and no set-up of the next. */
  private static void endScope() {
    setUpStartedProcess = false;
    gap("before");
  }

  private static String unitOf(Test test) {
    return String.valueOf(test.className).split("\\$")[0];
  }

  private static String folderName(Class<?> type) {
    Path folder = type == null ? null : folderOf(type.getProtectionDomain());
    return folder == null ? null : folder.toString();
  }

  private static Class<?> classOf(Test test) {
    try {
      return Class.forName(test.className, false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException | LinkageError | RuntimeException error) {
      // A runner may name its tests after no class.
      return null;
    }
  }

  private static Class<?> declarerOf(Test test, Class<?> own) {
    if (own == null) return null;
    try {
      Deque<Class<?>> types = new ArrayDeque<>();
      types.add(own);
      for (Class<?> type; (type = types.poll()) != null; ) {
        for (Method method : type.getDeclaredMethods()) if (method.getName().equals(test.method)) return type;
        if (type.getSuperclass() != null) types.add(type.getSuperclass());
        types.addAll(Arrays.asList(type.getInterfaces()));
      }
    } catch (LinkageError error) {
      // One of its methods names a class that is not there.
    }
    return null;
  }

  /** Through the exported interface where there is one, since an engine's own classes may be closed. */
  private static Object call(Object target, String name) throws Exception {
    Class<?> type = target.getClass();
    if (usesPlatform || !type.getName().startsWith("org.junit.runner.")) {
      try {
        Class<?> descriptor = Class.forName("org.junit.platform.engine.TestDescriptor", false, type.getClassLoader());
        if (descriptor.isInstance(target)) type = descriptor;
      } catch (ClassNotFoundException error) {
        // It is a subclass of one of JUnit 4's.
      }
    }
    Method method = type.getMethod(name);
    if (!type.isInterface()) method.setAccessible(true);
    return method.invoke(target);
  }

  private static void emit(Object... fields) {
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < fields.length; at += 2) {
      Object value = fields[at + 1];
      line.append(at == 0 ? "{\"" : ",\"").append(fields[at]).append("\":");
      if (value instanceof Set) value = value.toString().replaceAll("[\\[\\],]", "");
      if (!(value instanceof String)) {
        line.append(value);
        continue;
      }
      line.append('"');
      for (char each : ((String) value).toCharArray()) {
        if (each >= ' ' && each < 127 && each != '"' && each != '\\') line.append(each);
        else line.append("\\u").append(Integer.toHexString(0x10000 | each).substring(1));
      }
      line.append('"');
    }
    try {
      log.write(line.append("}\n").toString().getBytes(StandardCharsets.US_ASCII));
    } catch (IOException error) {
      // The test is then missing from the log, which the driver reports.
    }
  }
}
