// A computation that can pause anywhere and go on later.
//
// The searches are coroutines, so that each reads as its algorithm and not as a state machine. A task runs
// the tasks that it awaits. When the innermost one pauses they all do, and advance() picks it up again.
#pragma once

#include <optional>
#include <utility>

#if __has_include(<coroutine>)
#include <coroutine>
namespace circlet {
namespace coro = std;
}
#else  // Emscripten 3.1.6
#include <experimental/coroutine>
namespace circlet {
namespace coro = std::experimental;
}
#endif

namespace circlet {

namespace detail {

// Frames are resumed by plain calls: symmetric transfer needs tail calls, which WebAssembly may lack.
struct Frame {
  coro::coroutine_handle<> self;
  Frame* awaited = nullptr;

  bool advance() {
    if (awaited != nullptr && !awaited->advance()) return false;
    awaited = nullptr;
    self.resume();
    return self.done();
  }

  static coro::suspend_always initial_suspend() noexcept { return {}; }
  static coro::suspend_always final_suspend() noexcept { return {}; }
  static void unhandled_exception() { throw; }
};

template <typename T>
struct FrameWithResult : Frame {
  std::optional<T> result;
  void return_value(T value) { result = std::move(value); }
  T take() { return std::move(*result); }
};

template <>
struct FrameWithResult<void> : Frame {
  void return_void() {}
  void take() {}
};

}  // namespace detail

template <typename T = void>
class [[nodiscard]] Task {
 public:
  struct promise_type : detail::FrameWithResult<T> {
    Task get_return_object() {
      this->self = coro::coroutine_handle<promise_type>::from_promise(*this);
      return Task(this);
    }
  };

  Task(Task&& other) noexcept : frame_(std::exchange(other.frame_, nullptr)) {}
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  Task& operator=(Task&&) = delete;
  ~Task() {
    if (frame_ != nullptr) frame_->self.destroy();
  }

  // Runs to the next pause. True when the task has ended.
  bool advance() { return frame_->self.done() || frame_->advance(); }

  // The value of a task that has ended.
  T take() { return frame_->take(); }

  bool await_ready() { return advance(); }
  template <typename Promise>
  void await_suspend(coro::coroutine_handle<Promise> parent) {
    parent.promise().awaited = frame_;
  }
  T await_resume() { return take(); }

 private:
  explicit Task(promise_type* frame) : frame_(frame) {}

  promise_type* frame_;
};

}  // namespace circlet
