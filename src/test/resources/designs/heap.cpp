// Bisect on the joy. Reached batches wait in a heap, the best predecessor on top, and are thrown
// away lazily once they cannot wait. Days count from 0; batch n stands for the start.
#include <algorithm>
#include <cstdio>
#include <vector>
using namespace std;

const int N = 200005;
int n, m, runOut[N], from[N], head[N], sibling[N];
long long b[N];
vector<pair<long long, int>> heap;

int read() {
  int value = 0;
  for (int c; (c = getchar()) >= '0';) value = 10 * value + c - '0';
  return value;
}

long long share(int batch) { return (runOut[batch] - (n - m)) * b[batch]; }

// Returns the last purchase of a plan with this joy, or -1.
int sweep(long long joy) {
  fill(head, head + n, -1);  // Lists of the reached batches that run out on each day.
  heap.assign(1, {0, n});
  for (int day = 0; day < n; day++) {
    for (int batch = head[day]; batch != -1; batch = sibling[batch]) {
      heap.push_back({day > n - m ? n + share(batch) : day, batch});
      push_heap(heap.begin(), heap.end());
    }
    while (!heap.empty()) {
      int best = heap[0].second;
      if ((m - day + runOut[best]) * b[best] >= joy) break;
      pop_heap(heap.begin(), heap.end());
      heap.pop_back();
    }
    if (heap.empty()) continue;
    int best = heap[0].second;
    long long worth = (m - day + runOut[best]) * b[day];
    if (runOut[best] > n - m) worth = share(best) + (n - day) * b[day];
    if (worth < joy) continue;
    from[day] = best;
    if (runOut[day] >= n) return day;
    sibling[day] = head[runOut[day]];
    head[runOut[day]] = day;
  }
  return -1;
}

int main() {
  for (int cases = read(); cases > 0; cases--) {
    n = read(), m = read();
    for (int day = 0; day < n; day++) runOut[day] = day + read();
    for (int day = 0; day < n; day++) b[day] = read();
    runOut[n] = 0;
    b[n] = 1000000000;
    long long low = 1, high = m * *max_element(b, b + n);
    while (low < high) {
      long long joy = (low + high + 1) / 2;
      if (sweep(joy) != -1) low = joy;
      else high = joy - 1;
    }
    vector<int> plan;
    for (int day = sweep(low); day != n; day = from[day]) plan.push_back(day + 1);
    reverse(plan.begin(), plan.end());
    printf("%lld %zu\n", low, plan.size());
    for (int day : plan) printf("%d ", day);
    puts("");
  }
}
