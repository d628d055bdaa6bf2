package gooseberry.internal.judge.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the sources here, a bar stands for a line break. */
class PitfallsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "long long a;|typedef long ll;            @ line 2 has a long,",
        "/* long|long */ unsigned long int a;     @ line 2 has a long,",
        "#define int long|long long a;            @ line 1 has a long,",
        "#define ll long long|long a;             @ line 2 has a long,",
        "int a = 1'000; vector<long> b = {2'000}; @ line 1 has a long,",
        "char a = '\"'; long b; char c = '\"';    @ line 1 has a long,",
        "f(\"\\\\\", (long) a, \"//\");           @ line 1 has a long,",
        "long long a;||printf(\"%ld\", a);        @ line 3 has %ld for a long,"
      })
  void findsABareLong(String source, String start) {
    assertThat(Pitfalls.bareLong(source.replace('|', '\n'))).get().asString().startsWith(start);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "long long a; long double b; double long c; long unsigned long d; long int long e;",
        "long|long a; long /* wide */ long b; int longest, along, long_gap;",
        "// too long|/* long %ld */ puts(\"so \\\" long\"); auto a = R\"x(\")\" long)x\";",
        "// it's \\|long|int ld = 1, a = 7%ld; printf(\"%lld %lf %%ld\");",
        "#define long long long|long a;"
      })
  void findsNoOther(String source) {
    assertThat(Pitfalls.bareLong(source.replace('|', '\n'))).isEmpty();
  }

  @Test
  void readsAHugeStringOrComment() {
    String huge = "a \\n".repeat(200_000);
    assertThat(Pitfalls.bareLong("\"%1$s\" /*%1$s*/ //%1$s\nlong a;".formatted(huge))).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          sync_with_stdio(0); scanf(a); cin >> b; cout << c;    @ scanf with cin
          sync_with_stdio(false); cin >> b; puts(a); cout << c; @ puts with cout
          sync_with_stdio(0); cin.tie(0); scanf(a); cout << c;  @
          sync_with_stdio(true); scanf(a); cin >> b;            @
          sync_with_stdio(0); cin >> b; // scanf(a);            @
          scanf(a); cin >> b;                                   @
          """)
  void findsMixedStreams(String source, String mixed) {
    assertThat(Pitfalls.mixedStreams(source).orElse(null)).isEqualTo(mixed);
  }
}
