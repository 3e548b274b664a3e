#include "explain/queries.h"

#include <map>
#include <unordered_set>

#include "explain/minimal_model_finder.h"
#include "logic/atom_names.h"
#include "work/scheduler.h"

namespace circlet {
namespace {

Task<std::optional<ShownModel>> minimalModelWith(const Problem& source, const Circumscription& problem,
                                                 Minimiser& minimiser, Lit wanted, Work& work) {
  const std::optional<MinimalModel> model =
      co_await findMinimalModel(problem, source.queryDefinitions, Lits(1, wanted), minimiser, work);
  if (!model) co_return std::nullopt;
  co_return show(source, problem, *model);
}

Task<QueryAnswer> bothSides(const Problem& source, Circumscription problem, Lit holds, Work& work) {
  Minimiser minimiser(problem, work);
  QueryAnswer answer;
  answer.holdsIn = co_await minimalModelWith(source, problem, minimiser, holds, work);
  answer.failsIn = co_await minimalModelWith(source, problem, minimiser, ~holds, work);
  co_return answer;
}

// The atoms of one predicate that are fixed by default.
struct Suspect {
  std::vector<int> atoms;
  bool queried;
};
using Suspects = std::vector<Suspect>;

Suspects suspectsOf(const Problem& source, const Query& query) {
  const std::unordered_set<Var> byDefault(source.fixedByDefault.begin(), source.fixedByDefault.end());
  const std::unordered_set<Var> mentioned(query.mentioned.begin(), query.mentioned.end());
  std::map<std::string_view, Suspect> predicates;
  for (int atom = 0; atom < sizeOf(source.atoms); ++atom) {
    Suspect& suspect = predicates[predicateOf(source.atoms[atom].name)];
    if (byDefault.contains(source.atoms[atom].lit.var())) suspect.atoms.push_back(atom);
    suspect.queried |= mentioned.contains(source.atoms[atom].lit.var());
  }
  Suspects suspects;
  for (auto& entry : predicates) {
    if (!entry.second.atoms.empty()) suspects.push_back(std::move(entry.second));
  }
  return suspects;
}

// Tries other roles for the atoms that have none. It is only advice, so no trial may take much longer than
// the answer did.
class Adviser {
 public:
  Adviser(const Problem& source, const Circumscription& problem, const Query& query, Work& work)
      : source_(source),
        problem_(problem),
        query_(query),
        work_(work),
        budget_(shares::kLeastTrialForAdvice + 2 * work.spent()) {}

  // The query's own predicates are tried first, and then as few of all as will do.
  Task<std::optional<ForgottenVary>> advise() {
    const Suspects all = suspectsOf(source_, query_);
    Suspects needed = all;
    std::erase_if(needed, [](const Suspect& suspect) { return !suspect.queried; });
    std::optional<bool> answer = co_await settledAnswer(needed, false);
    if (!answer && needed.size() < all.size()) {
      needed = all;
      answer = co_await settledAnswer(needed, false);
    }
    if (!answer) co_return std::nullopt;
    for (int index = sizeOf(needed) <= kMostTriedSingly ? sizeOf(needed) - 1 : -1; index >= 0; --index) {
      Suspects fewer = needed;
      fewer.erase(fewer.begin() + index);
      const std::optional<bool> without = co_await settledAnswer(fewer, false);
      if (without == answer) needed = std::move(fewer);
    }

    ForgottenVary advice{{}, *answer, false};
    for (const Suspect& suspect : needed)
      advice.atoms.insert(advice.atoms.end(), suspect.atoms.begin(), suspect.atoms.end());
    std::sort(advice.atoms.begin(), advice.atoms.end());
    // A query about the exceptions themselves says nothing of what the others are.
    const auto isException = [&](Var var) { return isMember(source_.roles[var]); };
    if (std::none_of(query_.mentioned.begin(), query_.mentioned.end(), isException) &&
        std::none_of(needed.begin(), needed.end(), [](const Suspect& suspect) { return suspect.queried; })) {
      const std::optional<bool> ifMinimised = co_await settledAnswer(needed, true);
      advice.mayBeExceptions = ifMinimised != answer;
    }
    co_return advice;
  }

 private:
  static constexpr int kMostTriedSingly = 8;

  // Whether the query then holds in all minimal models or in none; nothing if in some, or if that takes too
  // long.
  Task<std::optional<bool>> settledAnswer(const Suspects& freed, bool minimised) {
    if (freed.empty() || problem_.objective.empty()) co_return std::nullopt;
    Circumscription changed = problem_;
    std::unordered_set<Var> variables;
    for (const Suspect& suspect : freed) {
      for (const int atom : suspect.atoms) {
        const Lit lit = source_.atoms[atom].lit;
        variables.insert(lit.var());
        if (!minimised) continue;
        changed.objective.push_back(lit);
        changed.preferences.setLevel(lit.var(), changed.levelCount - 1);
      }
    }
    std::erase_if(changed.fixed, [&](Var var) { return variables.contains(var); });
    std::optional<QueryAnswer> answer;
    Strand trial(into(answer, bothSides(source_, std::move(changed), query_.holds, work_)), work_);
    co_await trial.takeTurn(budget_);
    if (!answer || (answer->holdsIn && answer->failsIn)) co_return std::nullopt;
    co_return answer->holdsIn.has_value();
  }

  const Problem& source_;
  const Circumscription& problem_;
  const Query& query_;
  Work& work_;
  int64_t budget_;
};

}  // namespace

Task<QueryAnswer> answerQuery(const Problem& source, Query query, std::vector<int> hardened, Work& work) {
  const Circumscription problem = circumscribe(source, hardened);
  QueryAnswer answer = co_await bothSides(source, problem, query.holds, work);
  if (answer.holdsIn && answer.failsIn) {
    Adviser adviser(source, problem, query, work);
    answer.ifVarying = co_await adviser.advise();
  }
  co_return answer;
}

}  // namespace circlet
