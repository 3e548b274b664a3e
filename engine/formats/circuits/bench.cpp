#include "formats/circuits/bench.h"

#include <array>

#include "formats/netlist_builder.h"
#include "reading/cursor.h"
#include "reading/syntax_error.h"

namespace circlet {
namespace {

struct BenchKind {
  std::string_view word;
  Netlist::Kind kind;
  bool negated;
  bool takesOne = false;
};

constexpr auto kBenchKinds = std::to_array<BenchKind>({{"BUF", Netlist::Kind::And, false, true},
                                                       {"BUFF", Netlist::Kind::And, false, true},
                                                       {"NOT", Netlist::Kind::And, true, true},
                                                       {"AND", Netlist::Kind::And, false},
                                                       {"NAND", Netlist::Kind::And, true},
                                                       {"OR", Netlist::Kind::Or, false},
                                                       {"NOR", Netlist::Kind::Or, true},
                                                       {"XOR", Netlist::Kind::Xor, false},
                                                       {"XNOR", Netlist::Kind::Xor, true}});

class BenchReader {
 public:
  BenchReader(std::string_view text, Diagnostics& diagnostics)
      : cursor_(text), diagnostics_(diagnostics), builder_(circuit_.netlist, diagnostics) {}

  Circuit read() {
    for (; !cursor_.atEnd() && !diagnostics_.full(); cursor_.skipToLineEnd(), cursor_.advance()) {
      try {
        readLine();
      } catch (const SyntaxError& error) {
        diagnostics_.error(error.span, error.message);
      }
    }
    builder_.finish(" is neither an INPUT nor the output of a gate",
                    "the circuit has a loop, and only combinational circuits are read: ");
    if (!diagnostics_.failed() && circuit_.gates.empty()) diagnostics_.error({}, "the circuit has no gate");
    weighGates();
    return std::move(circuit_);
  }

 private:
  struct Name {
    std::string_view text;
    Span span;
  };

  bool takes(std::string_view sign) {
    cursor_.skipBlanks();
    return cursor_.skip(sign);
  }

  [[noreturn]] void expected(std::string_view what) {
    const Cursor start = cursor_;
    const std::string_view rest = trimmed(cursor_.skipToLineEnd());
    throw SyntaxError{cursor_.spanSince(start), "expected " + std::string(what) + ", but found " +
                                                    (rest.empty() ? "the end of the line" : quote(rest))};
  }

  Name name(std::string_view what) {
    cursor_.skipBlanks();
    const Cursor start = cursor_;
    const std::string_view text = cursor_.skipWhile([](char32_t c) {
      return !isBlank(c) && std::u32string_view(U"\n(),;=#\"").find(c) == std::u32string_view::npos;
    });
    if (text.empty()) expected(what);
    return {text, cursor_.spanSince(start)};
  }

  void readLine() {
    const size_t gatesBefore = circuit_.gates.size();
    cursor_.skipBlanks();
    if (cursor_.skip("```")) return;
    if (!cursor_.atLineEnd() && cursor_.peek() != '#') readStatement();
    takes(";");
    if (!takes("#")) return cursor_.atLineEnd() ? void() : expected("the end of the line");
    const bool ofGate = circuit_.gates.size() > gatesBefore;
    if (!(ofGate || takes("default")) || !takes("p") || !takes("=")) return;
    const Name number = name("a probability");
    std::optional<Weight>& weight = ofGate ? weights_.back() : defaultWeight_;
    weight = weightOfProbability(number.text);
    if (!weight)
      throw SyntaxError{number.span, "a probability is a number above 0 and up to 1, such as 0.01"};
  }

  void readStatement() {
    const Name first = name("INPUT, OUTPUT or a gate");
    if (takes("=")) return readGate(first);
    const bool isInput = equalIgnoringCase(first.text, "input");
    if (!isInput && !equalIgnoringCase(first.text, "output")) expected("\"=\", as in \"w = AND(a, b)\"");
    if (!takes("(")) expected("\"(\"");
    const Name wire = name("a wire");
    if (!takes(")")) expected("\")\"");
    if (isInput) {
      builder_.define(wire.text, {first.span.begin, cursor_.position()});
    } else {
      circuit_.outputs.push_back(builder_.mention(wire.text, wire.span));
    }
  }

  void readGate(const Name& wire) {
    const Name word = name("a kind of gate");
    const auto* const row =
        std::find_if(kBenchKinds.data(), kBenchKinds.data() + kBenchKinds.size(),
                     [&](const BenchKind& other) { return equalIgnoringCase(other.word, word.text); });
    if (equalIgnoringCase(word.text, "dff"))
      throw SyntaxError{word.span,
                        "DFF is a flip-flop, and only combinational circuits are read; make its output an "
                        "INPUT, and its input an OUTPUT"};
    if (row == kBenchKinds.data() + kBenchKinds.size())
      throw SyntaxError{word.span, "there is no gate " + quote(word.text) +
                                       "; they are AND, NAND, OR, NOR, XOR, XNOR, NOT and BUF"};
    if (!takes("(")) expected("\"(\"");
    std::vector<int> inputs;
    do {
      const Name input = name("a wire");
      inputs.push_back(builder_.mention(input.text, input.span));
    } while (takes(","));
    if (!takes(")")) expected("\",\" or \")\"");
    const Span span{wire.span.begin, cursor_.position()};
    if (row->takesOne && inputs.size() > 1)
      throw SyntaxError{span, std::string(row->word) + " takes one input"};
    const std::optional<int> node = builder_.define(wire.text, span);
    if (!node) return;
    circuit_.netlist.nodes[*node] = {std::string(wire.text), span, row->kind,
                                     row->negated,           0,    std::move(inputs)};
    circuit_.gates.push_back(*node);
    weights_.emplace_back();
  }

  void weighGates() {
    if (!defaultWeight_ &&
        std::none_of(weights_.begin(), weights_.end(), [](const auto& own) { return own.has_value(); }))
      return;
    for (int index = 0; index < sizeOf(weights_); ++index) {
      if (!weights_[index] && !defaultWeight_)
        return diagnostics_.error(circuit_.netlist.nodes[circuit_.gates[index]].span,
                                  "other gates have a probability, so this needs one too; a line \"# default "
                                  "p=0.01\" gives it to all the rest");
      circuit_.weights.push_back(weights_[index].value_or(defaultWeight_.value_or(0)));
    }
  }

  Cursor cursor_;
  Diagnostics& diagnostics_;
  Circuit circuit_;
  NetlistBuilder builder_;
  std::vector<std::optional<Weight>> weights_;
  std::optional<Weight> defaultWeight_;
};

}  // namespace

Circuit readBench(std::string_view text, Diagnostics& diagnostics) {
  return BenchReader(text, diagnostics).read();
}

std::string_view benchKindOf(const Netlist::Node& gate) {
  for (const BenchKind& row : kBenchKinds) {
    if (row.kind == gate.kind && row.negated == gate.negated && (!row.takesOne || gate.inputs.size() == 1))
      return row.word;
  }
  return "INPUT";
}

std::string benchLineOf(const Netlist& netlist, int gate) {
  const Netlist::Node& node = netlist.nodes[gate];
  std::string line = node.name + " = " + std::string(benchKindOf(node));
  for (int index = 0; index < sizeOf(node.inputs); ++index)
    line.append(index == 0 ? "(" : ", ").append(netlist.nodes[node.inputs[index]].name);
  return line + ')';
}

}  // namespace circlet
