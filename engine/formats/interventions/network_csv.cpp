#include "formats/interventions/network_csv.h"

#include <algorithm>
#include <set>

#include "formats/csv.h"

namespace circlet {
namespace {

struct TermHeading {
  std::string_view node;
  std::vector<std::string_view> literals;
};

bool isPlainName(std::string_view name) {
  return !name.empty() && name.find_first_of(" \t!+=<*#%&|,;()") == std::string_view::npos;
}

std::optional<TermHeading> termHeadingOf(std::string_view text) {
  const size_t arrow = text.find("<-");
  const size_t equals = text.find('=');
  if (arrow == equals) return std::nullopt;
  TermHeading heading{trimmed(arrow < equals ? text.substr(0, arrow) : text.substr(equals + 1)), {}};
  const std::string_view term = arrow < equals ? text.substr(arrow + 2) : text.substr(0, equals);
  for (size_t at = 0, end = 0; at <= term.size(); at = end + 1) {
    end = std::min(term.find('+', at), term.size());
    const std::string_view literal = heading.literals.emplace_back(trimmed(term.substr(at, end - at)));
    if (!isPlainName(literal.substr(literal.starts_with('!') ? 1 : 0))) return std::nullopt;
  }
  return isPlainName(heading.node) ? std::optional(heading) : std::nullopt;
}

bool isTermHeading(const Cell& cell) { return termHeadingOf(cell.text).has_value(); }

struct TermColumn {
  size_t index;
  Var node;
  Formula term;
};

std::vector<TermColumn> readTermColumns(const std::vector<Cell>& header, Network& network,
                                        Diagnostics& diagnostics) {
  std::vector<TermColumn> columns;
  for (size_t index = 0; index < header.size(); ++index) {
    const Cell& cell = header[index];
    const std::optional<TermHeading> heading = termHeadingOf(cell.text);
    if (!heading) {
      // caspo adds columns such as "mse" and "size".
      if (cell.text.find_first_of("<=+!") != std::string::npos) {
        diagnostics.error(cell.span,
                          "a term is headed \"node<-a+!b\" or \"a+!b=node\", not " + quote(cell.text));
      } else if (!cell.text.empty()) {
        diagnostics.note(cell.span, "the column " + quote(cell.text) + " is no term, and was passed over");
      }
      continue;
    }
    std::vector<Formula> literals;
    for (const std::string_view literal : heading->literals) {
      const bool positive = !literal.starts_with('!');
      literals.push_back(network.formulas.literal(
          Lit::of(network.findOrAdd(std::string(literal.substr(positive ? 0 : 1))), positive)));
    }
    columns.push_back(
        {index, network.findOrAdd(std::string(heading->node)), network.formulas.allOf(literals)});
  }
  return columns;
}

// Which of the columns the row has a 1 in.
std::vector<bool> readTermRow(const std::vector<Cell>& row, const std::vector<TermColumn>& columns,
                              Diagnostics& diagnostics) {
  std::vector<bool> present;
  for (const TermColumn& column : columns) {
    if (column.index >= row.size()) {
      diagnostics.error(row.back().span, "this row is cut short: it has " + counted(row.size(), "cell") +
                                             ", and the header has more");
      break;
    }
    const Cell& cell = row[column.index];
    const int value = signIn(cell.text).value_or(-1);
    if (value < 0) diagnostics.error(cell.span, "a cell is 1 or 0, not " + quote(cell.text));
    if (cell.text.empty()) diagnostics.warning(cell.span, "this cell is empty; it was taken for 0");
    present.push_back(value == 1);
  }
  return present;
}

}  // namespace

bool isNetworkCsv(std::string_view text) {
  const std::optional<CsvTable> table = findTable(text, isTermHeading);
  // A comment in a .bnet file heads no table.
  return table && std::none_of(table->header.begin(), table->header.end(),
                               [](const Cell& cell) { return cell.text.find('#') != std::string::npos; });
}

Network readNetworkCsv(std::string_view text, Diagnostics& diagnostics) {
  CsvTable table = findTable(text, isTermHeading).value();
  Network network;
  const std::vector<TermColumn> columns = readTermColumns(table.header, network, diagnostics);
  std::set<std::vector<bool>> variants;
  while (!table.rows.atEnd() && !diagnostics.full()) {
    const std::vector<Cell> row = readCsvRow(table.rows, table.delimiter);
    if (!isEmptyRow(row)) variants.insert(readTermRow(row, columns, diagnostics));
  }
  if (variants.empty()) diagnostics.error(table.header[0].span, "the table has no row, and so no network");
  if (diagnostics.failed()) return network;

  network.variantCount = sizeOf(variants);
  int variant = 0;
  for (const std::vector<bool>& present : variants) {
    std::map<Var, std::vector<Formula>> terms;
    for (size_t index = 0; index < columns.size(); ++index) {
      if (present[index]) terms[columns[index].node].push_back(columns[index].term);
    }
    for (const auto& [node, alternatives] : terms)
      network.setFormula(node, network.formulas.anyOf(alternatives), variant);
    ++variant;
  }
  return network;
}

}  // namespace circlet
