#include "work/scheduler.h"

#include <algorithm>
#include <cassert>

namespace circlet {

Task<bool> Strand::takeTurn(int64_t units) {
  const int64_t end = clock_ + units;
  const auto setClock = [&](int64_t time) {
    work_.sliceEnd_ += time - work_.spent_;
    work_.spent_ = time;
  };
  for (bool held = false;;) {
    const int64_t outerClock = work_.spent_;
    const int64_t outerEnd = work_.turnEnd_;
    const bool outerHeld = std::exchange(work_.turnHeld_, held);
    work_.turnEnd_ = outerHeld ? end : std::min(end, clock_ + (outerEnd - outerClock));
    setClock(clock_);
    const bool ended = task_.advance();
    const int64_t before = std::exchange(clock_, work_.spent_);
    setClock(outerClock + clock_ - before);
    work_.turnEnd_ = outerEnd;
    held = std::exchange(work_.turnHeld_, outerHeld);

    const bool passed = std::exchange(work_.turnPassed_, false);
    if (ended || (passed && clock_ >= end)) co_return ended;
    const Work::Pause pause = passed ? work_.pauseOrPassTurn() : work_.pause();
    assert(pause.due);
    co_await pause;
  }
}

void Scheduler::add(Task<> search, const shares::Turns& turns, std::function<bool()> wanted) {
  entries_.push_back({{}, turns, std::move(wanted), -turns.delay / turns.following});
  entries_.back().strand.emplace(std::move(search), work_);
}

Task<int> Scheduler::run(std::function<bool()> goOn) {
  for (const int64_t start = work_.spent(); !goOn || goOn();) {
    const int64_t round = std::min(shares::kLongestRound, shares::kFirstRound + (work_.spent() - start) / 8);
    const Entry& leading = leader();
    assert(leading.strand);
    const bool isOpen = results_ && leading.yield == 0 && work_.spent() - start > shares::kHeadStart;
    for (int index = 0; index < static_cast<int>(entries_.size()); ++index) {
      Entry& entry = entries_[index];
      if (entry.spent > entry.turns.budget || (entry.wanted && !entry.wanted())) entry.strand.reset();
      entry.due += &entry == &leading || isOpen ? round : round / entry.turns.following;
      if (!entry.strand || entry.due <= 0) continue;
      const bool ended = co_await play(entry);
      if (ended) co_return index;
    }
  }
  co_return -1;
}

const Scheduler::Entry& Scheduler::leader() const {
  const auto rank = [](const Entry& entry) { return entry.strand ? entry.yield : -1; };
  return *std::max_element(entries_.begin(), entries_.end(),
                           [&](const Entry& a, const Entry& b) { return rank(a) < rank(b); });
}

// Results come in bursts, between long SAT calls. So the yield remembers a part of the search's whole life,
// and not just some turns.
Task<bool> Scheduler::play(Entry& entry) {
  const int64_t resultsBefore = results_ ? results_() : 0;
  const int64_t before = work_.spent();
  const bool ended = co_await entry.strand->takeTurn(entry.due);
  const int64_t cost = std::max<int64_t>(1, work_.spent() - before);
  const auto results = static_cast<double>((results_ ? results_() : 0) - resultsBefore);
  const int64_t remembered = entry.spent / shares::kRememberedOfALife;
  entry.yield =
      (entry.yield * static_cast<double>(remembered) + results) / static_cast<double>(remembered + cost);
  entry.spent += cost;
  entry.due -= cost;
  co_return ended;
}

}  // namespace circlet
