#include "step_reports.h"

namespace circlet {
namespace {

struct StepToJson {
  Json operator()(const step::Start& step) const {
    return jsonObject({{"type", "start"},
                       {"objective", step.objective},
                       {"softNumbers", step.softNumbers},
                       {"varying", step.varying},
                       {"fixed", step.fixed},
                       {"levels", onlyIf(!step.levels.empty(), step.levels)},
                       {"weights", onlyIf(!step.weights.empty(), step.weights)}});
  }
  Json operator()(const step::Solve& /*step*/) const { return jsonObject({{"type", "solve"}}); }
  Json operator()(const step::Core& step) const {
    return jsonObject({{"type", "core"},
                       {"core", step.core},
                       {"fresh", step.fresh},
                       {"found", step.found},
                       {"lowerBound", step.lowerBound},
                       {"costs", onlyIf(step.costs.has_value(), step.costs)},
                       {"relaxation", onlyIf(step.relaxation.has_value(), step.relaxation)}});
  }
  Json operator()(const step::Model& step) const {
    return jsonObject({{"type", "satisfiable"}, {"objective", step.objective}, {"atoms", step.atoms}});
  }
  Json operator()(const step::Witness& step) const {
    return jsonObject({{"type", "witness"},
                       {"found", step.found},
                       {"atoms", step.atoms},
                       {"tried", step.tried},
                       {"branched", step.branched},
                       {"stack", step.stack}});
  }
  Json operator()(const step::Block& step) const {
    return jsonObject({{"type", "block"},
                       {"context", step.context},
                       {"objective", step.objective},
                       {"levels", onlyIf(!step.levels.empty(), step.levels)}});
  }
  Json operator()(const step::End& step) const {
    return jsonObject({{"type", "empty-core"}, {"found", step.found}});
  }
  Json operator()(const step::Ask& /*step*/) const { return jsonObject({{"type", "ask"}}); }
  Json operator()(const step::Exhausted& /*step*/) const { return jsonObject({{"type", "exhausted"}}); }
  Json operator()(const step::Candidate& step) const {
    return jsonObject(
        {{"type", "candidate"}, {"objective", step.model.objective}, {"atoms", step.model.atoms}});
  }
  Json operator()(const step::Probe& step) const {
    return jsonObject({{"type", "probe"}, {"oneOf", step.oneOf}});
  }
  Json operator()(const step::Refuted& step) const {
    return jsonObject({{"type", "refuted"}, {"backbone", step.backbone}});
  }
  Json operator()(const step::Bound& step) const {
    return jsonObject({{"type", "bound"}, {"size", step.size}});
  }
  Json operator()(const step::Branch& step) const {
    const auto value = [](const step::Branch::Value& entry) {
      return jsonObject({{"name", entry.member}, {"value", entry.value}, {"decided", entry.decided}});
    };
    return jsonObject({{"type", "branch"},
                       {"tried", onlyIf(step.tried.has_value(), step.tried)},
                       {"deadEnd", step.deadEnd},
                       {"kept", step.kept},
                       {"added", jsonArray(step.added, value)}});
  }
};

}  // namespace

Json json(const NamedLiteral& literal) {
  return jsonObject({{"name", literal.name}, {"value", literal.value}});
}

Json json(const StackEntry& entry) {
  return jsonObject(
      {{"name", entry.literal.name}, {"value", entry.literal.value}, {"flipped", entry.flipped}});
}

namespace step {

Json json(const Core::Costs& costs) {
  return jsonObject({{"given", costs.given},
                     {"level", costs.level},
                     {"breaksTies", costs.breaksTies},
                     {"cost", costs.cost},
                     {"kept", costs.kept},
                     {"bounds", costs.bounds},
                     {"restarted", costs.restarted}});
}

Json json(const Core::Relaxation& relaxation) {
  const auto meaning = [](const Core::Meaning& entry) {
    return jsonObject({{"name", entry.name}, {"atLeast", entry.atLeast}, {"of", entry.of}});
  };
  const auto count = [](const NamedCount& entry) {
    return jsonObject({{"literals", entry.literals}, {"atLeast", entry.atLeast}});
  };
  return jsonObject({{"meanings", jsonArray(relaxation.meanings, meaning)},
                     {"constraints", jsonArray(relaxation.constraints, count)}});
}

Json json(const LevelClause& clause) {
  return jsonObject({{"level", clause.level}, {"members", clause.members}, {"others", clause.others}});
}

Json json(const Model& model) { return StepToJson{}(model); }

}  // namespace step

Json json(const std::vector<Step>& steps) {
  return jsonArray(steps, [](const Step& step) { return std::visit(StepToJson{}, step); });
}

Json json(const Effort& effort) {
  return jsonObject({{"calls", effort.solver.calls},
                     {"shrinkingCalls", effort.shrinkingCalls},
                     {"conflicts", effort.solver.conflicts},
                     {"assignments", effort.solver.assignments},
                     {"addedAtoms", effort.added.atoms},
                     {"addedConstraints", effort.added.constraints}});
}

Json json(const Measurement& measurement) {
  return jsonObject({{"complete", measurement.complete},
                     {"atResults", measurement.atResults},
                     {"total", measurement.total}});
}

}  // namespace circlet
