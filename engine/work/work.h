// The engine's only notion of time: a count of work done, in units of roughly ten nanoseconds.
//
// The caller grants work in slices. Where a slice ends decides only when a task pauses, never what it does,
// so the same input gives the same results in the same order however it is sliced.
#pragma once

#include <cstdint>
#include <limits>

#include "work/task.h"

namespace circlet {

class Work {
 public:
  static constexpr int64_t kUnlimited = std::numeric_limits<int64_t>::max() / 4;

  struct Pause {
    bool due;
    bool await_ready() const noexcept { return !due; }
    void await_suspend(coro::coroutine_handle<> /*paused*/) const noexcept {}
    void await_resume() const noexcept {}
  };

  void charge(int64_t units) { spent_ += units; }
  // Within a Strand, that leaves out the work of the searches that it takes turns with.
  int64_t spent() const { return spent_; }

  void grant(int64_t units) { sliceEnd_ = spent_ + units; }
  void endSlice() { sliceEnd_ = spent_; }
  bool sliceOver() const { return spent_ >= sliceEnd_; }

  // Await this often.
  Pause pause() const { return {sliceOver()}; }

  // The same, where another search may run meanwhile, or this one may be left for good.
  Pause pauseOrPassTurn() {
    turnPassed_ = turnOver();
    return {pauseDue()};
  }
  bool pauseDue() const { return sliceOver() || turnOver(); }
  // While it is held, no turn is passed.
  void holdTurn(bool held) { turnHeld_ = held; }

 private:
  friend class Strand;

  bool turnOver() const { return spent_ >= turnEnd_ && !turnHeld_; }

  int64_t spent_ = 0;
  int64_t sliceEnd_ = kUnlimited;
  int64_t turnEnd_ = kUnlimited;
  bool turnHeld_ = false;
  bool turnPassed_ = false;
};

}  // namespace circlet
