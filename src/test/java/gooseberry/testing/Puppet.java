package gooseberry.testing;

import java.io.File;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A program that does what its arguments say, in their order, on any system. */
public final class Puppet {
  private Puppet() {}

  /** Returns the command for some words, such as "print 7 exit 1". Each action takes one value. */
  public static List<String> command(String... words) {
    List<String> command = new ArrayList<>(List.of(Run.JAVA, "-XX:+UseSerialGC", "-Xshare:auto"));
    command.addAll(List.of("-cp", Path.of("target/test-classes").toAbsolutePath().toString()));
    command.add(Puppet.class.getName());
    command.addAll(List.of(words));
    return command;
  }

  /** Acts. */
  public static void main(String[] words) throws Exception {
    for (int i = 0; i < words.length; i += 2) {
      String value = words[i + 1];
      switch (words[i]) {
        case "exit" -> System.exit(Integer.parseInt(value));
        case "sleep" -> Thread.sleep(1000 * Long.parseLong(value));
        case "print" -> System.out.print(value + "\n");
        case "complain" -> System.err.print(value + "\n");
        case "show" -> System.out.print(Files.readString(Path.of(value)));
        case "list" -> System.out.print(List.of(new File(value).list()) + "\n");
        case "touch" -> Files.writeString(Path.of(value), "");
        case "flood" -> flood(value.equals("errors") ? System.err : System.out);
        case "recurse" -> System.out.print(depth(Integer.parseInt(value)) + "\n");
        case "heap" -> System.out.print(Runtime.getRuntime().maxMemory() >> 20);
        case "spawn" -> {
          Process child = new ProcessBuilder(command("sleep", value)).start();
          System.out.print(child.pid() + "\n");
        }
        default -> throw new IllegalArgumentException(words[i]);
      }
    }
  }

  private static void flood(PrintStream stream) {
    for (int megabytes = 0; megabytes < 40; megabytes++) {
      stream.write(new byte[1 << 20], 0, 1 << 20);
    }
  }

  private static int depth(int left) {
    return left == 0 ? 0 : 1 + depth(left - 1);
  }
}
