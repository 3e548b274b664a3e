#include "formats/opb/opb.h"

#include <algorithm>

#include "formats/opb/header.h"
#include "formats/opb/sums.h"

namespace circlet {
namespace {

using Kind = OpbStatement::Kind;

WeightSum totalCostIn(std::string_view text) {
  Diagnostics ignored;
  OpbParser parser(text, ignored);
  WeightSum total = 0;
  while (const OpbStatement* const statement = parser.next())
    total += statement->kind == Kind::Constraint ? statement->cost.value_or(0) : 0;
  return total;
}

// WBO admits only assignments whose violated constraints cost less than the top. Where some could cost more,
// that is a hard statement, over a hidden variable for each soft constraint that is true if it is violated.
struct Top {
  WeightSum cost;
  int statement;
  LinearSum violations = {};
};

class OpbReader {
 public:
  OpbReader(std::string_view text, bool hasCosts, Reading& reading)
      : text_(text),
        hasCosts_(hasCosts),
        problem_(reading.problem),
        formulaStarts_(reading.outline.formulaStarts),
        diagnostics_(reading.diagnostics),
        parser_(text, diagnostics_),
        sums_(parser_.names(), problem_) {}

  void read() {
    problem_.resultKind = ResultKind::Correction;
    while (const OpbStatement* const statement = parser_.next()) {
      if (statement->kind == Kind::Broken) continue;
      add(*statement);
      ++statementCount_;
      endsOpen_ = !statement->hasSemicolon;
      if (endsOpen_) semicolons_.push_back({{statement->span.end, statement->span.end}, " ;"});
    }
    if (top_) limitCosts(*top_);
    sums_.nameAtoms();
    parser_.warnOfDashes();
    if (!diagnostics_.failed()) checkCounts();
    warnOfSemicolons();
  }

 private:
  void add(const OpbStatement& written) {
    if (written.kind == Kind::Constraint) return addConstraint(written);
    const bool isTop = written.kind == Kind::Top;
    if (!isTop && hasCosts_) {
      diagnostics_.error(written.span,
                         "a WBO file has no objective; write each of its terms as a soft constraint, such as "
                         "\"[3] +1 ~x1 >= 1 ;\" for \"+3 x1\"");
    } else if (statementCount_ > 0 || (isTop && !hasCosts_)) {
      diagnostics_.error(written.span, std::string(isTop ? "\"soft:\"" : "an objective") +
                                           " may come only once, before the constraints");
    } else {
      isTop ? setTop(written) : setObjective(written);
    }
  }

  int addStatement(const OpbStatement& written, bool soft) {
    formulaStarts_.push_back(written.formulaStart);
    return problem_.addStatement(
        {soft ? Statement::Kind::Soft : Statement::Kind::Hard, soft ? ++softCount_ : 0, written.span});
  }

  void addConstraint(const OpbStatement& written) {
    if (written.cost && !hasCosts_)
      return diagnostics_.error(written.costSpan,
                                "a weight needs the line \"soft: ;\" before all constraints");
    const LinearSum sum = sums_.linearised(written);
    if (sum.magnitude() > INT64_MAX)
      return diagnostics_.error(written.span, "the factors add up to more than 2^63-1");
    const auto require = [&](int statement, Lit escape) {
      if (written.atLeast) sums_.addAtLeast(sum, 1, *written.atLeast, statement, escape);
      if (written.atMost) sums_.addAtLeast(sum, -1, -*written.atMost, statement, escape);
    };
    const bool soft = hasCosts_ ? written.cost.has_value() : problem_.resultKind == ResultKind::Correction;
    ++constraintCount_;
    require(addStatement(written, soft), {});
    if (soft && !written.label.empty()) problem_.labels[softCount_] = written.label;
    if (!written.cost) return;
    problem_.ofSoft.setWeight(softCount_, *written.cost);
    if (!top_) return;
    if (*written.cost >= top_->cost) return require(top_->statement, {});
    const Lit violated = Lit::of(problem_.addVariable(Role::Hidden));
    require(kNoStatement, violated);
    top_->violations.terms.push_back({*written.cost, violated});
  }

  void setObjective(const OpbStatement& written) {
    problem_.resultKind = ResultKind::Model;
    const bool maximizes = written.kind == Kind::Maximize;
    const WeightSum offset = sums_.minimize(sums_.linearised(written), maximizes ? -1 : 1);
    if (maximizes) {
      diagnostics_.note(written.span,
                        "the objective's value is " + Decimal{-offset}.text() + " less a result's weight");
    } else if (offset != 0) {
      diagnostics_.note(written.span, "the objective's value is a result's weight " +
                                          (offset < 0 ? "less " + Decimal{-offset}.text()
                                                      : "plus " + Decimal{offset}.text()));
    }
  }

  void setTop(const OpbStatement& written) {
    if (!written.cost || totalCostIn(text_) < *written.cost) return;
    top_ = Top{*written.cost, addStatement(written, false)};
    diagnostics_.note(written.span,
                      "this top cost is a hard constraint: only results that weigh less than " +
                          Decimal{*written.cost}.text() + " count; for all of them, write \"soft: ;\"",
                      {{"Remove the top cost", {{written.costSpan, ""}}}});
  }

  void limitCosts(const Top& top) {
    const WeightSum total = top.violations.magnitude();
    if (total < top.cost) return;
    if (total > INT64_MAX) {
      return diagnostics_.error(problem_.statements[top.statement].span,
                                "the weights that this top cost limits add up to more than 2^63-1");
    }
    sums_.addAtLeast(top.violations, -1, 1 - top.cost, top.statement);
  }

  void checkCounts() {
    const auto mismatch = [&](const OpbCount& count, std::string_view noun, int found,
                              std::string_view doubt) {
      const auto promised = static_cast<uint64_t>(std::min<WeightSum>(count.value, UINT64_MAX));
      diagnostics_.warning(count.span,
                           "the header promises " + counted(promised, noun) + ", but the file has " +
                               std::to_string(found) + std::string(doubt),
                           {{"Correct the header", {{count.span, std::to_string(found)}}}});
    };
    const std::optional<OpbCount> constraints = opbCountIn(text_, "#constraint");
    if (constraints && constraints->value != constraintCount_) {
      const bool isShort = constraints->value > constraintCount_;
      // Its last number may have lost digits.
      if (isShort && endsOpen_ && semicolons_.size() == 1 && statementCount_ > 1) {
        diagnostics_.error(semicolons_[0].span, "the file is cut short: it ends with no \";\" after " +
                                                    counted(constraintCount_, "constraint") + " of " +
                                                    Decimal{constraints->value}.text());
        semicolons_.clear();
        return;
      }
      mismatch(*constraints, "constraint", constraintCount_, isShort ? "; is it cut short?" : "");
    }
    const std::optional<OpbCount> variables = opbCountIn(text_, "#variable");
    if (variables && variables->value < sizeOf(problem_.atoms))
      mismatch(*variables, "variable", sizeOf(problem_.atoms), "");
  }

  void warnOfSemicolons() {
    if (semicolons_.empty()) return;
    const size_t others = semicolons_.size() - 1;
    const Span first = semicolons_[0].span;
    diagnostics_.warning(first,
                         others == 0 ? "this line lacks its closing \";\"; it was taken to end here"
                                     : "this line and " + counted(others, "other") +
                                           " lack their closing \";\"; each was taken to end with its line",
                         {{"Add ;", std::move(semicolons_)}});
  }

  std::string_view text_;
  bool hasCosts_;
  Problem& problem_;
  std::vector<Position>& formulaStarts_;
  Diagnostics& diagnostics_;
  OpbParser parser_;
  OpbSums sums_;
  std::optional<Top> top_;
  std::vector<Edit> semicolons_;  // that are missing
  bool endsOpen_ = false;
  int statementCount_ = 0;
  int constraintCount_ = 0;
  int softCount_ = 0;
};

}  // namespace

void readOpb(std::string_view text, Reading& reading) { OpbReader(text, false, reading).read(); }

void readWbo(std::string_view text, Reading& reading) { OpbReader(text, true, reading).read(); }

}  // namespace circlet
