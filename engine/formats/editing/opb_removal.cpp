#include "formats/editing/opb_removal.h"

#include <algorithm>
#include <set>
#include <utility>

#include "formats/opb/header.h"
#include "formats/opb/looks.h"
#include "formats/opb/parser.h"

namespace circlet {
namespace {

using Kind = OpbStatement::Kind;

size_t opbComment(std::string_view line) {
  return trimmed(line).starts_with('*') ? line.find('*') : std::string_view::npos;
}

// What a header counts.
struct Tally {
  int constraints = 0;
  int equalities = 0;
  int soft = 0;
  WeightSum leastCost = 0;
  WeightSum mostCost = 0;
  WeightSum totalCost = 0;
  std::set<Lits> products;
  int64_t productSize = 0;

  void add(const OpbStatement& statement) {
    for (const OpbStatement::Term& term : statement.terms) {
      const LitSpan lits = statement.litsOf(term);
      if (lits.size() > 1 && products.emplace(lits.begin(), lits.end()).second) productSize += sizeOf(lits);
    }
    if (statement.kind != Kind::Constraint) return;
    ++constraints;
    equalities += statement.atLeast && statement.atMost ? 1 : 0;
    if (!statement.cost) return;
    leastCost = ++soft == 1 ? *statement.cost : std::min(leastCost, *statement.cost);
    mostCost = std::max(mostCost, *statement.cost);
    totalCost += *statement.cost;
  }
};

class OpbRemoval {
 public:
  OpbRemoval(const Reading& reading, const std::vector<bool>& removed)
      : text_(reading.texts[0]), edits_(text_, opbComment) {
    Diagnostics ignored;
    OpbParser parser(text_, ignored);
    const std::vector<Statement>& statements = reading.problem.statements;
    int index = 0;
    while (const OpbStatement* const written = parser.next()) {
      // An objective is no statement of the problem, and neither is a top that limits nothing.
      const Position begin = written->span.begin;
      const bool isStatement = index < sizeOf(statements) &&
                               statements[index].span.begin.line == begin.line &&
                               statements[index].span.begin.column == begin.column;
      take(*written, isStatement, isStatement && removed[index]);
      index += isStatement ? 1 : 0;
    }
    variables_ = parser.names().size();
    for (int name = 0; name < parser.names().size(); ++name)
      variables_ = std::max(variables_, numberOfOpbName(parser.names()[name]).value_or(0));
    if (limit_ && paid_ > 0)
      edits_.replace(limit_->span, Decimal{std::max<WeightSum>(limit_->value - paid_, 0)}.text());
    correctHeader();
  }

  // The format must be told without the file's name, which standard output does not have.
  EditedText asOpb() {
    if (!looksLikeOpb(edits_.made().text)) {
      edits_.insert({}, "* #variable= " + std::to_string(variables_) +
                            " #constraint= " + std::to_string(kept_.constraints) + '\n');
    }
    return edits_.made();
  }

  EditedText asWbo() {
    if (!hasTop_ && !looksLikeWbo(edits_.made().text)) edits_.insert(firstStatement_, "soft: ;\n");
    return edits_.made();
  }

 private:
  void take(const OpbStatement& written, bool isStatement, bool isRemoved) {
    if (std::exchange(isFirst_, false)) firstStatement_ = {written.span.begin.line, 1};
    if (written.kind == Kind::Top) {
      hasTop_ = true;
      if (isRemoved) return edits_.replace(written.span, "soft: ;");
      if (isStatement) limit_ = OpbCount{written.cost.value_or(0), written.costSpan};
    } else if (isRemoved) {
      paid_ += written.cost.value_or(0);
      return edits_.removeStatement(written.span);
    }
    kept_.add(written);
    if (!written.hasSemicolon) edits_.insert(written.span.end, " ;");
  }

  void correctHeader() {
    const auto correct = [&](std::string_view key, WeightSum value, bool mayBeMore = false) {
      const std::optional<OpbCount> count = opbCountIn(text_, key);
      if (count && (!mayBeMore || count->value < value)) edits_.replace(count->span, Decimal{value}.text());
    };
    correct("#variable", variables_, true);
    correct("#constraint", kept_.constraints);
    correct("#equal", kept_.equalities);
    correct("#product", kept_.products.size());
    correct("sizeproduct", kept_.productSize);
    correct("#soft", kept_.soft);
    correct("mincost", kept_.leastCost);
    correct("maxcost", kept_.mostCost);
    correct("sumcost", kept_.totalCost);
  }

  std::string_view text_;
  TextEdits edits_;
  Tally kept_;
  uint64_t variables_ = 0;
  Position firstStatement_;
  bool isFirst_ = true;
  bool hasTop_ = false;
  std::optional<OpbCount> limit_;
  WeightSum paid_ = 0;
};

}  // namespace

EditedText opbWithout(const Reading& reading, const std::vector<bool>& removed, std::string_view /*fileName*/,
                      const ReadOptions& /*options*/) {
  return OpbRemoval(reading, removed).asOpb();
}

EditedText wboWithout(const Reading& reading, const std::vector<bool>& removed, std::string_view /*fileName*/,
                      const ReadOptions& /*options*/) {
  return OpbRemoval(reading, removed).asWbo();
}

}  // namespace circlet
