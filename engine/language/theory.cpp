#include "language/theory.h"

#include <algorithm>

#include "language/abduction.h"
#include "language/commented_arithmetic.h"
#include "language/expansion/ground_text.h"
#include "language/foreign_spellings.h"
#include "language/outline.h"
#include "language/priorities.h"
#include "language/problem_builder.h"
#include "language/roles.h"
#include "language/slips.h"
#include "language/syntax/parser.h"
#include "language/syntax/weights.h"
#include "language/variable_predicates.h"
#include "language/variable_slips.h"
#include "language/wording.h"

namespace circlet {
namespace {

constexpr size_t kLongestInstanceText = 400;

class TheoryReader {
 public:
  TheoryReader(std::string_view text, const ReadOptions& options, Reading& reading)
      : text_(text),
        options_(options),
        reading_(reading),
        diagnostics_(reading.diagnostics),
        tree_(syntax::parseTheory(text, diagnostics_)),
        leftOut_(tree_.statements.size()),
        atoms_(reading.problem, options.describeInstances),
        builder_(atoms_, reading) {}

  void read() {
    reading_.sharesLines = tree_.sharesLines;
    checkGivenIntegers();
    if (syntax::checkProbabilities(tree_, diagnostics_)) reading_.problem.weighByProbabilities();
    const auto combinesSets = [](const syntax::Node& node) { return node.kind >= syntax::Kind::Union; };
    if (!tree_.binders.empty() || std::any_of(tree_.nodes.begin(), tree_.nodes.end(), combinesSets))
      rehearse();
    expansion::Expansion expansion(tree_, options_,
                                   [&](const expansion::Instance& instance) { add(instance); });
    expansion.evaluator().budget().lift();
    for (size_t index = 0; index < tree_.statements.size() && !diagnostics_.full(); ++index) {
      if (!leftOut_[index]) report(expansion.expand(tree_.statements[index]));
    }

    Problem& problem = reading_.problem;
    const bool soft = builder_.softCount() > 0;
    problem.resultKind = soft ? ResultKind::Correction : ResultKind::Model;
    if (asksForExplanations(tree_, diagnostics_)) problem.resultKind = ResultKind::Explanation;
    const bool listsModels = problem.resultKind == ResultKind::Model;
    problem.defaultWitnessLimit = listsModels ? 0 : 1;
    const bool whole = !diagnostics_.failed() && !reading_.unexpanded;
    assignRoles(atoms_, listsModels ? Role::Fix : Role::Vary, whole, reading_);
    if (whole && !diagnostics_.failed()) assignLevels(atoms_, builder_.softCount(), reading_);
    if (!diagnostics_.full()) warnOfCommentedArithmetic(text_, tree_, diagnostics_);
    if (whole && !diagnostics_.failed()) {
      warnOfVariablesAsPredicates(text_, tree_, diagnostics_);
      warnOfVariableSlips(tree_, expansion.instantiator(), diagnostics_);
      warnOfSlips(tree_, atoms_, reading_);
      if (listsModels) offerAbduction(tree_, atoms_, reading_);
    }
    if (diagnostics_.failed()) explainCommasInRules(text_, diagnostics_);
    listAtoms(tree_, atoms_, reading_);
    listNames(expansion.evaluator(), reading_.outline);
    if (options_.describeInstances) listWordsAndComments(text_, tree_, reading_.outline);
  }

 private:
  void report(const std::optional<SyntaxError>& error) {
    if (error && !error->message.empty()) diagnostics_.error(error->span, error->message, error->fixes);
  }

  void checkGivenIntegers() {
    for (const auto& given : options_.lets) {
      const auto let = std::find_if(tree_.statements.begin(), tree_.statements.end(),
                                    [&](const syntax::Statement& statement) {
                                      return statement.sort == syntax::Statement::Sort::Let &&
                                             tree_.nameOf(statement.definition) == given.first;
                                    });
      if (let == tree_.statements.end()) {
        if (!diagnostics_.failed())
          diagnostics_.error(
              {}, "a value was given for " + quote(given.first) + ", but no \"let\" line names that");
      } else if (!isValue(tree_[let->body].kind) || tree_[let->body].kind == syntax::Kind::Name) {
        diagnostics_.error(let->span, "a value was given for " + quote(given.first) +
                                          ", but only an integer can be replaced");
      }
    }
  }

  // Goes through the quantifiers without building anything, so that too large an expansion is refused at
  // once.
  void rehearse() {
    expansion::Expansion rehearsal(tree_, options_);
    rehearsal.evaluator().budget().lowerTo(options_.mostBindings);
    const bool brief = options_.mostBindings < expansion::Budget::kMostBindings;
    bool exceeded = false;
    size_t unrehearsed = SIZE_MAX;  // from a "let" line that was too much
    for (size_t index = 0; index < tree_.statements.size() && !exceeded; ++index) {
      const syntax::Statement& statement = tree_.statements[index];
      if (!statement.hasBinders && statement.sort != syntax::Statement::Sort::Let) continue;
      try {
        const std::optional<SyntaxError> error = rehearsal.expand(statement);
        leftOut_[index] = error.has_value();
        report(error);
      } catch (const expansion::LimitExceeded& limit) {
        if (!brief) diagnostics_.error(statement.span, limit.message);
        exceeded = true;
        if (statement.sort == syntax::Statement::Sort::Let) unrehearsed = index;
      }
    }
    reading_.expansionSize = exceeded && brief ? 0 : rehearsal.evaluator().budget().occurrences();
    reading_.unexpanded = exceeded ? brief : reading_.expansionSize > options_.largestExpansion;
    for (size_t index = 0; index < tree_.statements.size() && (exceeded || reading_.unexpanded); ++index)
      leftOut_[index] = leftOut_[index] || tree_.statements[index].hasBinders || index >= unrehearsed;
  }

  void add(const expansion::Instance& instance) {
    builder_.add(instance);
    const syntax::Statement& written = instance.statement;
    if (options_.ground) {
      // The instances of a line go under its number, and the lines between them under an empty one.
      if (&written != previous_ && previous_ != nullptr &&
          (!written.repeats.empty() || !previous_->repeats.empty()))
        reading_.groundText += '\n';
      if (&written != previous_ && !written.repeats.empty())
        reading_.groundText += "% line " + std::to_string(written.span.begin.line) + '\n';
      reading_.groundText.append(statementText(instance)).push_back('\n');
      previous_ = &written;
    }
    if (!options_.describeInstances || tree_.binders.empty() || written.listsEntries()) return;
    if (written.hasBinders) {
      std::string text = statementText(instance);
      if (text.size() > kLongestInstanceText)
        text = text.substr(0, text.rfind(' ', kLongestInstanceText)) + " …";
      text.insert(std::min(headText(instance).size(), text.rfind(" …")), "\t");
      reading_.instances.append(instance.evaluator.binding()).append("\t").append(text);
    }
    reading_.instances += '\n';
  }

  std::string_view text_;
  const ReadOptions& options_;
  Reading& reading_;
  Diagnostics& diagnostics_;
  syntax::Tree tree_;
  std::vector<bool> leftOut_;  // by statement
  AtomTable atoms_;
  ProblemBuilder builder_;
  const syntax::Statement* previous_ = nullptr;
};

}  // namespace

void readTheory(std::string_view text, const ReadOptions& options, Reading& reading) {
  TheoryReader(text, options, reading).read();
}

}  // namespace circlet
