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
import java.util.stream.Stream;

/** Chooses the class to run among compiled ones. They are loaded, but none of their code runs. */
final class MainClass {
  /** From this release on, a main method need not be public or static, nor take arguments. */
  private static final boolean ANY_MAIN = Runtime.version().feature() >= 25;

  private MainClass() {}

  /** Returns the names of a folder's classes that can be run: at least one, the likeliest first. */
  static List<String> candidates(Path folder, Source source) throws IOException, CompileException {
    List<Class<?>> runnable = new ArrayList<>();
    try (URLClassLoader loader =
            new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
        Class<?> type = loader.loadClass(name.replaceFirst("\\.class$", ""));
        if (mains(type).findAny().isPresent()) {
          runnable.add(type);
        }
      }
      if (runnable.isEmpty()) {
        throw new CompileException(
            source.name() + ": no class has a public static void main(String[])", source);
      }
      return runnable.stream().sorted(preference(source)).map(Class::getName).toList();
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      throw new IOException("cannot load the classes of " + source.name() + ": " + e, e);
    }
  }

  /** Puts the likeliest class first. False sorts before true. */
  private static Comparator<Class<?>> preference(Source source) {
    return Comparator.<Class<?>, Boolean>comparing(
            type -> type.getEnclosingClass() != null || !Modifier.isPublic(type.getModifiers()))
        .thenComparing(type -> mains(type).noneMatch(MainClass::isClassic))
        .thenComparing(type -> type.getEnclosingClass() != null)
        .thenComparing(type -> !type.getSimpleName().equals("Main"))
        .thenComparing(type -> !source.name().equals(type.getSimpleName() + ".java"))
        .thenComparingInt(type -> declaredAt(type, source));
  }

  private static int declaredAt(Class<?> type, Source source) {
    String code = source.text().replaceAll("//.*|(?s:/\\*.*?\\*/)", " ");
    String opening = "\\b(class|enum|interface|record)\\s+\\Q" + type.getSimpleName() + "\\E\\b";
    return code.split(opening, 2)[0].length();
  }

  /** Returns the methods, inherited ones too, by which this JDK can start a class. */
  private static Stream<Method> mains(Class<?> type) {
    return Stream.<Class<?>>iterate(type, owner -> owner != null, Class::getSuperclass)
        .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
        .filter(method -> method.getName().equals("main") && method.getReturnType() == void.class)
        .filter(method -> isClassic(method) || (ANY_MAIN && isModern(method, type)));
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
}
