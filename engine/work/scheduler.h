// Lets several searches take turns on one thread: an algorithm portfolio (Gomes and Selman, 2001), scheduled
// by deficit round robin. Turns are counted in work, so they fall alike on any machine. They can be nested.
#pragma once

#include <algorithm>
#include <deque>
#include <functional>

#include "work/shares.h"
#include "work/work.h"

namespace circlet {

// A task with a clock of its own.
class Strand {
 public:
  Strand(Task<> task, Work& work) : task_(std::move(task)), work_(work), clock_(work.spent()) {}

  // Runs it for about so much work. True if it has ended.
  Task<bool> takeTurn(int64_t units);

 private:
  Task<> task_;
  Work& work_;
  int64_t clock_;
};

class Scheduler {
 public:
  // The search that has lately raised `results` the most for its work is the leader. At first, the first
  // is; but if it gives nothing within its head start, all have equal turns until one does.
  explicit Scheduler(Work& work, std::function<int64_t()> results = {})
      : work_(work), results_(std::move(results)) {}

  // The search is dropped once it is no longer `wanted`. One must be wanted to its end.
  void add(Task<> search, const shares::Turns& turns, std::function<bool()> wanted = {});

  // Until a search ends, and gives its number from 0. Or until it is not to `goOn`, and gives -1.
  Task<int> run(std::function<bool()> goOn = {});

  // After run() has given its number, so that the others can go on.
  void drop(int search) { entries_[search].strand.reset(); }
  bool isEmpty() const {
    return std::none_of(entries_.begin(), entries_.end(),
                        [](const Entry& entry) { return entry.strand.has_value(); });
  }

 private:
  struct Entry {
    std::optional<Strand> strand;
    shares::Turns turns;
    std::function<bool()> wanted;
    int64_t due;  // work, which is negative after a turn that ran over
    int64_t spent = 0;
    double yield = 0;  // results for a unit of work
  };

  const Entry& leader() const;
  Task<bool> play(Entry& entry);

  Work& work_;
  std::function<int64_t()> results_;
  std::deque<Entry> entries_;
};

// Advances a run that counts its own work by one slice. The slice has a fixed size, so that how far the run
// gets does not depend on those of `work`.
template <typename Run>
auto advanceWithin(Run& run, Work& work) {
  const int64_t before = run.workSpent();
  const auto status = run.advance(shares::kSliceOfInnerRun);
  work.charge(run.workSpent() - before);
  return status;
}

// For a task that is to be scheduled: keeps its value.
template <typename T, typename Place>
Task<> into(Place& place, Task<T> task) {
  place = co_await std::move(task);
}

}  // namespace circlet
