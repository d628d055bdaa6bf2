package gooseberry.benchmark;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import gooseberry.internal.text.CaseReader;
import gooseberry.internal.text.ContestFormat;
import gooseberry.internal.text.NumberWriter;
import gooseberry.testing.Inputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reading, solving and writing apart, in a warm JVM with the launcher's compiler and collector. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"})
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class Parts {
  @Param public Shape shape;

  @Param("200000")
  public int days;

  private byte[] text;
  private List<Case> cases;
  private List<Answer> answers;

  /** Makes each part's input. */
  @Setup
  public void prepare() throws IOException {
    cases = shape.generate(days);
    text = ContestFormat.input(cases);
    answers = solve();
  }

  @Benchmark
  public List<Case> read() throws IOException {
    return Inputs.readAll(new CaseReader(new ByteArrayInputStream(text)));
  }

  @Benchmark
  public List<Answer> solve() {
    return cases.stream().map(Search::solve).toList();
  }

  /** Returns the writer, so that its work cannot be optimised away. */
  @Benchmark
  public NumberWriter write() throws IOException {
    NumberWriter writer = new NumberWriter(OutputStream.nullOutputStream());
    for (Answer answer : answers) {
      writer.answer(answer);
    }
    writer.flush();
    return writer;
  }
}
