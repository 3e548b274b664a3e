// Puts a model in the user's terms: the numbers of its dropped soft statements, and its true atoms.
#pragma once

#include "logic/circumscription.h"
#include "results/results.h"

namespace circlet {

class ResultWriter {
 public:
  ResultWriter(const Problem& source, const Circumscription& problem, bool showVarying, Results& results,
               Work& work);

  // The variables whose value is shown by anything other than the presence of an objective literal.
  const std::vector<Var>& inspectedVariables() const { return inspectedVariables_; }

  int64_t count() const { return results_.count(); }

  // `values` is read for Z and R only.
  [[nodiscard]] Work::Pause write(LitSpan trueObjective, const Assignment& values, bool furtherWitness);

 private:
  static constexpr int kNone = -1;

  struct Member {
    int softNumber = kNone;
    int atom = kNone;
  };

  struct InspectedAtom {
    int atom;
    Lit lit;
    bool inObjective;
  };

  void addInspectedAtoms(LitSpan trueObjective, const Assignment& values);

  Results& results_;
  Work& work_;
  std::vector<Member> members_;  // by variable: what its objective literal shows
  std::vector<InspectedAtom> inspected_;
  std::vector<Var> inspectedVariables_;
  Assignment objectiveValues_;  // all of P false, between calls
  std::vector<int> set_;
  std::vector<int> atoms_;
};

}  // namespace circlet
