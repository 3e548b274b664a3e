#include "accelerations/finder.h"

#include "accelerations/accelerator.h"
#include "search/blocking.h"
#include "work/shares.h"

namespace circlet {

Task<> findInAnyOrder(const SearchContext& context) {
  const Circumscription& problem = context.problem;
  Solver solver(context.work);
  Accelerator accelerator(context, solver);
  co_await solver.load(problem);
  context.reporter.watch(solver);
  co_await accelerator.strengthen();
  const int64_t patience =
      shares::kPatienceOfFinder * (shares::kLeastSizeForPatience + sizeOf(context.variables));
  solver.branchFirstOn(negated(problem.objective), problem.preferences, patience);
  // With priorities, a larger model can beat a smaller one.
  if (context.options.maxSize < sizeOf(problem.objective) && problem.levelCount == 1)
    solver.addLimit(solver.addCounter(problem.objective), context.options.maxSize);

  Blocking blocking(solver, context, accelerator);
  Minimiser minimiser(problem, context.work, supportsOf(context));
  std::optional<CertifiedRotation> rotation;
  if (context.options.accelerations.certificates && Rotation::suits(context)) rotation.emplace(context);
  for (MinimalModel model(problem.variableCount);;) {
    co_await blocking.catchUp();
    const int64_t before = context.work.spent();
    const Outcome outcome = co_await solver.solve();
    if (outcome == Outcome::Unsatisfiable) co_return;
    model.read(solver, problem, context.variables);
    const bool withRotation = solver.hasLostPatience() && rotation && !context.isConfined();
    if (solver.hasLostPatience()) {
      co_await (withRotation ? rotation->minimiser() : minimiser).minimise(model);
      for (const Var var : context.variables) solver.suggest(model.values.trueLiteral(var));
    }
    if (!blocking.isNew(model)) continue;
    co_await context.reporter.report(model);
    if (rotation) co_await rotation->explore(model, context.work.spent() - before, withRotation);
  }
}

}  // namespace circlet
