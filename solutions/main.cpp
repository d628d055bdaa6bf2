// Gooseberry by plain bisection on the joy, with one linear sweep for each probe and raw I/O.
// It is the benchmark's baseline. Days count from 0.
#include <algorithm>
#include <charconv>
#include <climits>
#include <cstdint>
#include <cstdio>
#include <string>
#include <vector>

namespace {

constexpr int kNone = -1;

class Reader {
 public:
  int number() {
    int byte = take();
    while (byte != EOF && byte < '0') byte = take();
    int value = 0;
    for (; byte >= '0'; byte = take()) value = 10 * value + (byte - '0');
    return value;
  }

 private:
  int take() {
    if (next_ == end_) {
      next_ = bytes_;
      end_ = bytes_ + std::fread(bytes_, 1, sizeof bytes_, stdin);
      if (next_ == end_) return EOF;
    }
    return *next_++;
  }

  char bytes_[1 << 16];
  const char* next_ = nullptr;
  const char* end_ = nullptr;
};

class Season {
 public:
  void read(Reader& in) {
    days_ = in.number();
    window_ = in.number();
    for (auto* row : {&duration_, &happiness_}) {
      row->resize(days_);
      for (int& value : *row) value = in.number();
    }
    previous_.resize(days_);
    running_out_.resize(days_);
    eaten_.resize(days_ + 1);
  }

  // Returns the greatest joy and fills the plan, last purchase first.
  int64_t solve(std::vector<int>& plan) {
    int64_t reachable = 1;
    int64_t beyond = int64_t{window_} * *std::max_element(happiness_.begin(), happiness_.end()) + 1;
    while (beyond - reachable > 1) {
      const int64_t joy = (reachable + beyond) / 2;
      (last_purchase(joy) == kNone ? beyond : reachable) = joy;
    }
    plan.clear();
    for (int day = last_purchase(reachable); day != kNone; day = previous_[day]) plan.push_back(day);
    return reachable;
  }

 private:
  // A reached batch that has run out.
  struct Eaten {
    int bought;
    int run_out;
    int happiness;
  };

  // Returns the last purchase of a plan with at least this joy, or kNone.
  int last_purchase(const int64_t joy) {
    const int days = days_, window = window_, last_window = days - window;
    const auto share = [=](int run_out, int64_t happiness) { return (run_out - last_window) * happiness; };
    std::fill(running_out_.begin(), running_out_.end(), kNone);
    Eaten* const bottom = eaten_.data();
    Eaten* top = bottom;
    *++top = {kNone, 0, INT_MAX};
    for (int day = 0; day < days; ++day) {
      if (const int batch = running_out_[day]; batch != kNone) {
        if (day <= last_window || top == bottom ||
            share(day, happiness_[batch]) > share(top->run_out, top->happiness)) {
          *++top = {batch, day, happiness_[batch]};
        }
      }
      while (top != bottom && int64_t{window - day + top->run_out} * top->happiness < joy) --top;
      if (top == bottom) continue;
      const int64_t gives = happiness_[day];
      if (top->run_out > last_window) {
        if (share(top->run_out, top->happiness) + (days - day) * gives < joy) continue;
      } else if ((window - day + top->run_out) * gives < joy) {
        continue;
      }
      previous_[day] = top->bought;
      const int run_out = day + duration_[day];
      if (run_out >= days) return day;
      int& rival = running_out_[run_out];
      if (rival == kNone || happiness_[rival] < gives) rival = day;
    }
    return kNone;
  }

  int days_ = 0, window_ = 0;
  std::vector<int> duration_, happiness_;
  std::vector<int> previous_;     // The purchase before each reached one.
  std::vector<int> running_out_;  // The richest reached batch that runs out on each day.
  std::vector<Eaten> eaten_;      // A stack, from [1].
};

void append(std::string& text, int64_t value, char after) {
  char digits[24];
  char* end = std::to_chars(digits, digits + 20, value).ptr;
  *end++ = after;
  text.append(digits, end);
}

}  // namespace

int main() {
  static Reader in;
  Season season;
  std::vector<int> plan;
  std::string text;
  for (int cases = in.number(); cases > 0; --cases) {
    season.read(in);
    append(text, season.solve(plan), ' ');
    append(text, plan.size(), '\n');
    for (size_t i = plan.size(); i-- > 0;) append(text, plan[i] + 1, i ? ' ' : '\n');
  }
  std::fwrite(text.data(), 1, text.size(), stdout);
}
