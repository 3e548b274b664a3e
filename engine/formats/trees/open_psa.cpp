#include "formats/trees/open_psa.h"

#define PUGIXML_HEADER_ONLY
#define PUGIXML_NO_XPATH
#define PUGIXML_NO_STL
#include <map>
#include <pugixml.hpp>

#include "reading/cursor.h"
#include "reading/syntax_error.h"

namespace circlet {
namespace {

using Element = pugi::xml_node;

constexpr int kDeepestElement = 100;

bool isCalled(Element element, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), element.name()) != names.end();
}

// Without labels, attributes and text.
std::vector<Element> partsOf(Element element) {
  std::vector<Element> parts;
  for (const Element child : element.children()) {
    if (child.type() == pugi::node_element && !isCalled(child, {"label", "attributes"}))
      parts.push_back(child);
  }
  return parts;
}

class OpenPsaReader {
 public:
  OpenPsaReader(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics)
      : text_(text), diagnostics_(diagnostics), draft_(text, options, diagnostics) {
    // A file may be one long line, so places are found from landmarks and not from the starts of lines.
    constexpr size_t kBytesBetweenLandmarks = 128;
    for (Cursor cursor(text); landmarks_.empty() || !cursor.atEnd(); cursor.advance()) {
      if (landmarks_.empty() || offsetOf(cursor) >= offsetOf(landmarks_.back()) + kBytesBetweenLandmarks)
        landmarks_.push_back(cursor);
    }
  }

  FaultTree read() {
    const pugi::xml_parse_result parsed =
        document_.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!parsed) {
      const Position at = positionAt(static_cast<size_t>(parsed.offset));
      diagnostics_.error({at, at}, std::string("this is not well-formed XML: ") + parsed.description());
      return {};
    }
    std::vector<Element> definitions;
    for (std::vector<Element> pending = partsOf(document_); !pending.empty();) {
      const Element element = pending.back();
      pending.pop_back();
      if (isCalled(element, {"opsa-mef", "define-fault-tree", "define-component", "model-data"})) {
        const std::vector<Element> parts = partsOf(element);
        pending.insert(pending.end(), parts.rbegin(), parts.rend());
      } else if (!isCalled(element, {"define-parameter"})) {
        definitions.push_back(element);
      } else if (!parameters_.emplace(element.attribute("name").value(), element).second) {
        diagnostics_.error(spanOf(element), "this parameter is defined already");
      }
    }
    for (size_t index = 0; index < definitions.size() && !diagnostics_.full(); ++index) {
      try {
        define(definitions[index]);
      } catch (const SyntaxError& error) {
        diagnostics_.error(error.span, error.message);
      }
    }
    return draft_.finish(std::nullopt, "<!-- % -->", R"(<float value="%"/>)");
  }

 private:
  size_t offsetOf(const Cursor& cursor) const { return text_.size() - cursor.rest().size(); }

  Position positionAt(size_t offset) const {
    Cursor cursor = *(std::partition_point(landmarks_.begin(), landmarks_.end(),
                                           [&](const Cursor& one) { return offsetOf(one) <= offset; }) -
                      1);
    while (!cursor.atEnd() && offsetOf(cursor) < offset) cursor.advance();
    return cursor.position();
  }

  static size_t startOf(Element element) {
    return static_cast<size_t>(std::max<ptrdiff_t>(1, element.offset_debug()) - 1);
  }

  // Its opening tag.
  Span spanOf(Element element) const {
    return {positionAt(startOf(element)),
            positionAt(std::min(text_.find('>', startOf(element)), text_.size()) + 1)};
  }

  [[noreturn]] void refuse(Element element, const std::string& what) const {
    throw SyntaxError{spanOf(element), quote(element.name()) + " is not read: " + what};
  }

  // "tree.part.pump" is "pump".
  std::string nameOf(Element element) const {
    const std::string name = element.attribute("name").value();
    if (name.empty() || name.back() == '.')
      throw SyntaxError{spanOf(element), quote(element.name()) + " needs a name"};
    const bool isClean =
        std::none_of(name.begin(), name.end(), [](char c) { return c >= 0 && c < ' '; }) && isUtf8(name);
    if (!isClean) throw SyntaxError{spanOf(element), "this name has a character that cannot be shown"};
    return name.substr(name.rfind('.') + 1);
  }

  static bool isUtf8(std::string_view text) {
    while (!text.empty() && firstCodePoint(text).valid) text.remove_prefix(firstCodePoint(text).length);
    return text.empty();
  }

  Element onlyPartOf(Element element) const {
    const std::vector<Element> parts = partsOf(element);
    if (parts.size() != 1)
      throw SyntaxError{spanOf(element), quote(element.name()) + " needs just one element inside"};
    return parts[0];
  }

  void define(Element element) {
    if (isCalled(element, {"define-event-tree", "define-initiating-event", "define-sequence", "define-rule"}))
      refuse(element, "Circlet reads fault trees, and no event trees");
    if (isCalled(element, {"define-CCF-group"}))
      refuse(element, "write a common-cause group out as basic events and gates");
    if (isCalled(element, {"define-substitution"}))
      refuse(element, "substitutions would change the cut sets");
    if (!isCalled(element, {"define-gate", "define-basic-event", "define-house-event"}))
      refuse(element, "a file may define gates, basic events, house events and parameters");
    const std::optional<int> node = draft_.names().define(nameOf(element), spanOf(element));
    if (!node) return;
    const std::string_view label = trimmed(element.child_value("label"));
    if (isUtf8(label)) draft_.details(*node).label = label;
    const bool isEmpty = partsOf(element).empty();
    if (isCalled(element, {"define-basic-event"})) {
      if (!isEmpty) readProbability(*node, onlyPartOf(element));
    } else if (isEmpty && isCalled(element, {"define-house-event"})) {
      draft_.node(*node).kind = Netlist::Kind::Or;
    } else {
      readFormula(*node, onlyPartOf(element), 0);
    }
  }

  void readProbability(int event, Element expression) {
    const size_t closing = std::min(text_.find("</define-basic-event", startOf(expression)), text_.size());
    const Span span{positionAt(startOf(expression)), positionAt(text_.rfind('>', closing) + 1)};
    draft_.setProbability(event, valueOf(expression, 0), span);
  }

  double valueOf(Element expression, int depth) {
    if (depth > kDeepestElement)
      throw SyntaxError{spanOf(expression), "this parameter depends on itself, or on too many others"};
    if (isCalled(expression, {"system-mission-time", "mission-time"})) return draft_.missionTime();
    if (isCalled(expression, {"float", "int"})) {
      const std::optional<double> value = realNumber(expression.attribute("value").value());
      if (!value) throw SyntaxError{spanOf(expression), "its value must be a number, such as 0.01 or 1e-4"};
      return *value;
    }
    if (isCalled(expression, {"parameter"})) {
      const std::string name = nameOf(expression);
      if (!parameters_.contains(name))
        throw SyntaxError{spanOf(expression), "there is no parameter " + quote(name)};
      if (!values_.contains(name)) values_.emplace(name, valueOf(onlyPartOf(parameters_[name]), depth + 1));
      return values_[name];
    }
    if (!isCalled(expression, {"exponential"}))
      refuse(expression, "a probability is a float, a parameter, or an exponential of those");
    const std::vector<Element> parts = partsOf(expression);
    if (parts.size() != 2) throw SyntaxError{spanOf(expression), "an exponential takes a rate and a time"};
    return failureBy(valueOf(parts[0], depth + 1), valueOf(parts[1], depth + 1));
  }

  static bool isReference(Element element) {
    return isCalled(element, {"event", "gate", "basic-event", "house-event"});
  }

  int inputOf(Element element, int depth) {
    if (isReference(element)) return draft_.names().mention(nameOf(element), spanOf(element));
    if (depth > kDeepestElement) throw SyntaxError{spanOf(element), "formulas nest too deeply here"};
    const int gate = draft_.names().addUnnamed({"", spanOf(element)});
    readFormula(gate, element, depth);
    return gate;
  }

  void readFormula(int gate, Element formula, int depth) {
    using Kind = Netlist::Kind;
    if (isCalled(formula, {"constant"})) {
      const std::string_view value = formula.attribute("value").value();
      if (value != "true" && value != "false")
        throw SyntaxError{spanOf(formula), "a constant is true or false"};
      draft_.node(gate).kind = value == "true" ? Kind::And : Kind::Or;
      return;
    }
    if (!isReference(formula) && !isCalled(formula, {"and", "or", "not", "xor", "nand", "nor", "atleast"}))
      refuse(formula, "a gate is and, or, not, xor, nand, nor or atleast");
    std::vector<int> inputs;
    const std::vector<Element> parts = isReference(formula)         ? std::vector{formula}
                                       : isCalled(formula, {"not"}) ? std::vector{onlyPartOf(formula)}
                                                                    : partsOf(formula);
    inputs.reserve(parts.size());
    for (const Element part : parts) inputs.push_back(inputOf(part, depth + 1));
    if (inputs.empty()) throw SyntaxError{spanOf(formula), "this gate has no input"};
    Netlist::Node& node = draft_.node(gate);
    node.kind = isCalled(formula, {"or", "nor"}) ? Kind::Or
                : isCalled(formula, {"xor"})     ? Kind::Xor
                                                 : Kind::And;
    node.negated = isCalled(formula, {"not", "nand", "nor"});
    node.inputs = std::move(inputs);
    if (!isCalled(formula, {"atleast"})) return;
    const double least = realNumber(formula.attribute("min").value()).value_or(0);
    if (least < 1 || least > sizeOf(node.inputs) || least != std::floor(least))
      throw SyntaxError{spanOf(formula), "\"min\" must be from 1 to the number of inputs, " +
                                             std::to_string(node.inputs.size())};
    node.kind = Kind::AtLeast;
    node.bound = static_cast<int>(least);
  }

  std::string_view text_;
  Diagnostics& diagnostics_;
  TreeDraft draft_;
  std::vector<Cursor> landmarks_;
  pugi::xml_document document_;
  std::map<std::string, Element> parameters_;
  std::map<std::string, double> values_;  // of the parameters so far
};

}  // namespace

FaultTree readOpenPsa(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics) {
  return OpenPsaReader(text, options, diagnostics).read();
}

}  // namespace circlet
