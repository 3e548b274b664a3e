// The formula of one node, as BoolNet or BooleanNet writes it. It is read without recursion, since published
// networks nest ten thousand deep.
#pragma once

#include "networks/network.h"
#include "reading/cursor.h"
#include "reading/syntax_error.h"

namespace circlet {

constexpr int kDeepestNetworkNesting = 1'000'000;

inline bool inNodeName(char32_t c) { return isLetter(c) || isDigit(c) || c == '_' || c == '.'; }

// Its methods throw SyntaxError.
class NetworkFormulaParser {
 public:
  // With `wordOperators`, "and", "or" and "not" are connectives, and not nodes.
  NetworkFormulaParser(Cursor& cursor, Network& network, bool wordOperators)
      : cursor_(cursor), network_(network), wordOperators_(wordOperators) {}

  Formula formula();

  std::string_view name(std::string_view what);
  bool take(std::string_view sign);
  bool atLineEnd();
  SyntaxError expected(std::string_view what);

 private:
  // What has been read within one pair of parentheses.
  struct Group {
    bool negated = false;
    std::string_view function = {};  // such as "maj"
    std::optional<Weight> threshold = {};
    std::vector<Formula> factors = {};
    std::vector<Formula> terms = {};
    std::vector<Formula> arguments = {};
  };

  bool takeWord(std::string_view word);
  std::optional<Group> opening(bool negated);
  bool absorb(Group& group, Formula& formula);
  bool takeThreshold(Group& group);
  Formula applied(const Group& group);
  Formula operand();

  Cursor& cursor_;
  Network& network_;
  bool wordOperators_;
};

}  // namespace circlet
