package gooseberry.internal.judge.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExitCodesTest {
  @Test
  void namesTheCrashesOfWindows() {
    assertThat(ExitCodes.describe(-1073741571)).isEqualTo("exit code 0xC00000FD (stack overflow)");
    assertThat(ExitCodes.describe(0xC0000005)).endsWith("(segmentation fault)");
    assertThat(ExitCodes.describe(0xC0001234)).isEqualTo("exit code 0xC0001234");
    assertThat(ExitCodes.describe(-1)).isEqualTo("exit code -1");
  }
}
