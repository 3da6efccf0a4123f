package dev.precast.input;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads its own copy of Precast and of the models, which counts every call and branch. Unlike a
 * time, a count is the same on a busy machine. Work inside the JDK shows as allocated bytes.
 */
public final class Meter extends ClassLoader {
  private static long steps;

  record Work(long steps, long bytes) {}

  Meter() {
    super(Meter.class.getClassLoader());
  }

  /** Called by the copied classes. */
  public static void step() {
    steps++;
  }

  @SuppressWarnings("unchecked") // The field is the copy's own constant of Workload.
  Work measure(Workload workload, int scale) throws ReflectiveOperationException {
    Object copy = loadClass(Workload.class.getName()).getField(workload.name()).get(null);
    Runnable work = ((IntFunction<Runnable>) copy).apply(scale);
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The first run loads classes and fills the reused buffers.
    work.run();
    steps = 0;
    long allocated = thread.getCurrentThreadAllocatedBytes();
    work.run();
    return new Work(steps, thread.getCurrentThreadAllocatedBytes() - allocated);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("dev.precast.") || name.equals(Meter.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream original = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = counting(new ClassReader(original));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] counting(ClassReader reader) {
    ClassWriter writer = new ClassWriter(0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Counting(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        },
        0);
    return writer.toByteArray();
  }

  private static final class Counting extends MethodVisitor {
    Counting(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
      count();
      super.visitJumpInsn(opcode, label);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      count();
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    private void count() {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, "dev/precast/input/Meter", "step", "()V", false);
    }
  }
}
