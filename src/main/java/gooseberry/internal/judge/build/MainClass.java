package gooseberry.internal.judge.build;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses the class to run among compiled ones. They are loaded, but none of their code runs. */
final class MainClass {
  /** Whether a main need not be public or static, nor take arguments, as from Java 25 on. */
  private static final boolean ANY_MAIN = Runtime.version().feature() >= 25;

  private static final String COMMENT = "//.*|(?s:/\\*.*?\\*/)";

  private MainClass() {}

  /** Returns the names of a folder's classes that can be run: at least one, the likeliest first. */
  static List<String> candidates(Path folder, Source source) throws IOException, CompileException {
    List<Class<?>> runnable = new ArrayList<>();
    try (URLClassLoader loader = new FolderFirst(folder);
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
        Class<?> type = loader.loadClass(name.replaceFirst("\\.class$", ""));
        if (!mains(type).isEmpty()) {
          runnable.add(type);
        }
      }
      if (runnable.isEmpty()) {
        throw new CompileException(
            source.name() + ": no class has a public static void main(String[])",
            JavaBuilder.COMPILER);
      }
      return runnable.stream().sorted(likeliestFirst(source)).map(Class::getName).toList();
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      throw new IOException("cannot load the classes of " + source.name() + ": " + e, e);
    }
  }

  private static Comparator<Class<?>> likeliestFirst(Source source) {
    return preferring(type -> isTopLevel(type) && Modifier.isPublic(type.getModifiers()))
        .thenComparing(preferring(type -> mains(type).stream().anyMatch(MainClass::isClassic)))
        .thenComparing(preferring(MainClass::isTopLevel))
        .thenComparing(preferring(type -> type.getSimpleName().equals("Main")))
        .thenComparing(preferring(type -> source.name().equals(type.getSimpleName() + ".java")))
        .thenComparingInt(type -> declaredAt(type, source));
  }

  private static Comparator<Class<?>> preferring(Predicate<Class<?>> kind) {
    return Comparator.comparingInt(type -> kind.test(type) ? 0 : 1);
  }

  private static boolean isTopLevel(Class<?> type) {
    return type.getEnclosingClass() == null;
  }

  /** Returns how much code comes before a class's declaration. */
  private static int declaredAt(Class<?> type, Source source) {
    String code = source.text().replaceAll(COMMENT, " ");
    String opening = "\\b(class|enum|interface|record)\\s+\\Q" + type.getSimpleName() + "\\E\\b";
    return code.split(opening, 2)[0].length();
  }

  /** Returns the methods, inherited ones too, by which this JDK can start a class. */
  private static List<Method> mains(Class<?> type) {
    List<Method> mains = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        boolean isMain = method.getName().equals("main") && method.getReturnType() == void.class;
        if (isMain && (isClassic(method) || (ANY_MAIN && isModern(method, type)))) {
          mains.add(method);
        }
      }
    }
    return mains;
  }

  private static boolean isClassic(Method main) {
    return Modifier.isPublic(main.getModifiers())
        && Modifier.isStatic(main.getModifiers())
        && takesWords(main);
  }

  private static boolean isModern(Method main, Class<?> type) {
    return !Modifier.isPrivate(main.getModifiers())
        && (Modifier.isStatic(main.getModifiers()) || !Modifier.isAbstract(type.getModifiers()))
        && (main.getParameterCount() == 0 || takesWords(main));
  }

  private static boolean takesWords(Method main) {
    return List.of(main.getParameterTypes()).equals(List.of(String[].class));
  }

  /**
   * A loader that prefers a folder's classes to the JDK's. The launcher puts ours among those, and
   * the user's may have the same names.
   */
  private static final class FolderFirst extends URLClassLoader {
    FolderFirst(Path folder) throws IOException {
      super(new URL[] {folder.toUri().toURL()}, getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      boolean isInFolder = findResource(name.replace('.', '/') + ".class") != null;
      if (isInFolder && findLoadedClass(name) == null) {
        return findClass(name);
      }
      return super.loadClass(name, resolve);
    }
  }
}
