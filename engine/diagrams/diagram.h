// Decision diagrams over one table of nodes: binary ones for functions (Bryant, 1986), and zero-suppressed
// ones for families of sets (Minato, 1993). Variables are their own order, with 0 at the top.
//
// An operation keeps its own stack, so it can pause at any node, and no depth overflows a worker's stack.
#pragma once

#include <list>

#include "logic/literal.h"
#include "work/work.h"

namespace circlet {

class Diagram {
 public:
  // False, or the family without a set. True, or the family of the empty set.
  static constexpr int kZero = 0;
  static constexpr int kOne = 1;
  static constexpr Var kBottom = INT32_MAX;  // the variable of those two

  struct Node {
    Var var;
    int low;
    int high;
    int next;  // with the same hash
  };

  // Keeps a node alive, and follows it when nodes are moved. It must not outlive the diagram.
  class Ref {
   public:
    Ref(Diagram& diagram, int node)
        : diagram_(&diagram), root_(diagram.roots_.insert(diagram.roots_.end(), node)) {}
    Ref(const Ref& other) : Ref(*other.diagram_, other.node()) {}
    Ref& operator=(const Ref& other) {
      if (this != &other) *root_ = other.node();
      return *this;
    }
    ~Ref() { diagram_->roots_.erase(root_); }
    int node() const { return *root_; }

   private:
    Diagram* diagram_;
    std::list<int>::iterator root_;
  };

  enum class Op : uint8_t {
    And,
    Or,
    Xor,
    Falsifying,         // the sets of a family in which a function is false
    Without,            // the sets of a family that contain no set of another, in which none contains another
    Exists,             // of a function and a variable
    Minimal,            // the minimal models of a function, as a family (Rauzy, 1993)
    MinimalOfMonotone,  // the same, and faster, if no variable that turns true can make the function false
    AtMost,             // the sets of a family with at most so many counted variables
    Select,             // the sets of a family in which the literal of this index holds
    Spread,             // a family's sets, each with every choice of the free variables from this index on
  };

  Diagram(int mostNodes, Work& work);

  // Once the nodes have run out, every result is meaningless.
  bool isFull() const { return full_; }
  void allow(int mostNodes) { mostNodes_ = mostNodes; }
  void giveUp() { full_ = true; }

  Ref constant(bool value) { return {*this, value ? kOne : kZero}; }
  // A function's node. Both children must be below the variable.
  int branch(Var var, int low, int high) { return low == high ? low : intern(var, low, high); }
  Ref literal(Lit lit) {
    return {*this, branch(lit.var(), lit.positive() ? kZero : kOne, lit.positive() ? kOne : kZero)};
  }

  Task<Ref> apply(Op op, const Ref& first, const Ref& second) { return run(op, first, second, 0); }
  Task<Ref> apply(Op op, const Ref& first, int number = 0) { return run(op, first, constant(false), number); }

  // For AtMost, by variable; and for Spread, ascending.
  void setCounted(std::vector<bool> counted) { counted_ = std::move(counted); }
  bool isCounted(Var var) const { return counted_[var]; }
  void setFree(std::vector<Var> variables) { free_ = std::move(variables); }

  const Node& operator[](int node) const { return nodes_[node]; }
  // The inner nodes from this one down, each after its children.
  std::vector<int> nodesBelow(int root) const;
  int size() const { return sizeOf(nodes_); }
  // Drops the nodes that no Ref reaches. The others keep their order, which has children first.
  void collect();

 private:
  struct Call {
    Op op;
    int first;
    int second;
  };

  struct Frame {
    Call call;
    Call high;
    Var var;
    int low;    // the result, once there is one
    int stage;  // how many of its calls have returned
  };

  struct Known {
    Call call = {Op::And, kZero, kZero};
    int result = kZero;
  };

  static constexpr int kOpen = -1;

  Task<Ref> run(Op op, Ref first, Ref second, int number);
  // True once `result_` is the answer.
  bool advance(int steps);
  int trivialResult(Call& call) const;
  static bool takesTwo(Op op) { return op <= Op::Without; }
  int trivialResultOfWithout(Call& call) const;
  int trivialResultOnSets(Call& call) const;
  void descend(Call call);
  int family(Var var, int low, int high) { return high == kZero ? low : intern(var, low, high); }
  int intern(Var var, int low, int high);
  void rehash();
  Known& knownOf(const Call& call);

  int mostNodes_;
  Work& work_;
  std::vector<Node> nodes_;
  std::vector<int> buckets_;
  std::vector<Known> known_;  // a cache, which forgets
  std::list<int> roots_;
  std::vector<Frame> stack_;
  int result_ = kZero;
  int nextCollection_;
  bool full_ = false;
  std::vector<bool> counted_;
  std::vector<Var> free_;
};

}  // namespace circlet
