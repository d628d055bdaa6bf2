package gooseberry.internal.judge.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A real process ends at the wrong moment too rarely for a test, so a stand-in plays it. */
class ProcessTreeTest {
  private static final ProcessHandle LISTED = ProcessHandle.current();

  @Test
  void takesWhatIsListedUnderALivingProcess() {
    assertThat(ProcessTree.descendantsOf(parent(new AtomicBoolean(true), () -> {})))
        .containsExactly(LISTED);
  }

  @Test
  void takesNothingListedUnderAProcessThatEndedMeanwhile() {
    AtomicBoolean alive = new AtomicBoolean(true);
    assertThat(ProcessTree.descendantsOf(parent(alive, () -> alive.set(false)))).isEmpty();
  }

  private static ProcessHandle parent(AtomicBoolean alive, Runnable whileListing) {
    InvocationHandler answers =
        (self, method, arguments) ->
            switch (method.getName()) {
              case "isAlive" -> alive.get();
              case "descendants" -> {
                whileListing.run();
                yield Stream.of(LISTED);
              }
              default -> throw new UnsupportedOperationException(method.getName());
            };
    Class<?>[] types = {ProcessHandle.class};
    return (ProcessHandle) Proxy.newProxyInstance(null, types, answers);
  }
}
