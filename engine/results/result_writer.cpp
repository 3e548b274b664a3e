#include "results/result_writer.h"

#include <algorithm>

namespace circlet {
namespace {

// Results arrive nearly sorted and are mostly short, which suits insertion.
void sortMembers(std::vector<int>& members) {
  constexpr size_t kLongestForInsertion = 64;
  if (members.size() > kLongestForInsertion) {
    std::sort(members.begin(), members.end());
    return;
  }
  for (size_t next = 1; next < members.size(); ++next) {
    const int member = members[next];
    size_t slot = next;
    for (; slot > 0 && members[slot - 1] > member; --slot) members[slot] = members[slot - 1];
    members[slot] = member;
  }
}

}  // namespace

ResultWriter::ResultWriter(const Problem& source, const Circumscription& problem, bool showVarying,
                           Results& results, Work& work)
    : results_(results),
      work_(work),
      members_(problem.variableCount),
      objectiveValues_(problem.variableCount) {
  for (const Lit lit : problem.objective) objectiveValues_.set(~lit);
  for (const Selector& selector : problem.selectors)
    members_[selector.dropped.var()].softNumber = selector.number;
  for (int index = 0; index < sizeOf(source.unnamedMembers); ++index)
    members_[source.unnamedMembers[index]].softNumber = index + 1;
  for (int index = 0; index < sizeOf(source.atoms); ++index) {
    const Lit lit = source.atoms[index].lit;
    const Role role = source.roles[lit.var()];
    const bool inObjective = isMember(role);
    if (inObjective && !objectiveValues_.holds(lit) && members_[lit.var()].atom == kNone) {
      members_[lit.var()].atom = index;
    } else if (role != Role::Hidden && (role != Role::Vary || showVarying)) {
      inspected_.push_back({index, lit, inObjective});
      inspectedVariables_.push_back(lit.var());
    }
  }
}

Work::Pause ResultWriter::write(LitSpan trueObjective, const Assignment& values, bool furtherWitness) {
  set_.clear();
  atoms_.clear();
  for (const Lit lit : trueObjective) {
    const Member member = members_[lit.var()];
    if (member.softNumber != kNone) set_.push_back(member.softNumber);
    if (member.atom != kNone) atoms_.push_back(member.atom);
  }
  sortMembers(set_);
  sortMembers(atoms_);
  if (!inspected_.empty()) addInspectedAtoms(trueObjective, values);
  return results_.add(sizeOf(trueObjective), furtherWitness, set_, atoms_);
}

void ResultWriter::addInspectedAtoms(LitSpan trueObjective, const Assignment& values) {
  const int direct = sizeOf(atoms_);
  for (const Lit lit : trueObjective) objectiveValues_.set(lit);
  for (const InspectedAtom& inspected : inspected_) {
    if ((inspected.inObjective ? objectiveValues_ : values).holds(inspected.lit))
      atoms_.push_back(inspected.atom);
  }
  for (const Lit lit : trueObjective) objectiveValues_.set(~lit);
  std::inplace_merge(atoms_.begin(), atoms_.begin() + direct, atoms_.end());
  work_.charge(sizeOf(inspected_) / 4);
}

}  // namespace circlet
