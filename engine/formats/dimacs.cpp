#include "formats/dimacs.h"

#include "formats/comment_names.h"
#include "formats/numbered_variables.h"

namespace circlet {
namespace {

constexpr uint64_t kLargestWeight = INT64_MAX;

struct Header {
  Span span;
  std::optional<uint64_t> variables;
  std::optional<uint64_t> clauses;
  std::optional<uint64_t> third;  // WCNF's top, or GCNF's number of groups
};

class DimacsReader {
 public:
  DimacsReader(std::string_view text, Reading& reading)
      : reading_(reading),
        problem_(reading.problem),
        diagnostics_(reading.diagnostics),
        variables_(problem_, text.size() / 2, diagnostics_),
        words_(text,
               {.onNumberedComment = [this](const NumberedComment& comment) { comments_.add(comment); }}) {}

  void read() {
    problem_.resultKind = ResultKind::Correction;
    if (words_.peek().is("p")) readHeader();
    while (!words_.peek().isEnd() && !diagnostics_.full()) {
      if (!readStatement()) words_.skipRestOfLine();
    }
    if (const std::optional<Span> tail = words_.ignoredTail()) {
      diagnostics_.warning(*tail, "\"%\" ends the file, so what follows it was not read");
    }
    if (!diagnostics_.failed()) checkCounts();
    nameAtoms();
  }

 private:
  bool is(Format format) const { return reading_.format == format; }

  void readHeader() {
    header_.span.begin = words_.take().span.begin;
    words_.take();
    const bool hasThird = is(Format::Wcnf) || is(Format::Gcnf);
    for (std::optional<uint64_t>* const field : {&header_.variables, &header_.clauses, &header_.third}) {
      if (!words_.onSameLine() || !words_.peek().isNatural() || (field == &header_.third && !hasThird)) break;
      const Word word = words_.take();
      if (field == &header_.third && is(Format::Wcnf)) checkWeight(word);
      *field = word.magnitude;
    }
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
    Statement statement{.kind = Statement::Kind::Soft, .number = softCount_ + 1, .span = words_.peek().span};
    int bound = 1;
    if (is(Format::Gcnf) && !readGroup(statement)) return false;
    if (is(Format::Wcnf) && !readWeight(statement)) return false;
    if (is(Format::Knf) && words_.peek().is("k")) {
      words_.take();
      const std::optional<int> given = boundOf(words_.take(), diagnostics_);
      if (!given) return false;
      bound = *given;
    }
    if (!readLiterals(bound)) return false;
    statement.span.end = words_.lastEnd();
    if (statement.kind == Statement::Kind::Soft) ++softCount_;
    problem_.constraints.add({.lits = lits_, .bound = bound, .statement = problem_.addStatement(statement)});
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
    const Word weight = words_.take();
    if (!weight.is("h") && !checkWeight(weight)) return false;
    if (weight.is("h") || (header_.third && weight.magnitude >= *header_.third)) {
      statement = {.kind = Statement::Kind::Hard, .span = statement.span};
    } else if (softCount_ == 0) {
      diagnostics_.note(weight.span, "weights do not affect the results: each soft clause counts as one");
    }
    return true;
  }

  bool checkWeight(const Word& weight) {
    if (!weight.isNatural())
      return fail(weight, "expected a weight or \"h\", but found " + weight.described());
    return weight.magnitude <= kLargestWeight ||
           fail(weight, "the weight is above 2^63-1, the largest allowed");
  }

  bool readLiterals(int& bound) {
    lits_.clear();
    for (;;) {
      const Word word = words_.take();
      if (word.isZero()) return true;
      if (word.isEnd()) return acceptMissingZero(word);
      if (!word.isInteger()) {
        const bool atMost = word.is("<=") || word.is("≤");
        if (atMost || word.is(">=") || word.is("≥")) {
          return is(Format::CnfPlus) ? readComparison(atMost, bound)
                                     : fail(word, quote(word.text) + " needs the header \"p cnf+\"");
        }
      }
      lits_.push_back(variables_.literal(word));
      if (!lits_.back().exists()) return false;
    }
  }

  bool readComparison(bool atMost, int& bound) {
    const std::optional<int> given = boundOf(words_.take(), diagnostics_);
    if (!given) return false;
    if (atMost) lits_ = negated(lits_);
    bound = atMost ? sizeOf(lits_) - *given : *given;
    if (words_.onSameLine() && words_.peek().isZero()) {
      diagnostics_.warning(words_.take().span,
                           "a cardinality constraint needs no closing 0; this one was passed over");
    }
    return true;
  }

  bool acceptMissingZero(const Word& end) {
    const uint64_t clauses = problem_.statements.size() + 1;
    if (lits_.empty()) return fail(end, "the file is cut short: it ends before the literals of this clause");
    if (header_.clauses && clauses < *header_.clauses) {
      return fail(end, "the file is cut short: it ends inside clause " + std::to_string(clauses) + " of " +
                           std::to_string(*header_.clauses));
    }
    diagnostics_.warning(end.span, "the last clause has no closing 0; it was taken to end here");
    return true;
  }

  void checkCounts() {
    const auto mismatch = [&](uint64_t promised, std::string_view noun, const std::string& found) {
      diagnostics_.warning(header_.span,
                           "the header promises " + counted(promised, noun) + ", but the file " + found);
    };
    if (header_.clauses && *header_.clauses != problem_.statements.size()) {
      mismatch(*header_.clauses, "clause", "has " + std::to_string(problem_.statements.size()));
    }
    if (header_.variables && *header_.variables < variables_.largest()) {
      mismatch(*header_.variables, "variable", "uses variable " + std::to_string(variables_.largest()));
    }
    if (is(Format::Gcnf) && header_.third && *header_.third < largestGroup_) {
      mismatch(*header_.third, "group", "uses group " + std::to_string(largestGroup_));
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
  Problem& problem_;
  Diagnostics& diagnostics_;
  NumberedVariables variables_;
  CommentNames comments_;
  WordScanner words_;
  Header header_;
  Lits lits_;
  int softCount_ = 0;
  uint64_t largestGroup_ = 0;
};

}  // namespace

void readDimacs(std::string_view text, Reading& reading) { DimacsReader(text, reading).read(); }

}  // namespace circlet
