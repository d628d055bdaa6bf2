// Bisect on the joy. Each reached batch makes an offer to the range of days that it can wait for,
// and a segment tree gives each day its best offer. Days count from 0.
#include <algorithm>
#include <cstdio>
using namespace std;

const int N = 200005;
int n, m, a[N], b[N], from[N], tree[2 * N];
long long merit[N];  // The run-out day; or, inside the last window, n more than the share.

int read() {
  int value = 0;
  for (int c; (c = getchar()) >= '0';) value = 10 * value + c - '0';
  return value;
}

void improve(int& best, int batch) {
  if (merit[batch] > merit[best]) best = batch;
}

// Returns the last purchase of a plan with this joy, or -1. Batch n stands for the start.
int sweep(long long joy) {
  fill(tree, tree + 2 * n, n);
  int horizon = m;  // No offer holds on this day or later.
  for (int day = 0; day < horizon; day++) {
    if (day <= n - m && 1LL * m * b[day] < joy) continue;
    int best = n;
    for (int node = n + day; node > 0; node /= 2) improve(best, tree[node]);
    long long worth = (m - day + merit[best]) * b[day];
    if (merit[best] > n) worth = merit[best] - n + 1LL * (n - day) * b[day];
    if (worth < joy) continue;
    from[day] = best;
    int runOut = day + a[day];
    if (runOut >= n) return day;
    int patience = m - (joy - 1) / b[day];
    int stop = min(n, runOut + patience);
    horizon = max(horizon, stop);
    for (int left = n + runOut, right = n + stop; left < right; left /= 2, right /= 2) {
      if (left % 2) improve(tree[left++], day);
      if (right % 2) improve(tree[--right], day);
    }
  }
  return -1;
}

void print(int day, long long joy, int count) {
  if (day == n) {
    printf("%lld %d\n", joy, count);
    return;
  }
  print(from[day], joy, count + 1);
  printf("%d ", day + 1);
}

int main() {
  for (int cases = read(); cases > 0; cases--) {
    n = read(), m = read();
    for (int day = 0; day < n; day++) a[day] = read();
    for (int day = 0; day < n; day++) {
      b[day] = read();
      long long inside = day + a[day] - (n - m);
      merit[day] = inside > 0 ? n + inside * b[day] : day + a[day];
    }
    merit[n] = 0;
    long long joy = 0;
    for (int bit = 47; bit >= 0; bit--) {
      if (sweep(joy + (1LL << bit)) != -1) joy += 1LL << bit;
    }
    print(sweep(joy), joy, 0);
    puts("");
  }
}
