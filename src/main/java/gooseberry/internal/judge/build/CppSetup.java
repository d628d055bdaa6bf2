package gooseberry.internal.judge.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.cpp.CppWarnings;
import gooseberry.internal.judge.run.Runner;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sets up the user's C++ compiler to be like that of Codeforces. Our flags yield to theirs. */
final class CppSetup {
  // x86_64-w64-mingw32
  private static final String GNU_ON_WINDOWS = ".*(mingw|windows-gnu|cygwin|msys).*";

  /** A stack of 256 MB. Windows fixes a program's stack when it is linked, at 2 MB by default. */
  private static final String WINDOWS_STACK = "-Wl,--stack=" + (256 << 20);

  /** Flags that make Clang and its library, libc++, take what GCC takes. */
  private static final List<String> CLANG_AS_GCC =
      List.of(
          "-Wno-register",
          "-Wno-c++11-narrowing",
          "-Wno-reserved-user-defined-literal",
          "-Wno-invalid-constexpr",
          "-D_LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE",
          "-D_LIBCPP_ENABLE_CXX17_REMOVED_AUTO_PTR",
          "-D_LIBCPP_ENABLE_CXX17_REMOVED_BINDERS",
          "-D_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION",
          "-D_LIBCPP_ENABLE_CXX20_REMOVED_NEGATORS");

  /** Our prelude, and the headers that only GCC has, each with the resource that holds its text. */
  private static final Map<String, String> HEADERS =
      Map.of(
          "prelude.h", "prelude.h",
          "bits/stdc++.h", "stdc++.h",
          "bits/extc++.h", "extc++.h",
          "ext/pb_ds/assoc_container.hpp", "ext.h",
          "ext/pb_ds/hash_policy.hpp", "ext.h",
          "ext/pb_ds/priority_queue.hpp", "extc++.h",
          "ext/pb_ds/tree_policy.hpp", "ext.h",
          "ext/rope", "ext.h");

  private CppSetup() {}

  /** Returns the compiler, with our headers and our flags for all but the standard. */
  static CppCompiler compiler(ToolRunner tools) throws IOException, InterruptedException {
    supplyHeaders(tools);
    CppCompiler users = new CppCompiler(tools, tools.named("CXX", "g++"));
    CppCompiler compiler =
        users.byDefault("-O2", "-O.*").byDefault("-DONLINE_JUDGE", "(-[DU])?ONLINE_JUDGE(=.*)?");
    if (!users.has("-Werror|-w|-Wno-.*")) {
      compiler = compiler.adding(CppWarnings.FLAGS);
    }
    if (tools.ask(users.command(), "--version").contains("clang")) {
      compiler = compiler.adding(CLANG_AS_GCC);
    }
    if (!tools.ask(users.command(), "-dumpmachine").matches(GNU_ON_WINDOWS)) {
      return compiler;
    }
    // Without -static, another program's libstdc++-6.dll on the PATH can keep ours from starting.
    CppCompiler linking =
        compiler.byDefault(WINDOWS_STACK, ".*--stack.*").byDefault("-static", "-fsanitize=.*");
    // From GCC 14 on, std::print needs this library there.
    CppCompiler printing = linking.adding(List.of("-lstdc++exp"));
    if (printing.tryOut().endedWell()) {
      return printing;
    }
    return linking.tryOut().endedWell() ? linking : compiler;
  }

  private static void supplyHeaders(ToolRunner tools) throws IOException {
    for (Map.Entry<String, String> header : HEADERS.entrySet()) {
      String name = header.getKey();
      try (InputStream resource = CppSetup.class.getResourceAsStream(header.getValue())) {
        String text = new String(Objects.requireNonNull(resource).readAllBytes(), UTF_8);
        tools.workspace().save(CppCompiler.HEADERS + "/" + name, text);
      }
      if (!Runner.WINDOWS && name.startsWith("bits/")) {
        // Windows reads <bits\stdc++.h> as that path. On Unix a file can have the very name.
        for (String backslashes : List.of("\\", "\\\\")) {
          String alias = CppCompiler.HEADERS + "/" + name.replace("/", backslashes);
          tools.workspace().save(alias, "#include <" + name + ">\n");
        }
      }
    }
  }
}
