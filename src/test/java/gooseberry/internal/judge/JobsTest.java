package gooseberry.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobsTest {
  @ParameterizedTest
  @CsvSource({"8,16,8", "16,8,8", "8,4,4", "4,0,1"})
  void theUsualJobsFitInMemory(int cores, long gigabytes, int jobs) {
    assertThat(Jobs.fitting(cores, gigabytes << 30)).isEqualTo(jobs);
  }

  /** A file system that does not know its room reports 0. */
  @ParameterizedTest
  @CsvSource({
    "8,   10,    1,  true",
    "8,   127,   1,  true",
    "8,   128,   2,  true",
    "8,   512,   8,  false",
    "8,   9999,  8,  false",
    "1,   10,    1,  false",
    "128, 99999, 64, false",
    "8,   0,     8,  false",
    "128, 0,     64, false"
  })
  void anyJobsFitOnTheDiskAndANoteSaysIfThatLowersThem(
      int wanted, long megabytes, int jobs, boolean isNoted) {
    File folder =
        new File("small") {
          @Override
          public long getUsableSpace() {
            return megabytes << 20;
          }
        };
    List<String> notes = new ArrayList<>();
    assertThat(Jobs.capped(wanted, folder, notes::add)).isEqualTo(jobs);
    String note = "small has room only for --jobs " + jobs + "; TMPDIR chooses another folder";
    assertThat(notes).isEqualTo(isNoted ? List.of(note) : List.of());
  }
}
