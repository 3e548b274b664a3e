// What every reader produces and every search consumes.
#pragma once

#include <string>
#include <unordered_map>

#include "logic/constraints.h"
#include "logic/loops.h"
#include "logic/preferences.h"
#include "logic/probabilities.h"

namespace circlet {

// Lines and columns start at 1. Columns count UTF-16 code units, as editors in a browser do.
struct Position {
  int line = 1;
  int column = 1;
};

struct Span {
  Position begin;
  Position end;  // just past the last character
};

enum class Role : uint8_t {
  Minimize,  // P
  Maximize,  // P holds its negation
  Vary,      // Z
  Fix,       // R
  Hidden,    // varies, but never shows in a result and never multiplies results
};

constexpr bool isMember(Role role) { return role == Role::Minimize || role == Role::Maximize; }

// A name that a result shows when `lit` is true.
struct Atom {
  std::string name;
  Lit lit;
};

struct Statement {
  enum class Kind : uint8_t { Hard, Soft, Query, Observation };

  Kind kind = Kind::Hard;
  // A soft statement's number in results. The statements of one GCNF group share it.
  int number = 0;
  Span span;
};

struct Query {
  int statement;
  Lit holds;  // of a query, defined by Problem::queryDefinitions
  std::vector<Var> mentioned = {};
};

enum class ResultKind : uint8_t { Model, Correction, Strategy, Explanation, Diagnosis, CutSet };

struct Problem {
  ResultKind resultKind = ResultKind::Model;
  int defaultWitnessLimit = 1;

  std::vector<Role> roles;          // by variable
  std::vector<Var> fixedByDefault;  // those that no role line names
  std::vector<Atom> atoms;          // in the order that results list them
  std::vector<Statement> statements;
  std::unordered_map<int, std::string> labels;  // by soft number
  ConstraintList constraints;
  Loops loops;
  // Members that no atom names. A result's set has those that are true, numbered from 1, and `labels` names
  // them.
  std::vector<Var> unnamedMembers;

  Preferences ofAtoms;            // by variable
  Preferences ofSoft;             // by soft number
  int levelCount = 0;             // 0 without priorities
  int decimalPlaces = 0;          // of every weight
  bool hasProbabilities = false;  // then each weight stands for one: see probabilities.h

  std::vector<Query> queries;
  ConstraintList queryDefinitions;

  // What an explanation must entail; the minimised atoms are then the abducibles. `constraints` defines them.
  std::vector<Query> observations;

  int variableCount() const { return sizeOf(roles); }

  Var addVariable(Role role) {
    roles.push_back(role);
    return variableCount() - 1;
  }

  void weighByProbabilities() {
    hasProbabilities = true;
    decimalPlaces = kPlacesOfImprobability;
  }

  int addStatement(const Statement& statement) {
    statements.push_back(statement);
    return sizeOf(statements) - 1;
  }
};

}  // namespace circlet
