package gooseberry.internal.judge.build;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import gooseberry.testing.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JvmOptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "@options,                      true",
    "-Da=b -Xms2g,                  true",
    "-XX:+UseG1GC,                  true",
    "-XX:InitialRAMPercentage=50,   true",
    "-XX:MaxNewSize=1g,             true",
    "-Duser=a@b,                    false",
    "-DcacheInitial=1 -Dlike=-Xms1g, false"
  })
  void onlyAnOptionOfItsOwnLetsGarbageGrow(String options, boolean allows) {
    assertThat(new JvmOptions(Map.of("_JAVA_OPTIONS", options)).allowGarbage()).isEqualTo(allows);
  }

  /** Where the system's locale is C.UTF-8, a JVM left to itself has no country. */
  @ParameterizedTest
  @CsvSource({"'', en, US", "-Duser.language=ar -Duser.country=EG, ar, EG"})
  void aSolutionsJvmHasTheLocaleOfCodeforcesUnlessTheUserChoseAnother(
      String users, String language, String country) throws Exception {
    List<String> java = List.of(Run.JAVA, "-XshowSettings:properties", "-version");
    Invocation plain = Invocation.of(java, Invocation.Folder.EMPTY).with("LC_ALL", "C.UTF-8");
    JvmOptions options = new JvmOptions(Map.of("JAVA_TOOL_OPTIONS", users));
    for (Invocation jvm :
        List.of(options.forSolution(plain, List.of()), options.forAnyJvmIn(plain))) {
      assertThat(new Runner(folder).run(jvm, new byte[0], Duration.ofMinutes(1)).errors())
          .contains("user.language = " + language, "user.country = " + country)
          .doesNotContain("user.region", "user.language.format");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+PrintGC",
    "JDK_JAVA_OPTIONS,  -XX:+PrintGCDetails",
    "_JAVA_OPTIONS,     -Xlog:gc",
    "_JAVA_OPTIONS,     -Xlog:gc:file=\"a b.log\""
  })
  void aCommandsJvmKeepsTheUsersOptionsButPrintsNoLog(String name, String log) throws Exception {
    String options = log + " -Dmine=kept";
    List<String> java = List.of(Run.JAVA, "-XshowSettings:properties", "-version");
    Invocation inherited = Invocation.of(java, Invocation.Folder.EMPTY).with(name, options);
    Invocation command = new JvmOptions(Map.of(name, options)).forAnyJvmIn(inherited);
    Execution run = new Runner(folder).run(command, new byte[0], Duration.ofMinutes(1));
    assertThat(run.output()).isEmpty();
    assertThat(run.errors()).contains("mine = kept");
  }
}
