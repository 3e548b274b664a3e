#include "accelerations/any_order.h"

#include "accelerations/false_first_search.h"

namespace circlet {
namespace {

constexpr int64_t kFirstTurn = 10'000;
constexpr int64_t kLongestTurn = 4'000'000;
constexpr int64_t kLeadersAdvantage = 10;
constexpr double kFading = 0.7;

struct Player {
  Task<> task;
  double results = 0;  // both fade, so that recent turns count most
  double work = 1;

  double yield() const { return results / work; }
};

// True when the player's search has ended.
Task<bool> playTurn(Player& player, const Player& rival, const Results& results, Work& work) {
  const int64_t resultsBefore = results.count();
  const int64_t workBefore = work.spent();
  // Turns start short, so that an easy problem is not held up by the wrong search.
  const int64_t length = std::min(kLongestTurn, kFirstTurn + workBefore / 2);
  work.beginTurn(player.yield() >= rival.yield() ? length : length / kLeadersAdvantage);
  while (!player.task.advance()) {
    if (work.turnPassed()) {
      player.results = player.results * kFading + static_cast<double>(results.count() - resultsBefore);
      player.work = player.work * kFading + static_cast<double>(work.spent() - workBefore);
      co_return false;
    }
    co_await work.pause();
  }
  co_return true;
}

}  // namespace

Task<> searchInAnyOrder(const SearchContext& context, CoreGuidedSearch& bySize, const Results& results) {
  FalseFirstSearch falseFirst(context);
  co_await falseFirst.load();
  Player sizes{bySize.run()};
  Player branches{falseFirst.run()};
  for (;;) {
    co_await bySize.catchUp();
    const bool sizesEnded = co_await playTurn(sizes, branches, results, context.work);
    if (sizesEnded) co_return;
    co_await falseFirst.catchUp();
    const bool branchesEnded = co_await playTurn(branches, sizes, results, context.work);
    if (branchesEnded) co_return;
  }
}

}  // namespace circlet
