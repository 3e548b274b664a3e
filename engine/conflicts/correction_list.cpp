#include "conflicts/correction_list.h"

namespace circlet {
namespace {

Problem problemOf(const Part& part) {
  Problem problem;
  problem.roles.assign(part.memberCount(), Role::Minimize);
  problem.roles.resize(part.problem.variableCount, Role::Hidden);
  for (const Lit dropped : part.problem.objective) problem.atoms.push_back({"", dropped});
  problem.constraints = part.problem.theory;
  return problem;
}

// A part is simplified already.
SearchOptions optionsFor(Accelerations enabled) {
  enabled.blockedClauses = enabled.elimination = enabled.twins = false;
  return {.accelerations = enabled};
}

}  // namespace

CorrectionList::CorrectionList(const Part& part, const Accelerations& enabled, Work& work)
    : problem_(problemOf(part)), search_(problem_, optionsFor(enabled)), work_(work) {}

// The slices are of one size, so how far the list gets does not depend on those of the whole run.
Task<bool> CorrectionList::extend(int64_t budget) {
  constexpr int64_t kSlice = 20'000;
  for (const int64_t end = search_.workSpent() + budget; search_.workSpent() < end;) {
    const int64_t before = search_.workSpent();
    const Status status = search_.advance(kSlice);
    work_.charge(search_.workSpent() - before);
    for (std::span<const int32_t> words = search_.results().take(); !words.empty();) {
      const auto members = words.subspan(Results::kHeaderWords, words[Results::kHeaderWords - 1]);
      sets_.emplace_back(members.begin(), members.end());
      words = words.subspan(Results::kHeaderWords + members.size());
    }
    if (status == Status::Complete) co_return true;
    co_await work_.pause();
  }
  co_return false;
}

}  // namespace circlet
