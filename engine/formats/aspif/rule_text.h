// A program's statements in clingo's syntax, since nobody reads aspif.
#pragma once

#include "programs/completion.h"

namespace circlet {

class RuleWriter {
 public:
  explicit RuleWriter(const Program& program);

  // The term that shows just this atom, or else its number in the file: "#7".
  std::string nameOf(Var atom) const;
  // A line for each statement. Long lists are cut short.
  std::string statements(const Completion& completion) const;

 private:
  std::string atoms(std::span<const Var> list, const char* separator) const;
  std::string body(const Program::Body& given) const;
  std::string rule(const Program::Rule& given) const;
  std::string need(Var atom, const std::vector<const Program::Rule*>& rules) const;

  const Program& program_;
  std::vector<const std::string*> terms_;  // by atom
};

}  // namespace circlet
