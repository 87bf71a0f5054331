package testoverlap.tool;

import java.io.File;
import java.lang.instrument.ClassFileTransformer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.ProtectionDomain;
import java.util.HashMap;
import java.util.Map;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.internal.data.CRC64;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;
import testoverlap.Listener;
import testoverlap.Probes;

/** Puts JaCoCo's probes into the project's classes, and calls to the listener into JUnit's. */
public final class Transformer implements ClassFileTransformer, Opcodes {
  private static final Map<String, String> EVENTS = new HashMap<>();

  static {
    EVENTS.put("org/junit/platform/launcher/core/ExecutionListenerAdapter", "execution(Started|Finished|Skipped)");
    EVENTS.put("org/junit/runner/notification/RunNotifier", "fireTest(Started|Finished|Failure|AssumptionFailed|Ignored)");
    EVENTS.put("org/junit/runners/ParentRunner", "run");
  }

  private final File job;
  private final Path root;

  public Transformer(File job, File root) throws Exception {
    this.job = job;
    this.root = root.toPath().toRealPath();
  }

  @Override
  public byte[] transform(ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    if (name == null || redefined != null) return null;
    try {
      if (name.startsWith("java/") && name.matches("java/lang/(ProcessBuilder|ProcessImpl|UNIXProcess)")) return withProcesses(bytes);
      if (EVENTS.containsKey(name)) return withEvents(bytes, EVENTS.get(name));
      Path folder = Listener.folderOf(domain);
      if (folder == null || !folder.startsWith(root)) return null;
      Path file = folder.resolve(name + ".class");
      if (!Files.isRegularFile(file)) return null;
      // Where the POM insists on its own JaCoCo agent, that one has been here first.
      boolean isTaken = new String(bytes, "ISO-8859-1").contains("$jacocoInit");
      return instrument(isTaken ? Files.readAllBytes(file) : bytes, folder);
    } catch (Throwable error) {
      Listener.problem(name + " could not be measured: " + error);
      return null;
    }
  }

  private byte[] instrument(byte[] original, Path folder) throws Exception {
    boolean isTest = folder.endsWith("test-classes");
    byte[] folderName = folder.toString().getBytes("UTF-8");
    // Two modules can hold the very same class.
    long id = CRC64.classId(original) ^ CRC64.classId(folderName);
    Instrumenter jacoco = new Instrumenter((classId, name, probeCount, method) -> {
      method.visitLdcInsn(id);
      method.visitLdcInsn(probeCount);
      method.visitMethodInsn(INVOKESTATIC, "testoverlap/Probes", "of", "(JI)[Z", false);
      return 3;
    });
    ClassNode type = read(isTest ? original : jacoco.instrument(original, "it"));
    String source = folder + "\n" + type.name.substring(0, type.name.lastIndexOf('/') + 1) + type.sourceFile;
    for (MethodNode method : type.methods) {
      if (!isTest && !isGenerated(type, method)) markLines(method, id);
      if (method.name.equals("<clinit>")) markInitialiser(method, source);
    }
    if (!isTest) {
      save(Long.toHexString(id) + ".class", original);
      save(Long.toHexString(id) + ".folder", folderName);
    }
    return write(type);
  }

  /** Another JVM may be saving the same file. */
  private void save(String name, byte[] bytes) throws Exception {
    Path draft = Files.write(Files.createTempFile(job.toPath(), "class", ".tmp"), bytes);
    Files.move(draft, job.toPath().resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  /** JaCoCo leaves these out. The JDK calls an enum's `values` once and keeps the result, for whichever test is first. */
  private static boolean isGenerated(ClassNode type, MethodNode method) {
    if ((method.access & ACC_BRIDGE) != 0) return true;
    if ((type.access & ACC_ENUM) == 0) return false;
    return method.name.equals("values") && method.desc.startsWith("()")
        || method.name.equals("valueOf") && method.desc.startsWith("(Ljava/lang/String;)");
  }

  /** JaCoCo's probe comes after a line, so it misses one that an exception leaves. These come before. */
  private static void markLines(MethodNode method, long classId) {
    int line = 0;
    for (AbstractInsnNode each : method.instructions.toArray()) {
      if (each instanceof LineNumberNode) line = ((LineNumberNode) each).line;
      // Stack frames point at a NEW by its offset, so nothing may come between it and its label.
      if (line == 0 || each.getOpcode() < 0 || each.getOpcode() == NEW) continue;
      method.instructions.insertBefore(each, call("Probes", "enter", "(I)V", new LdcInsnNode(Probes.register(classId, line))));
      line = 0;
    }
  }

  private static void markInitialiser(MethodNode method, String source) {
    for (AbstractInsnNode each : method.instructions.toArray()) {
      if (each.getOpcode() != RETURN) continue;
      method.instructions.insertBefore(each, call("Listener", "initialiserEnds", "(Ljava/lang/String;)V", new LdcInsnNode(source)));
    }
    method.instructions.insert(call("Listener", "initialiserStarts", "(Ljava/lang/String;)V", new LdcInsnNode(source)));
  }

  private static byte[] withEvents(byte[] bytes, String names) {
    ClassNode type = read(bytes);
    for (MethodNode method : type.methods) {
      if (!method.name.matches(names) || (method.access & (ACC_STATIC | ACC_ABSTRACT)) != 0) continue;
      int count = Type.getArgumentTypes(method.desc).length;
      method.instructions.insert(call("Listener", "on", "(Ljava/lang/String;Ljava/lang/Object;Ljava/lang/Object;)V",
          new LdcInsnNode(method.name), new VarInsnNode(ALOAD, Math.min(count, 1)), new VarInsnNode(ALOAD, Math.min(count, 2))));
    }
    return write(type);
  }

  private static byte[] withProcesses(byte[] bytes) {
    ClassNode type = read(bytes);
    for (MethodNode method : type.methods) {
      if (method.name.startsWith("destroy") && method.desc.startsWith("()") && (method.access & ACC_STATIC) == 0) {
        method.instructions.insert(call("Listener", "processEnded", "(Ljava/lang/Process;)V", new VarInsnNode(ALOAD, 0)));
      }
      if (!method.name.equals("start") || !method.desc.endsWith("Ljava/lang/Process;")) continue;
      for (AbstractInsnNode each : method.instructions.toArray()) {
        if (each.getOpcode() != ARETURN) continue;
        method.instructions.insertBefore(each, call("Listener", "processStarted", "(Ljava/lang/Process;)V", new InsnNode(DUP)));
      }
    }
    return write(type);
  }

  private static InsnList call(String owner, String name, String descriptor, AbstractInsnNode... arguments) {
    InsnList code = new InsnList();
    for (AbstractInsnNode argument : arguments) code.add(argument);
    code.add(new MethodInsnNode(INVOKESTATIC, "testoverlap/" + owner, name, descriptor, false));
    return code;
  }

  private static ClassNode read(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    return type;
  }

  private static byte[] write(ClassNode type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }
}
