#include "explain/why_not.h"

#include <numeric>
#include <unordered_set>

#include "conflicts/minimal_core.h"
#include "explain/minimal_model_finder.h"

namespace circlet {
namespace {

using Numbers = std::unordered_set<int>;
using Statements = std::vector<int>;

// Finds which statements are to blame, with a solver in which each can be switched off.
class Blamer {
 public:
  Blamer(const Problem& source, Work& work)
      : source_(source),
        switched_(selectEveryStatement(source)),
        solver_(work),
        minimiser_(switched_, solver_, true, work) {}

  Task<> load() {
    co_await solver_.load(switched_);
    for (const Selector& selector : switched_.selectors) solver_.prefer(selector.dropped);
  }

  // A minimal set of statements, none of them dropped, that conflict with `values`.
  Task<std::optional<Statements>> blame(const Lits& values, const Numbers& dropped) {
    Lits kept;
    for (const Selector& selector : switched_.selectors) {
      const Statement& statement = source_.statements[selector.number];
      if (statement.kind != Statement::Kind::Soft || !dropped.contains(statement.number))
        kept.push_back(~selector.dropped);
    }
    const std::optional<Lits> core = co_await minimiser_.minimise(std::move(kept), values);
    if (!core) co_return std::nullopt;
    Statements statements;
    for (const Lit lit : *core) statements.push_back(lit.var() - source_.variableCount());
    co_return statements;
  }

  const Solver& solver() const { return solver_; }

 private:
  const Problem& source_;
  Circumscription switched_;
  Solver solver_;
  CoreMinimiser minimiser_;
};

// The guess as literals: one for each P and R variable that has a name, and one for each varying variable
// that it mentions.
Lits valuesOf(const Problem& source, const Guess& guess) {
  Lits given(source.variableCount());
  for (const Atom& atom : source.atoms) {
    const Role role = source.roles[atom.lit.var()];
    if (role != Role::Vary && role != Role::Hidden) given[atom.lit.var()] = ~atom.lit;
  }
  for (const int atom : guess.falseAtoms) given[source.atoms[atom].lit.var()] = ~source.atoms[atom].lit;
  for (const int atom : guess.trueAtoms) given[source.atoms[atom].lit.var()] = source.atoms[atom].lit;
  std::erase(given, Lit());
  return given;
}

// Of P or R.
bool hasNamelessMembers(const Problem& source) {
  std::vector<Role> nameless = source.roles;
  for (const Atom& atom : source.atoms) nameless[atom.lit.var()] = Role::Hidden;
  return std::any_of(nameless.begin(), nameless.end(), [](Role role) { return role != Role::Hidden; });
}

MinimalModel completion(const Problem& source, const Circumscription& problem, const Solver& solver,
                        const Numbers& dropped) {
  MinimalModel model(problem.variableCount);
  std::vector<Var> variables(source.variableCount());
  std::iota(variables.begin(), variables.end(), 0);
  solver.copyModel(variables, model.values);
  for (const Selector& selector : problem.selectors) {
    if (dropped.contains(selector.number)) model.values.set(selector.dropped);
  }
  std::copy_if(problem.objective.begin(), problem.objective.end(), std::back_inserter(model.trueObjective),
               [&](Lit lit) { return model.values.holds(lit); });
  return model;
}

Task<std::vector<Necessity>> necessitiesOf(const Problem& source, const Circumscription& problem,
                                           const MinimalModel& model, const Numbers& dropped,
                                           Blamer& blamer) {
  std::vector<Necessity> necessities;
  for (const Lit member : model.trueObjective) {
    // Nothing may make up for the member, except what matters less.
    Lits values;
    Numbers stillDropped = dropped;
    for (const Var var : problem.fixed) values.push_back(model.values.trueLiteral(var));
    for (const Lit lit : problem.objective) {
      const bool free = problem.levelOf(lit) > problem.levelOf(member);
      if (lit.var() < source.variableCount() && !free && !model.values.holds(lit)) values.push_back(~lit);
      if (lit.var() >= source.variableCount() && free)
        stillDropped.insert(problem.selectors[lit.var() - source.variableCount()].number);
    }
    Necessity necessity;
    if (member.var() >= source.variableCount()) {
      necessity.softNumber = problem.selectors[member.var() - source.variableCount()].number;
      stillDropped.erase(necessity.softNumber);
    } else {
      const auto atom = std::find_if(source.atoms.begin(), source.atoms.end(),
                                     [&](const Atom& a) { return a.lit.var() == member.var(); });
      if (atom == source.atoms.end()) continue;
      necessity.atom = static_cast<int>(atom - source.atoms.begin());
      values.push_back(~member);
    }
    const std::optional<Statements> statements = co_await blamer.blame(values, stillDropped);
    necessity.statements = statements.value();
    necessities.push_back(std::move(necessity));
  }
  co_return necessities;
}

}  // namespace

Task<Verdict> judgeGuess(const Problem& source, Guess guess, std::vector<int> hardened, Work& work) {
  Numbers dropped(guess.dropped.begin(), guess.dropped.end());
  for (const int number : hardened) dropped.erase(number);
  Blamer blamer(source, work);
  co_await blamer.load();
  Verdict verdict;
  const Lits values = valuesOf(source, guess);
  const std::optional<Statements> broken = co_await blamer.blame(values, dropped);
  if (broken) {
    verdict.statements = *broken;
    co_return verdict;
  }

  const Circumscription problem = circumscribe(source, hardened);
  MinimalModel model = completion(source, problem, blamer.solver(), dropped);
  Minimiser minimiser(problem, work);
  if (hasNamelessMembers(source)) {
    // A guess cannot speak of them, so it is minimal if any values of theirs make it so.
    Lits wanted = values;
    for (const Selector& selector : problem.selectors)
      wanted.push_back(model.values.trueLiteral(selector.dropped.var()));
    const ConstraintList noDefinitions;
    const std::optional<MinimalModel> minimal =
        co_await findMinimalModel(problem, noDefinitions, wanted, minimiser, work);
    if (minimal) model = *minimal;
  }
  verdict.model = show(source, problem, model);
  const Assignment guessed = model.values;
  co_await minimiser.minimise(model);
  verdict.level = problem.firstDifference(guessed, model.values);
  if (verdict.level < problem.levelCount) {
    verdict.kind = Verdict::Kind::Beaten;
    verdict.smaller = show(source, problem, model);
  } else {
    verdict.kind = Verdict::Kind::Minimal;
    verdict.necessities = co_await necessitiesOf(source, problem, model, dropped, blamer);
  }
  co_return verdict;
}

Task<std::optional<Statements>> findConflictWith(const Problem& source, Lits values,
                                                 std::vector<int> hardened, Work& work) {
  Numbers soft;
  for (const Statement& statement : source.statements) soft.insert(statement.number);
  for (const int number : hardened) soft.erase(number);
  Blamer blamer(source, work);
  co_await blamer.load();
  co_return co_await blamer.blame(values, soft);
}

}  // namespace circlet
