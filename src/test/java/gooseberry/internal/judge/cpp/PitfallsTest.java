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
        "long long a;|typedef long ll;            @ line 2",
        "/* long|long */ unsigned long int a;     @ line 2",
        "#define int long|long long a;            @ line 1",
        "#define ll long long|long a;             @ line 2",
        "int a = 1'000; vector<long> b = {2'000}; @ line 1",
        "char a = '\"'; long b; char c = '\"';    @ line 1",
        "f(\"\\\\\", (long) a, \"//\");           @ line 1",
        "long long a;||printf(\"%ld\", a);        @ line 3",
        "void show(long), show(long);|void show(long long);|long joy; @ lines 1, 3",
        "f(\"%ld\");|long a;|long b;|long c;|long d;|long e;|long f;|long g; @ lines 1, 2, 3, 4, 5, 6 or 2 more"
      })
  void findsABareLong(String source, String lines) {
    assertThat(Pitfalls.bareLong(source.replace('|', '\n')).orElseThrow())
        .contains("if one on " + lines + " holds a joy or a product, write long long")
        .endsWith(source.contains("%ld") ? " and %lld" : " long");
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
          sync_with_stdio(0); scanf_s(a); cin >> b;             @ scanf_s with cin
          sync_with_stdio(0); cin.tie(0); scanf(a); cout << c;  @
          sync_with_stdio(true); scanf(a); cin >> b;            @
          sync_with_stdio(0); cin >> b; // scanf(a);            @
          scanf(a); cin >> b;                                   @
          """)
  void findsMixedStreams(String source, String mixed) {
    assertThat(Pitfalls.mixedStreams(source).orElse(null)).isEqualTo(mixed);
  }
}
