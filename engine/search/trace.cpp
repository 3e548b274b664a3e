#include "search/trace.h"

#include <algorithm>
#include <unordered_set>

#include "work/stable_sort.h"

namespace circlet {
namespace {

using NameSet = std::unordered_set<std::string>;

// Adds primes to `prefix` until no name is that prefix and a number.
std::string unusedPrefix(std::string prefix, const NameSet& names) {
  const auto clashes = [&](const std::string& name) {
    return name.size() > prefix.size() && name.starts_with(prefix) &&
           name.find_first_not_of("0123456789", prefix.size()) == std::string::npos;
  };
  while (std::any_of(names.begin(), names.end(), clashes)) prefix += '\'';
  return prefix;
}

}  // namespace

Trace::Trace(const Problem& source, const Circumscription& problem, bool enabled, Work& work, bool byWeight)
    : problem_(problem),
      ranking_(problem, byWeight),
      prioritised_(source.levelCount > 0),
      decimalPlaces_(byWeight ? source.decimalPlaces : 0),
      enabled_(enabled),
      work_(work) {
  if (enabled) nameVariables(source);
}

void Trace::nameVariables(const Problem& source) {
  names_.resize(problem_.variableCount);
  ranks_.resize(problem_.variableCount);
  NameSet taken;
  int rank = 0;
  for (const Selector& selector : problem_.selectors) ranks_[selector.dropped.var()] = ++rank;
  for (const Atom& atom : source.atoms) {
    taken.insert(atom.name);
    if (!names_[atom.lit.var()].empty()) continue;
    names_[atom.lit.var()] = atom.lit.positive() ? atom.name : "¬" + atom.name;
    ranks_[atom.lit.var()] = ++rank;
  }
  for (const auto& label : source.labels) taken.insert(label.second);
  const std::string selectorPrefix = unusedPrefix("s", taken);
  const std::string unnamedPrefix = unusedPrefix("v", taken);
  freshPrefix_ = unusedPrefix("y", taken);
  helperPrefix_ = unusedPrefix("d", taken);
  members_ = Assignment(problem_.variableCount);
  for (const Lit member : problem_.objective) members_.set(member);

  NameSet used(names_.begin(), names_.end());
  for (const Selector& selector : problem_.selectors) {
    const auto label = source.labels.find(selector.number);
    const bool labelled = label != source.labels.end() && used.insert(label->second).second;
    names_[selector.dropped.var()] =
        labelled ? label->second : selectorPrefix + std::to_string(selector.number);
  }
  for (Var var = 0; var < problem_.variableCount; ++var) {
    if (ranks_[var] == 0) ranks_[var] = ++rank;
    if (names_[var].empty()) names_[var] = unnamedPrefix + std::to_string(var + 1);
  }
}

void Trace::record(Step step) {
  steps_.push_back(std::move(step));
  work_.endSlice();
}

Lits Trace::inListedOrder(LitSpan lits) const {
  Lits sorted(lits.begin(), lits.end());
  stableSort(sorted.begin(), sorted.end(), [&](Lit a, Lit b) { return ranks_[a.var()] < ranks_[b.var()]; });
  return sorted;
}

Names Trace::objectiveNames(LitSpan lits) const {
  Names names;
  for (const Lit lit : inListedOrder(lits)) names.push_back(memberName(lit));
  return names;
}

// The members of P as they are listed, and then the y atoms by number.
Lits Trace::inCoreOrder(LitSpan assumptions, const Objective& objective) const {
  const auto placeOf = [&](Lit lit) {
    const Objective::Fresh* const fresh = objective.freshAtom(lit);
    return fresh != nullptr ? std::pair{1, freshBefore_[fresh->core] + fresh->index}
                            : std::pair{0, ranks_[lit.var()]};
  };
  Lits lits = negated(assumptions);
  stableSort(lits.begin(), lits.end(), [&](Lit a, Lit b) { return placeOf(a) < placeOf(b); });
  return lits;
}

Names Trace::coreNames(LitSpan assumptions, const Objective& objective) const {
  Names names;
  for (const Lit lit : inCoreOrder(assumptions, objective)) {
    const Objective::Fresh* const fresh = objective.freshAtom(lit);
    names.push_back(fresh != nullptr ? freshPrefix_ + std::to_string(freshBefore_[fresh->core] + fresh->index)
                                     : memberName(lit));
  }
  return names;
}

Names Trace::trueNames(std::span<const Var> variables, const Assignment& values) const {
  Lits lits;
  for (const Var var : variables) {
    if (values.holds(Lit::of(var))) lits.push_back(Lit::of(var));
  }
  return objectiveNames(lits);
}

std::vector<NamedLiteral> Trace::named(LitSpan lits) const {
  std::vector<NamedLiteral> result;
  for (const Lit lit : lits) result.push_back({names_[lit.var()], lit.positive()});
  return result;
}

void Trace::start() {
  if (!enabled_) return;
  step::Start start;
  start.objective = objectiveNames(problem_.objective);
  for (const Selector& selector : problem_.selectors) start.softNumbers.push_back(selector.number);
  Assignment allTrue(problem_.variableCount);
  for (Var var = 0; var < problem_.variableCount; ++var) allTrue.set(Lit::of(var));
  start.varying = trueNames(problem_.varying, allTrue);
  start.fixed = trueNames(problem_.fixed, allTrue);
  for (const Lit member : inListedOrder(problem_.objective)) {
    if (prioritised_) start.levels.push_back(problem_.levelOf(member) + 1);
    if (ranking_.byWeight())
      start.weights.push_back(Decimal{problem_.weightOf(member), decimalPlaces_}.text());
  }
  record(std::move(start));
}

void Trace::core(LitSpan found, LitSpan core, const Objective& objective) {
  if (!enabled_) return;
  Lits paying;
  Lits given;
  for (const Lit lit : core)
    (objective.tierOf(lit) == objective.cores().back().tier ? paying : given).push_back(lit);
  step::Core step{coreNames(found, objective),
                  coreNames(paying, objective),
                  {},
                  ranking_.byWeight() ? 0 : static_cast<int>(objective.lowerBound()),
                  {}};
  for (int index = 1; index < sizeOf(paying); ++index) {
    step.fresh.push_back(freshPrefix_ + std::to_string(freshBefore_.back() + index));
  }
  freshBefore_.push_back(freshBefore_.back() + sizeOf(step.fresh));
  if (prioritised_ || ranking_.byWeight()) step.costs = costsOf(paying, given, objective);
  if (objective.rewriting()) step.relaxation = relaxationOf(*objective.rewriting(), step.fresh);
  record(std::move(step));
}

step::Core::Relaxation Trace::relaxationOf(const Rewriting& rewriting, const Names& fresh) {
  step::Core::Relaxation relaxation;
  auto nextFresh = fresh.begin();
  for (const Rewriting::Meaning& meaning : rewriting.meanings()) {
    const Var var = meaning.atom.var();
    names_.resize(var + 1);
    names_[var] = meaning.joinsObjective ? *nextFresh++ : helperPrefix_ + std::to_string(++helperCount_);
    relaxation.meanings.push_back({names_[var], meaning.atLeast, {}});
    for (const Lit input : meaning.inputs) relaxation.meanings.back().of.push_back(memberName(input));
  }
  for (const Constraint constraint : rewriting.constraints())
    relaxation.constraints.push_back({named(constraint.lits), static_cast<int>(constraint.bound)});
  return relaxation;
}

step::Core::Costs Trace::costsOf(LitSpan paying, LitSpan given, const Objective& objective) const {
  const Objective::RelaxedCore& core = objective.cores().back();
  const bool breaksTies = ranking_.breaksTies(core.tier);
  const auto text = [&](WeightSum weight) { return Decimal{breaksTies ? 0 : weight, decimalPlaces_}.text(); };
  step::Core::Costs costs{coreNames(given, objective),
                          ranking_.levelOfTier(core.tier) + 1,
                          breaksTies,
                          text(core.cost),
                          {},
                          {},
                          core.restarted};
  for (const Lit lit : inCoreOrder(paying, objective)) costs.kept.push_back(text(objective.weightLeft(lit)));
  for (int tier = 0; tier < ranking_.tierCount(); ++tier) {
    if (!ranking_.breaksTies(tier))
      costs.bounds.push_back(Decimal{objective.lowerBound(tier), decimalPlaces_}.text());
  }
  return costs;
}

step::Model Trace::modelStep(const MinimalModel& model) const {
  std::vector<Var> others = problem_.varying;
  others.insert(others.end(), problem_.fixed.begin(), problem_.fixed.end());
  return {objectiveNames(model.trueObjective), trueNames(others, model.values)};
}

void Trace::model(const MinimalModel& model) {
  if (enabled_) record(modelStep(model));
}

void Trace::candidate(const MinimalModel& model) {
  if (enabled_) record(step::Candidate{modelStep(model)});
}

void Trace::probe(LitSpan oneOf) {
  if (enabled_) record(step::Probe{named(oneOf)});
}

void Trace::backbone(LitSpan lits) {
  if (enabled_) std::get<step::Refuted>(steps_.back()).backbone = named(lits);
}

void Trace::branch(Lit tried, bool deadEnd, int kept, std::span<const Solver::TrailEntry> added) {
  step::Branch step{{}, deadEnd, kept, {}};
  if (tried.exists()) step.tried = memberName(~tried);
  for (const auto [lit, decided] : added)
    step.added.push_back({memberName(members_.trueLiteral(lit.var())), members_.holds(lit), decided});
  record(std::move(step));
}

void Trace::witness(const Assignment* found, LitSpan tried, LitSpan branched, LitSpan stack,
                    const std::vector<bool>& flipped) {
  if (!enabled_) return;
  step::Witness witness{found != nullptr, {}, named(tried), named(branched), {}};
  if (found != nullptr) witness.atoms = trueNames(problem_.varying, *found);
  for (NamedLiteral& literal : named(stack)) {
    witness.stack.push_back({std::move(literal), flipped[witness.stack.size()]});
  }
  record(std::move(witness));
}

void Trace::block(const MinimalModel& model) {
  if (!enabled_) return;
  Lits context;
  for (const Var var : problem_.fixed) context.push_back(model.values.trueLiteral(var));
  step::Block block{named(inListedOrder(context)), objectiveNames(model.trueObjective), {}};
  for (int level = 0; level + 1 < problem_.levelCount; ++level) {
    Lits members;
    Lits others;
    for (const Lit lit : problem_.objective) {
      if (model.values.holds(lit) && problem_.levelOf(lit) <= level) members.push_back(lit);
      if (!model.values.holds(lit) && problem_.levelOf(lit) == level) others.push_back(lit);
    }
    if (!others.empty()) block.levels.push_back({level + 1, objectiveNames(members), objectiveNames(others)});
  }
  record(std::move(block));
}

void Trace::end(LitSpan found, const Objective& objective) {
  if (enabled_) record(step::End{coreNames(found, objective)});
}

}  // namespace circlet
