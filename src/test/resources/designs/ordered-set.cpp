// Bisect on the joy. An ordered set holds a staircase of predecessors: the longer one can wait, the
// less it offers, so the first is the best. Days count from 1; batch 0 stands for the start.
#include <algorithm>
#include <cstdio>
#include <set>
using namespace std;

const int N = 200005;
int n, m, runOut[N], from[N], richest[N], plan[N];
long long b[N];

int read() {
  int value = 0;
  for (int c; (c = getchar()) >= '0';) value = 10 * value + c - '0';
  return value;
}

// The share of the last window; or, negated, the days by which the batch falls short of it.
long long offer(int batch) {
  int inside = runOut[batch] - 1 - (n - m);
  return inside > 0 ? inside * b[batch] : inside;
}

// Returns the last purchase of a plan with this joy, or 0.
int sweep(long long joy) {
  fill(richest, richest + n + 1, 0);  // Of the reached batches that run out on each day.
  set<pair<int, int>> stairs = {{m, 0}};  // The last day that a batch can wait for, and the batch.
  for (int day = 1; day <= n; day++) {
    if (int batch = richest[day]) {
      int deadline = day + m - (joy + b[batch] - 1) / b[batch];
      auto it = stairs.lower_bound({deadline, 0});
      if (it == stairs.end() || offer(it->second) < offer(batch)) {
        it = stairs.insert(it, {deadline, batch});
        while (it != stairs.begin() && offer(prev(it)->second) < offer(batch)) stairs.erase(prev(it));
      }
    }
    while (!stairs.empty() && stairs.begin()->first < day) stairs.erase(stairs.begin());
    if (stairs.empty()) continue;
    int best = stairs.begin()->second;
    long long given = offer(best);
    if (max(given, 0LL) + (n - day + 1 + min(given, 0LL)) * b[day] < joy) continue;
    from[day] = best;
    if (runOut[day] > n) return day;
    if (b[day] > b[richest[runOut[day]]]) richest[runOut[day]] = day;
  }
  return 0;
}

int main() {
  runOut[0] = 1;
  for (int cases = read(); cases > 0; cases--) {
    n = read(), m = read();
    for (int day = 1; day <= n; day++) runOut[day] = day + read();
    for (int day = 1; day <= n; day++) b[day] = read();
    long long low = 0, high = m * 1000000000LL + 1;
    while (high - low > 1) {
      long long joy = (low + high) / 2;
      (sweep(joy) ? low : high) = joy;
    }
    int count = 0;
    for (int day = sweep(low); day > 0; day = from[day]) plan[count++] = day;
    printf("%lld %d\n", low, count);
    while (count > 0) printf("%d ", plan[--count]);
    puts("");
  }
}
