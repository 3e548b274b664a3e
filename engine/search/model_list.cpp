#include "search/model_list.h"

namespace circlet {

ModelList::ModelList(const Circumscription& problem, const Accelerations& enabled, std::vector<Var> kept,
                     Work& work)
    : variables_(problem.usedVariables()),
      ranking_(problem, false),
      options_{.accelerations = enabled},
      found_(problem.fixed),
      trace_(Problem(), problem, false, work),
      context_{problem, problem, {}, variables_, ranking_, options_, found_, *this, trace_, work},
      kept_(std::move(kept)),
      model_(problem.variableCount) {
  for (const Lit member : problem.objective) model_.values.set(~member);
}

Task<> ModelList::accept(const MinimalModel& model) {
  found_.add(model);
  for (const Var var : kept_) values_.push_back(model.values.holds(Lit::of(var)));
  words_ += sizeOf(found_[found_.count() - 1]) + sizeOf(kept_) / 32;
  context_.work.charge(20 + 2 * sizeOf(model.trueObjective) + sizeOf(kept_) / 4);
  co_return;
}

Task<> ModelList::reach(Cost bound) {
  lowerBound_ = static_cast<int>(bound[0]);
  co_return;
}

bool ModelList::isTooLong(int64_t excused) const {
  constexpr int kMostModels = 200'000;
  constexpr int64_t kMostWords = 8'000'000;
  const int64_t counted = found_.count() - excused;
  return counted > kMostModels || (counted > 0 && words_ / found_.count() * counted > kMostWords);
}

const MinimalModel& ModelList::modelAt(int index) {
  for (const Lit member : model_.trueObjective) model_.values.set(~member);
  for (size_t place = 0; place < kept_.size(); ++place)
    model_.values.set(Lit::of(kept_[place], values_[index * kept_.size() + place]));
  const std::vector<Var>& fixed = context_.problem.fixed;
  model_.trueObjective.clear();
  for (const Lit lit : found_[index]) {
    model_.values.set(lit);
    if (!std::binary_search(fixed.begin(), fixed.end(), lit.var())) model_.trueObjective.push_back(lit);
  }
  context_.work.charge(5 + sizeOf(found_[index]) + sizeOf(kept_) / 4);
  return model_;
}

}  // namespace circlet
