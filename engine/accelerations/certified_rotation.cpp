#include "accelerations/certified_rotation.h"

#include "work/shares.h"

namespace circlet {

Task<> CertifiedRotation::explore(const MinimalModel& start, int64_t price, bool isShrunk) {
  account_.add(price / shares::kCertifiedRotation);
  if (!account_.inCredit()) co_return;
  const Account::Meter meter = account_.meter();
  MinimalModel model = start;
  if (!isShrunk) {
    const bool beaten = co_await minimiser_.minimise(model);
    if (beaten) co_return;
  }
  const std::vector<Var> barred = co_await barredAround(model);
  if (!rotation_) rotation_.emplace(context_);
  const int64_t found = co_await rotation_->exploreWithout(barred, model, price);
  account_.add(found * price);
}

Task<std::vector<Var>> CertifiedRotation::barredAround(const MinimalModel& model) {
  const Circumscription& whole = context_.whole;
  const std::vector<int> coresWith = co_await minimiser_.countCores(model);
  std::vector<Var> barred;
  for (const Lit member : whole.objective) {
    assert(!model.values.holds(member) || coresWith[member.var()] == 1);
    if (coresWith[member.var()] != 1) barred.push_back(member.var());
  }
  std::copy_if(whole.fixed.begin(), whole.fixed.end(), std::back_inserter(barred),
               [&](Var var) { return coresWith[var] > 0; });
  for (const Lit lit : context_.decided) barred.push_back(lit.var());
  context_.work.charge(sizeOf(whole.objective) / 2);
  co_return barred;
}

}  // namespace circlet
