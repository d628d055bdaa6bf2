package gooseberry;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("gooseberry");

  /** The table in the docs is the rule: a row's first cell may use only its last. */
  @Test
  void packagesUseOnlyWhatTheDocsAllow() throws IOException {
    List<String> described = new ArrayList<>();
    for (String row : Files.readAllLines(Path.of("docs/architecture.md"))) {
      if (row.matches("\\| `[\\w.]+` .*")) {
        String[] cells = row.split("\\|");
        String own = packages(cells[1]).get(0);
        List<String> allowed = new ArrayList<>(List.of(own, "", "java..", "org.jspecify.."));
        allowed.addAll(packages(cells[3]));
        classes()
            .that()
            .resideInAPackage(own)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(allowed.toArray(String[]::new))
            .check(PRODUCT);
        described.add(own);
      }
    }
    assertThat(PRODUCT).allMatch(type -> described.contains(type.getPackageName()));
  }

  @Test
  void onlyCommandsAndProgramsPrintOrExit() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli", "..export.programs")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  private static List<String> packages(String cell) {
    return Pattern.compile("(?<=`)[\\w.]+(?=`)")
        .matcher(cell)
        .results()
        .map(MatchResult::group)
        .map(
            name ->
                switch (name) {
                  case "gooseberry" -> name;
                  case "picocli" -> "picocli..";
                  case "com.sun.management" -> name;
                  default -> "gooseberry.internal." + name;
                })
        .toList();
  }
}
