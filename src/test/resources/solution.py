"""A right solution for the benchmark to judge: solutions/Main.java, in Python."""
import sys

START = -1


def sweep(days, window, run_out, happiness, joy):
    """Returns the last purchase of a plan with the joy and the links back from it, or None."""
    last_window = days - window
    richest = [None] * days
    richest[0] = START
    predecessor = [START] * days
    stack = []  # Reached batches that have run out: (the last day to wait for, share, batch).
    for day in range(days):
        batch = richest[day]
        if batch is not None:
            gives = happiness[batch]
            share = (day - last_window) * gives
            if share <= 0 or not stack or share > stack[-1][1]:
                stack.append((day + window + -joy // gives, share, batch))
        while stack and stack[-1][0] < day:
            stack.pop()
        if not stack:
            continue
        _, share, batch = stack[-1]
        gives = happiness[day]
        if share > 0:
            worth = share + (days - day) * gives
        else:
            worth = (window - day + run_out[batch]) * gives
        if worth >= joy:
            predecessor[day] = batch
            end = run_out[day]
            if end >= days:
                return day, predecessor
            if richest[end] is None or gives > happiness[richest[end]]:
                richest[end] = day
    return None


def solve(days, window, duration, happiness):
    possible, impossible = 1, window * max(happiness) + 1
    # The last place of each list, which START names, is a rich batch that runs out on day 0.
    run_out = [day + lasts for day, lasts in enumerate(duration)] + [0]
    happiness.append(10**9)
    while impossible - possible > 1:
        joy = (possible + impossible) // 2
        if sweep(days, window, run_out, happiness, joy):
            possible = joy
        else:
            impossible = joy
    batch, predecessor = sweep(days, window, run_out, happiness, possible)
    plan = []
    while batch != START:
        plan.append(batch + 1)
        batch = predecessor[batch]
    print(possible, len(plan))
    print(*reversed(plan))


def read_row():
    return list(map(int, sys.stdin.buffer.readline().split()))


for _ in range(read_row()[0]):
    solve(*read_row(), read_row(), read_row())
