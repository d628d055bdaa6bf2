package gooseberry.internal.export;

import gooseberry.internal.export.programs.Submission;
import java.io.IOException;

/** The right solutions that are handed out, each as one file. */
public enum Accepted {
  JAVA("Plain/Main.java"),
  CPP("main.cpp"),
  TUNED("Submission/Main.java");

  final String pathInPackage;

  Accepted(String pathInPackage) {
    this.pathInPackage = pathInPackage;
  }

  /** Returns the file: one from the folder solutions, or the library's solver, bundled. */
  public String source() throws IOException {
    return switch (this) {
      case JAVA -> Resources.read("solutions/Main.java");
      case CPP -> Resources.read("solutions/main.cpp");
      case TUNED -> Bundle.of(Submission.class);
    };
  }
}
