// Bisect on the joy. Sweep from the end with a stack of the days from which a plan can finish, and
// give each batch the earliest successor that is rich enough. Days count from 1; batch 0 stands for
// the start, and day n + 1 for the end.
#include <algorithm>
#include <cstdio>
using namespace std;

const int N = 200005;
int n, m, head[N], sibling[N], successor[N], stack[N], peaks[N];
long long b[N];

int read() {
  int value = 0;
  for (int c; (c = getchar()) >= '0';) value = 10 * value + c - '0';
  return value;
}

// What a batch bought inside the last window gives it.
long long gift(int day) { return (n + 1 - day) * b[day]; }

bool sweep(long long joy) {
  int top = 0, count = 0;  // The sizes of the stack, and of the peaks: days whose gift is a record.
  for (int day = n; day >= 1; day--) {
    if (successor[day] != 0) stack[++top] = day;
    while (top > 0 && (m - stack[top] + day) * b[stack[top]] < joy) top--;
    int inside = day - 1 - (n - m);
    if (inside > 0) {
      while (count > 0 && gift(peaks[count - 1]) <= gift(day)) count--;
      peaks[count++] = day;
    }
    for (int batch = head[day]; batch != -1; batch = sibling[batch]) {
      int best = stack[top];
      if (inside > 0) {
        long long missing = joy - inside * b[batch];
        int* it = partition_point(peaks, peaks + count, [&](int peak) { return gift(peak) >= missing; });
        best = it == peaks ? 0 : *--it;
      }
      successor[batch] = (m - best + day) * b[batch] >= joy ? best : 0;
    }
  }
  return successor[0] != 0;
}

int main() {
  b[0] = 1000000000;
  for (int cases = read(); cases > 0; cases--) {
    n = read(), m = read();
    fill(head, head + n + 1, -1);  // Lists of the batches that run out on each day.
    for (int day = 0; day <= n; day++) {
      int runOut = day == 0 ? 1 : day + read();
      if (runOut > n) successor[day] = n + 1;
      else sibling[day] = head[runOut], head[runOut] = day;
    }
    for (int day = 1; day <= n; day++) b[day] = read();
    long long low = 1, high = m * b[0];
    while (low < high) {
      long long joy = high - (high - low) / 2;
      if (sweep(joy)) low = joy;
      else high = joy - 1;
    }
    sweep(low);
    int count = 0;
    for (int day = successor[0]; day <= n; day = successor[day]) count++;
    printf("%lld %d\n", low, count);
    for (int day = successor[0]; day <= n; day = successor[day]) printf("%d ", day);
    puts("");
  }
}
