// Bisect on the joy. Up to the last window, union-find skips back to the latest run-out day whose
// batch can still wait. Inside it, batches claim days in order of share, and union-find skips
// forward over the claimed ones. Days count from 0; batch n stands for the start.
#include <algorithm>
#include <cstdio>
using namespace std;

const int N = 200005;
int n, m, w, late, runOut[N], from[N], richest[N], parent[N], order[N], plan[N];
long long b[N];

int read() {
  int value = 0;
  for (int c; (c = getchar()) >= '0';) value = 10 * value + c - '0';
  return value;
}

int find(int day) { return parent[day] == day ? day : parent[day] = find(parent[day]); }
long long share(int batch) { return (runOut[batch] - w) * b[batch]; }

// Returns the last purchase of a plan with this joy, or -1.
int sweep(long long joy) {
  for (int day = 0; day <= n; day++) parent[day] = day, richest[day] = n, from[day] = -1;
  for (int day = 0; day < n; day++) {
    int latest = find(min(day, w));
    while (latest > 0 && (m - day + latest) * b[richest[latest]] < joy) {
      parent[latest] = latest - 1;
      latest = find(latest);
    }
    if ((m - day + latest) * b[day] < joy) continue;
    from[day] = richest[latest];
    if (runOut[day] >= n) return day;
    if (b[day] > b[richest[runOut[day]]]) richest[runOut[day]] = day;
  }
  for (int rank = 0; rank < late; rank++) {
    int batch = order[rank];
    if (from[batch] == -1) continue;
    long long missing = joy - share(batch);
    for (int day = find(runOut[batch]); day < n && (n - day) * b[batch] >= missing; day = find(day)) {
      from[day] = batch;
      if ((n - day) * b[day] >= missing) return day;
      parent[day] = day + 1;
    }
  }
  return -1;
}

int main() {
  for (int cases = read(); cases > 0; cases--) {
    n = read(), m = read(), w = n - m;
    for (int day = 0; day < n; day++) runOut[day] = day + read();
    for (int day = 0; day < n; day++) b[day] = read();
    b[n] = 0;
    late = 0;
    for (int day = 0; day < n; day++) {
      if (runOut[day] > w && runOut[day] < n) order[late++] = day;
    }
    sort(order, order + late, [](int one, int other) { return share(one) > share(other); });
    long long low = 1, high = 200000000000000;
    while (low <= high) {
      long long joy = (low + high) / 2;
      if (sweep(joy) == -1) high = joy - 1;
      else low = joy + 1;
    }
    int count = 0;
    for (int day = sweep(high); day != n; day = from[day]) plan[count++] = day + 1;
    printf("%lld %d\n", high, count);
    while (count > 0) printf("%d ", plan[--count]);
    puts("");
  }
}
