#include "explain/conflict_reading.h"

#include <unordered_set>

#include "conflicts/mus_enumeration.h"
#include "run/first_result.h"

namespace circlet {
namespace {

// The hard statements, and the soft ones that have a number of either list.
std::vector<int> statementsInPlay(const Problem& source, const std::vector<int>& numbers,
                                  const std::vector<int>& hardened) {
  std::unordered_set<int> wanted(numbers.begin(), numbers.end());
  wanted.insert(hardened.begin(), hardened.end());
  std::vector<int> statements;
  for (int index = 0; index < sizeOf(source.statements); ++index) {
    const Statement& statement = source.statements[index];
    if (statement.kind == Statement::Kind::Hard ||
        (statement.kind == Statement::Kind::Soft && wanted.contains(statement.number)))
      statements.push_back(index);
  }
  return statements;
}

// The other statements are left with nothing to say.
Problem withOnly(const Problem& source, const std::vector<int>& statements) {
  std::vector<bool> kept(source.statements.size());
  for (const int statement : statements) kept[statement] = true;
  Problem problem{.roles = source.roles, .statements = source.statements};
  for (const Constraint constraint : source.constraints) {
    if (constraint.statement == kNoStatement || kept[constraint.statement])
      problem.constraints.add(constraint);
  }
  return problem;
}

Task<std::optional<std::vector<int>>> smallConflictOf(Problem problem, std::vector<int> hardened,
                                                      Work& work) {
  MusEnumeration run(problem, {.resultLimit = 1, .hardened = std::move(hardened)});
  co_return co_await firstResultOf(run, work);
}

// The statements must conflict.
Task<std::vector<int>> neededAmong(const Problem& source, std::vector<int> statements, Work& work) {
  Problem problem = withOnly(source, statements);
  for (int index = 0; index < sizeOf(problem.statements); ++index)
    problem.statements[index] = {Statement::Kind::Soft, index};
  const std::vector<int> none;
  const std::optional<std::vector<int>> needed = co_await smallConflictOf(std::move(problem), none, work);
  co_return needed.value();
}

}  // namespace

Task<std::optional<ConflictReading>> readConflict(const Problem& source, std::vector<int> among,
                                                  std::vector<int> hardened, Work& work) {
  Problem narrowed = withOnly(source, statementsInPlay(source, among, hardened));
  const std::optional<std::vector<int>> set = co_await smallConflictOf(std::move(narrowed), hardened, work);
  if (!set) co_return std::nullopt;
  const std::vector<int> inPlay = statementsInPlay(source, *set, hardened);
  ConflictReading reading{*set, refute(source, inPlay)};
  // A chain is worth more to a reader than the fewest hard statements.
  if (!reading.refutation.isChain && inPlay.size() > set->size()) {
    const std::vector<int> needed = co_await neededAmong(source, inPlay, work);
    reading.refutation = refute(source, needed);
  }
  co_return reading;
}

}  // namespace circlet
