package gooseberry.internal.judge.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EndingTest {
  @Test
  void namesTheCrashesOfWindows() {
    assertThat(Ending.exit(-1073741571).words()).isEqualTo("exit code 0xC00000FD (stack overflow)");
    assertThat(Ending.exit(0xC0000005).is(Crash.SEGMENTATION_FAULT)).isTrue();
    assertThat(Ending.exit(0xC0001234).words()).isEqualTo("exit code 0xC0001234");
    assertThat(Ending.exit(-1).words()).isEqualTo("exit code -1");
  }
}
