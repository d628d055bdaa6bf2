package gooseberry.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestlibReportTest {
  @ParameterizedTest
  @CsvSource({
    "OK, accepted",
    "WRONG_ANSWER, wrong-answer",
    "WRONG_FORMAT, presentation-error",
    "FAIL, fail"
  })
  void writesXmlAsTestlibDoes(TestlibVerdict.Kind kind, String outcome) {
    assertThat(TestlibReport.xml(new TestlibVerdict(kind, "case 2: \"<&>\"\n")))
        .isEqualTo(
            "<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \""
                + outcome
                + "\">case 2: &quot;&lt;&amp;&gt;&quot;.</result>\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"</result>]]>", "папка é 😀", "\0\r\n\t\u001b", "\uFFFF\uD800\u2028"})
  void anyMessageMakesAReportThatParsesAndIsKnownAgain(String message) throws Exception {
    TestlibVerdict verdict = TestlibVerdict.fail(message);
    String xml = TestlibReport.xml(verdict);
    String parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
            .getDocumentElement()
            .getTextContent();
    if (message.matches("[\\p{L}\\p{So}\\p{Print}]*")) {
      assertThat(parsed).isEqualTo(message);
    }
    assertThat(xml).matches("\\p{Print}*\n").matches(TestlibReport::isReport);
    assertThat(TestlibReport.plain(verdict)).matches(TestlibReport::isReport);
  }
}
