#include "formats/dimacs.h"

#include <utility>

#include "formats/clause_weights.h"
#include "formats/comment_names.h"
#include "formats/dimacs_constraint.h"

namespace circlet {
namespace {

struct Header {
  Span span;
  std::optional<uint64_t> variables;
  std::optional<uint64_t> clauses;
  std::optional<uint64_t> groups;
};

class DimacsReader {
 public:
  DimacsReader(std::string_view text, Reading& reading)
      : reading_(reading),
        row_(rowOf(reading.format)),
        problem_(reading.problem),
        diagnostics_(reading.diagnostics),
        variables_(problem_, text.size() / 2, diagnostics_),
        words_(text,
               {.onNumberedComment = [this](const NumberedComment& comment) { comments_.add(comment); }}),
        constraints_(words_, variables_, reading),
        weights_(diagnostics_) {}

  void read() {
    problem_.resultKind = ResultKind::Correction;
    if (words_.peek().is("p")) readHeader();
    constraints_.expect(header_.clauses);
    while (!words_.peek().isEnd() && !diagnostics_.full()) {
      if (!readStatement()) words_.skipRestOfLine();
    }
    if (const std::optional<Span> tail = words_.ignoredTail()) {
      diagnostics_.warning(*tail, "\"%\" ends the file, so what follows it was not read");
    }
    if (!diagnostics_.failed()) checkCounts();
    if (!diagnostics_.failed()) weights_.finish(problem_);
    nameAtoms();
    reading_.largestVariable = variables_.largest();
  }

 private:
  bool is(Format format) const { return reading_.format == format; }

  void readHeader() {
    header_.span.begin = words_.take().span.begin;
    words_.take();
    for (std::optional<uint64_t>* const field : {&header_.variables, &header_.clauses, &header_.groups}) {
      if (!words_.onSameLine() || !words_.peek().isNatural() || (field == &header_.groups && !row_.hasGroups))
        break;
      *field = words_.take().magnitude;
    }
    if (row_.hasWeights && header_.clauses && words_.onSameLine() &&
        ClauseWeights::looksLikeWeight(words_.peek()))
      weights_.setTop(words_.take());
    header_.span.end = words_.lastEnd();
    if (words_.onSameLine()) {
      diagnostics_.error(words_.peek().span,
                         "the header does not take " + words_.peek().described() + " here");
      words_.skipRestOfLine();
    } else if (!header_.clauses) {
      diagnostics_.warning(header_.span, "the header lacks its counts");
    }
  }

  bool readStatement() {
    if (words_.peek().is("p")) {
      return fail(words_.take(),
                  "a header may come only once, before the clauses; is this two files in one?");
    }
    if (is(Format::Cnf) && words_.peek().is("w")) return skipLiteralWeight();
    Statement statement{.kind = Statement::Kind::Soft, .number = softCount_ + 1, .span = words_.peek().span};
    if (row_.hasGroups && !readGroup(statement)) return false;
    if (row_.hasWeights && !readWeight(statement)) return false;
    const Position afterWeight = words_.peek().span.begin;
    if (!constraints_.read()) return false;
    if (row_.hasWeights) reading_.outline.formulaStarts.push_back(afterWeight);
    statement.span.end = words_.lastEnd();
    if (statement.kind == Statement::Kind::Soft) ++softCount_;
    constraints_.addAs(problem_.addStatement(statement));
    return true;
  }

  // A model counter's "w 3 0.25".
  bool skipLiteralWeight() {
    const Word tag = words_.take();
    if (!words_.onSameLine() || !words_.peek().isInteger())
      return fail(tag,
                  "a \"w\" line gives a literal its weight; for a weighted sum, write the header \"p cnf+\"");
    if (!std::exchange(notedLiteralWeights_, true))
      diagnostics_.note(tag.span, "\"w\" lines weigh literals for counting models, and were passed over");
    words_.skipRestOfLine();
    return true;
  }

  bool readGroup(Statement& statement) {
    const Word open = words_.take();
    if (!open.is("{")) return fail(open, "expected a group, such as {1}, but found " + open.described());
    const Word group = words_.take();
    if (!group.isNatural() || group.magnitude > INT32_MAX) {
      return fail(group, "expected a group number from 0 to 2147483647, but found " + group.described());
    }
    const Word close = words_.take();
    if (!close.is("}")) return fail(close, "expected \"}\", but found " + close.described());
    statement.number = static_cast<int>(group.magnitude);
    if (statement.number == 0) statement.kind = Statement::Kind::Hard;
    largestGroup_ = std::max(largestGroup_, group.magnitude);
    return true;
  }

  bool readWeight(Statement& statement) {
    const Word word = words_.take();
    if (!weights_.meansHard(word)) return weights_.add(word);
    statement = {.kind = Statement::Kind::Hard, .span = statement.span};
    return true;
  }

  void checkCounts() {
    const auto mismatch = [&](uint64_t promised, std::string_view noun, const std::string& found) {
      diagnostics_.warning(header_.span,
                           "the header promises " + counted(promised, noun) + ", but the file " + found);
    };
    // Some writers leave their XOR lines out of the count.
    const uint64_t clauses = problem_.statements.size();
    if (header_.clauses && *header_.clauses != clauses &&
        *header_.clauses != clauses - constraints_.parityCount()) {
      mismatch(*header_.clauses, "clause", "has " + std::to_string(clauses));
    }
    if (header_.variables && *header_.variables < variables_.largest()) {
      mismatch(*header_.variables, "variable", "uses variable " + std::to_string(variables_.largest()));
    }
    if (header_.groups && *header_.groups < largestGroup_) {
      mismatch(*header_.groups, "group", "uses group " + std::to_string(largestGroup_));
    }
  }

  void nameAtoms() {
    const auto names = comments_.choose(variables_.largest(), diagnostics_);
    problem_.atoms.reserve(problem_.variableCount());
    for (const Var var : variables_.inOrder()) {
      const auto name = names.find(variables_.numberOf(var));
      reading_.namedByComments |= name != names.end();
      problem_.atoms.push_back(
          {name != names.end() ? std::string(name->second) : std::to_string(variables_.numberOf(var)),
           Lit::of(var)});
    }
  }

  bool fail(const Word& word, std::string message) {
    diagnostics_.error(word.span, std::move(message));
    return false;
  }

  Reading& reading_;
  const FormatRow& row_;
  Problem& problem_;
  Diagnostics& diagnostics_;
  NumberedVariables variables_;
  CommentNames comments_;
  WordScanner words_;
  Header header_;
  DimacsConstraintReader constraints_;
  ClauseWeights weights_;
  bool notedLiteralWeights_ = false;
  int softCount_ = 0;
  uint64_t largestGroup_ = 0;
};

}  // namespace

void readDimacs(std::string_view text, Reading& reading) { DimacsReader(text, reading).read(); }

}  // namespace circlet
