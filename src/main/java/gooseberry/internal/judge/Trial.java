package gooseberry.internal.judge;

import gooseberry.internal.problem.Case;
import java.util.List;

/** An input, and how a solution did on it. */
public record Trial(List<Case> input, Result result) {}
