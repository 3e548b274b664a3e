// Some of the soft statements, as a small problem of their own. A search for conflicts makes many of these.
#pragma once

#include "logic/circumscription.h"
#include "search/options.h"
#include "sets/members.h"
#include "work/work.h"

namespace circlet {

Members firstMembers(int count);
Members united(const Members& a, const Members& b);
Members shared(const Members& a, const Members& b);
Members without(const Members& a, const Members& b);
// The literals that say that these members are kept, and back.
Lits keeping(const Members& members);
Members membersIn(LitSpan lits);

struct Part {
  // Member i is variable i, which is true when the member is dropped. It never occurs negated.
  Circumscription problem;
  // By member: what it stands for in the problem that the part was taken from. There are several if they are
  // twins, which stand or fall together, so a conflict has all of them or none.
  std::vector<Members> origins;

  int memberCount() const { return sizeOf(origins); }
  bool isMember(Lit lit) const { return lit.exists() && lit.var() < memberCount(); }
  Members everyMember() const { return firstMembers(memberCount()); }
  Members originsOf(const Members& members) const;
  Members standingFor(const Members& someOrigins) const;
  int weightOf(const Members& members) const;
};

// Copies constraints into parts, and numbers their variables from 0.
class PartMaker {
 public:
  explicit PartMaker(int variableCount) : images_(variableCount, kUnseen) {}

  // These come before the constraints. The constraints of a kept member become hard.
  void addMember(Var var, Members origins);
  void addAlias(Var var, Var member) { map(var, images_[member]); }
  void keep(Var member) { map(member, kKept); }
  void add(const Constraint& constraint);
  // The maker is then ready for another part.
  Part take();

 private:
  static constexpr Var kUnseen = -1;
  static constexpr Var kKept = -2;

  void map(Var var, Var image);
  Lit imageOf(Lit lit);

  Part part_;
  std::vector<Var> images_;
  std::vector<Var> mapped_;
  Lits lits_;
};

// All soft statements that are not hardened. The origins are soft numbers.
Part wholePart(const Problem& source, std::span<const int> hardened);

// What is left if `background` is hard and all but `members` are dropped. The origins are members of `whole`.
Part partOf(const Part& whole, const Members& members, const Members& background, Work& work);

// With one member in place of the `common` ones, which must be in every conflict.
Part withOneFor(const Part& part, const Members& common);

// With the same conflicts, in the same origins. Twins are merged, and a member that is in none may be
// missing.
Task<Part> simplified(Part part, const Accelerations& enabled, Work& work);

}  // namespace circlet
