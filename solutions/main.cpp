// Gooseberry (Codeforces Gym 106144, problem D): buy non-overlapping batches so that the poorest
// window of m days is as rich as possible.
//
// A window meets at most two batches, so a plan has a joy exactly when each pair of consecutive
// purchases has it. Bisect on the joy, and decide each with one sweep: O(n log(m * max b)) time and
// O(n) space. Days count from 0, and a batch is named by the day on which it is sold.
#include <algorithm>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

constexpr int kNone = -1;
constexpr int kRichest = 1'000'000'000;

// Takes bytes straight from cin's buffer, since cin >> value would take much of the time.
static int read_int() {
  std::streambuf& in = *std::cin.rdbuf();
  int byte = in.sbumpc(), value = 0;
  while (0 <= byte && byte < '0') byte = in.sbumpc();
  for (; byte >= '0'; byte = in.sbumpc()) value = 10 * value + (byte - '0');
  return value;
}

struct Batch {
  int bought;
  int run_out;  // The first day without it.
  int happiness;
};

struct Season {
  const int days = read_int();
  const int window = read_int();
  std::vector<int> duration, happiness;
  std::vector<int> predecessor;  // The purchase before each reached batch.
  std::vector<int> richest;      // Of the reached batches that run out on each day.
  std::vector<Batch> stack;      // Reached batches that have run out. The top is the best.

  Season() : duration(days), happiness(days), predecessor(days), richest(days), stack(days + 1) {
    for (int& value : duration) value = read_int();
    for (int& value : happiness) value = read_int();
  }

  void solve(std::string& out) {
    const int64_t most = *std::max_element(happiness.begin(), happiness.end());
    int64_t possible = 1;  // Buying whenever the fruit runs out gives at least this joy.
    int64_t impossible = window * most + 1;
    while (impossible - possible > 1) {
      const int64_t joy = (possible + impossible) / 2;
      (sweep(joy) == kNone ? impossible : possible) = joy;
    }
    std::vector<int> plan;
    for (int day = sweep(possible); day != kNone; day = predecessor[day]) plan.push_back(day + 1);
    out += std::to_string(possible) + ' ' + std::to_string(plan.size()) + '\n';
    for (size_t i = plan.size(); i-- > 0;) {
      out += std::to_string(plan[i]);
      out += i > 0 ? ' ' : '\n';
    }
  }

  // Returns the last purchase of a plan with at least this joy, or kNone.
  int sweep(int64_t joy) {
    std::fill(richest.begin(), richest.end(), kNone);
    Batch* const bottom = stack.data();  // A place below the first batch.
    Batch* top = bottom;
    *++top = {kNone, 0, kRichest};  // An imagined batch, as rich as any, that runs out on day 0.
    for (int day = 0; day < days; day++) {
      if (richest[day] != kNone) {
        const Batch batch = {richest[day], day, happiness[richest[day]]};
        // The latest batch leaves the shortest gap. But in the last window only the share counts.
        if (day <= days - window || top == bottom || share(batch) > share(*top)) *++top = batch;
      }
      while (top != bottom && !can_wait(*top, day, joy)) top--;
      if (top == bottom || !can_follow(*top, day, joy)) continue;
      predecessor[day] = top->bought;
      const int run_out = day + duration[day];
      // One more purchase never hurts, so some best plan lasts to the end.
      if (run_out >= days) return day;
      int& rival = richest[run_out];
      if (rival == kNone || happiness[day] > happiness[rival]) rival = day;
    }
    return kNone;
  }

  // Checks the window that ends just before the day: the batch's last days, then the gap.
  bool can_wait(const Batch& batch, int day, int64_t joy) const {
    const int64_t gap = day - batch.run_out;
    return (window - gap) * batch.happiness >= joy;
  }

  // Checks the window that starts with the gap, or the last window if that one does not fit.
  bool can_follow(const Batch& batch, int day, int64_t joy) const {
    const int64_t gap = day - batch.run_out;
    return batch.run_out > days - window
               ? share(batch) + int64_t{days - day} * happiness[day] >= joy
               : (window - gap) * happiness[day] >= joy;
  }

  // Returns what a batch gives the last window; at most 0 if it runs out before.
  int64_t share(const Batch& batch) const {
    return int64_t{batch.run_out - (days - window)} * batch.happiness;
  }
};

int main() {
  std::ios::sync_with_stdio(false);
  std::string out;
  for (int cases = read_int(); cases > 0; cases--) Season().solve(out);
  std::cout << out;
}
