#include "conflicts/part.h"

#include <algorithm>
#include <numeric>

#include "simplify/simplifier.h"

namespace circlet {

Members firstMembers(int count) {
  Members members(count);
  std::iota(members.begin(), members.end(), 0);
  return members;
}

Members united(const Members& a, const Members& b) {
  Members result;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
  return result;
}

Members shared(const Members& a, const Members& b) {
  Members result;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
  return result;
}

Members without(const Members& a, const Members& b) {
  Members result;
  std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(result));
  return result;
}

Lits keeping(const Members& members) {
  Lits lits;
  lits.reserve(members.size());
  for (const int member : members) lits.push_back(~Lit::of(member));
  return lits;
}

Members membersIn(LitSpan lits) {
  Members members;
  members.reserve(lits.size());
  for (const Lit lit : lits) members.push_back(lit.var());
  std::sort(members.begin(), members.end());
  members.erase(std::unique(members.begin(), members.end()), members.end());
  return members;
}

Members Part::originsOf(const Members& members) const {
  Members result;
  for (const int member : members)
    result.insert(result.end(), origins[member].begin(), origins[member].end());
  std::sort(result.begin(), result.end());
  return result;
}

Members Part::standingFor(const Members& someOrigins) const {
  Members members = everyMember();
  std::erase_if(members, [&](int member) {
    return !std::binary_search(someOrigins.begin(), someOrigins.end(), origins[member][0]);
  });
  return members;
}

int Part::weightOf(const Members& members) const {
  int weight = 0;
  for (const int member : members) weight += sizeOf(origins[member]);
  return weight;
}

void PartMaker::addMember(Var var, Members origins) {
  part_.problem.objective.push_back(imageOf(Lit::of(var)));
  part_.origins.push_back(std::move(origins));
}

void PartMaker::add(const Constraint& constraint) {
  lits_.clear();
  for (const Lit lit : constraint.lits) {
    if (images_[lit.var()] != kKept) lits_.push_back(imageOf(lit));
  }
  const bool escapes = constraint.escape.exists() && images_[constraint.escape.var()] != kKept;
  part_.problem.theory.add({.lits = lits_,
                            .bound = constraint.bound,
                            .escape = escapes ? imageOf(constraint.escape) : Lit(),
                            .weights = constraint.weights});
}

Part PartMaker::take() {
  for (const Var var : std::exchange(mapped_, {})) images_[var] = kUnseen;
  return std::exchange(part_, {});
}

void PartMaker::map(Var var, Var image) {
  images_[var] = image;
  mapped_.push_back(var);
}

Lit PartMaker::imageOf(Lit lit) {
  if (images_[lit.var()] == kUnseen) map(lit.var(), part_.problem.variableCount++);
  return Lit::of(images_[lit.var()], lit.positive());
}

Part wholePart(const Problem& source, std::span<const int> hardened) {
  const Circumscription problem = circumscribe(source, hardened);
  PartMaker maker(problem.variableCount);
  for (const Selector& selector : problem.selectors)
    maker.addMember(selector.dropped.var(), {selector.number});
  for (const Constraint constraint : problem.theory) maker.add(constraint);
  return maker.take();
}

Part partOf(const Part& whole, const Members& members, const Members& background, Work& work) {
  PartMaker maker(whole.problem.variableCount);
  std::vector<bool> present(whole.memberCount());
  for (const int member : members) {
    maker.addMember(member, {member});
    present[member] = true;
  }
  for (const int member : background) {
    maker.keep(member);
    present[member] = true;
  }
  const auto isDropped = [&](Lit lit) { return whole.isMember(lit) && !present[lit.var()]; };
  for (const Constraint constraint : whole.problem.theory) {
    if (!isDropped(constraint.escape) &&
        std::none_of(constraint.lits.begin(), constraint.lits.end(), isDropped))
      maker.add(constraint);
  }
  work.charge(2 * static_cast<int64_t>(whole.problem.theory.size()));
  return maker.take();
}

Part withOneFor(const Part& part, const Members& common) {
  PartMaker maker(part.problem.variableCount);
  for (const int member : without(part.everyMember(), common)) maker.addMember(member, part.origins[member]);
  if (!common.empty()) maker.addMember(common[0], part.originsOf(common));
  for (const int member : common) maker.addAlias(member, common[0]);
  for (const Constraint constraint : part.problem.theory) maker.add(constraint);
  return maker.take();
}

Task<Part> simplified(Part part, const Accelerations& enabled, Work& work) {
  Twins twins;
  const Simplifications simplifications{enabled.blockedClauses, enabled.elimination, enabled.twins};
  co_await simplify(part.problem, {}, simplifications, twins, work);
  PartMaker maker(part.problem.variableCount);
  for (const Lit first : part.problem.objective) {
    Members ring{first.var()};
    for (Lit twin = twins.next(first); twin != first; twin = twins.next(twin)) ring.push_back(twin.var());
    maker.addMember(first.var(), part.originsOf(ring));
  }
  for (const Constraint constraint : part.problem.theory) maker.add(constraint);
  work.charge(4 * static_cast<int64_t>(part.problem.theory.size()));
  co_return maker.take();
}

}  // namespace circlet
