#include "formats/circuits/observations.h"

#include "formats/csv.h"
#include "reading/symbols.h"

namespace circlet {
namespace {

constexpr int kNoWire = Symbols::kNone;

struct ObservationTable {
  std::string delimiter = ",";
  std::vector<Cell> header;
  std::vector<int> wires;               // by column
  std::vector<std::vector<Cell>> rows;  // those that are not empty
  Position end;
};

// With a comment, the rule under the header of a table in Markdown.
bool isNoObservation(const std::vector<Cell>& row) {
  const auto isRule = [](const Cell& cell) { return cell.text.find_first_not_of("-:") == std::string::npos; };
  if (isEmptyRow(row)) return true;
  const std::string_view first = row[0].text;
  const bool isSpreadsheetError = first == "#N/A" || (first.find(' ') == std::string_view::npos &&
                                                      (first.ends_with('!') || first.ends_with('?')));
  return (first.starts_with('#') && !isSpreadsheetError) || std::all_of(row.begin(), row.end(), isRule);
}

ObservationTable tableOfObservations(std::string_view text, const Netlist& netlist) {
  Symbols names;
  for (const Netlist::Node& node : netlist.nodes) names.intern(node.name);
  // Its case counts only if that tells wires apart.
  const auto wireOf = [&](const Cell& cell) {
    if (const int exact = names.find(cell.text); exact != kNoWire) return exact;
    const auto isAlike = [&](const Netlist::Node& node) { return equalIgnoringCase(node.name, cell.text); };
    const auto& nodes = netlist.nodes;
    if (std::count_if(nodes.begin(), nodes.end(), isAlike) != 1) return kNoWire;
    return static_cast<int>(std::find_if(nodes.begin(), nodes.end(), isAlike) - nodes.begin());
  };
  std::optional<CsvTable> found = findTable(text, [&](const Cell& cell) { return wireOf(cell) != kNoWire; });
  ObservationTable table;
  Cursor rows = found ? found->rows : Cursor(text);
  if (found) {
    table.delimiter = std::string(1, static_cast<char>(found->delimiter));
    table.header = std::move(found->header);
    for (const Cell& cell : table.header) table.wires.push_back(wireOf(cell));
  }
  while (!rows.atEnd()) {
    std::vector<Cell> row = readCsvRow(rows, table.delimiter[0]);
    if (!isNoObservation(row)) table.rows.push_back(std::move(row));
  }
  table.end = rows.position();
  return table;
}

// 0 or 1, or else -1.
int bitIn(std::string_view text) {
  return equalIgnoringCase(text, "true")    ? 1
         : equalIgnoringCase(text, "false") ? 0
                                            : signIn(text).value_or(-1);
}

void checkHeadings(const ObservationTable& table, int nodeCount, Diagnostics& diagnostics) {
  std::vector<bool> seen(nodeCount);
  for (int column = 0; column < sizeOf(table.header); ++column) {
    const auto& [name, span] = table.header[column];
    const int wire = table.wires[column];
    const auto hasValue = [&](const std::vector<Cell>& row) {
      return column < sizeOf(row) && !row[column].text.empty() && bitIn(row[column].text) >= 0;
    };
    if (wire == kNoWire && !name.empty()) {
      const std::string message = "the circuit has no wire " + quote(name);
      if (std::any_of(table.rows.begin(), table.rows.end(), hasValue))
        diagnostics.error(span, message);
      else
        diagnostics.warning(span, message + ", so this column is left out");
    }
    if (wire == kNoWire) continue;
    if (seen[wire]) diagnostics.error(span, quote(name) + " has a column already");
    seen[wire] = true;
  }
}

Measured measuredIn(const std::vector<Cell>& row, const ObservationTable& table, int nodeCount,
                    Diagnostics& diagnostics) {
  Measured measured(nodeCount);
  for (int column = 0; column < sizeOf(row); ++column) {
    const auto& [text, span] = row[column];
    const int wire = column < sizeOf(table.wires) ? table.wires[column] : kNoWire;
    // A first column without a heading numbers the rows, as a data frame writes them.
    const bool hasHeading = column < sizeOf(table.header) && !table.header[column].text.empty();
    if (text.empty() || (wire == kNoWire && (column == 0 || hasHeading))) continue;
    const int sign = bitIn(text);
    if (wire == kNoWire) {
      diagnostics.error(span, "no wire heads this column");
    } else if (sign < 0) {
      diagnostics.error(span,
                        "a cell is 0 or 1, or empty where the wire was not measured, and not " + quote(text));
    } else {
      measured[wire] = sign == 1;
    }
  }
  return measured;
}

// A cell without a text stays as it is.
using NewCells = std::vector<std::optional<std::string>>;

// If the row is empty, it is a new one, and this gives its line.
std::string writeRow(const std::vector<Cell>& row, const NewCells& cells, const std::string& delimiter,
                     std::vector<Edit>& edits) {
  std::string added;
  for (int column = 0; column < sizeOf(cells); ++column) {
    if (column >= sizeOf(row)) added += (column > 0 ? delimiter : "") + cells[column].value_or("");
    if (column < sizeOf(row) && cells[column])
      edits.push_back({row[column].span, cells[column].value_or("")});
  }
  if (row.empty()) return added + '\n';
  // Two edits may not begin at one place.
  if (cells[row.size() - 1]) {
    edits.back().text += added;
  } else if (!added.empty()) {
    edits.push_back({{row.back().span.end, row.back().span.end}, added});
  }
  return "";
}

}  // namespace

std::vector<Measured> readObservations(std::string_view text, const Netlist& netlist,
                                       Diagnostics& diagnostics) {
  const ObservationTable table = tableOfObservations(text, netlist);
  if (table.rows.empty())
    diagnostics.note({}, "the table has no observation, so nothing speaks against any gate");
  if (table.header.empty() && !table.rows.empty())
    diagnostics.error(
        table.rows[0][0].span,
        "expected a row with the names of the circuit's wires, such as " + quote(netlist.nodes[0].name));
  checkHeadings(table, sizeOf(netlist.nodes), diagnostics);
  std::vector<Measured> observations;
  for (size_t row = 0; row < table.rows.size() && !diagnostics.failed(); ++row)
    observations.push_back(measuredIn(table.rows[row], table, sizeOf(netlist.nodes), diagnostics));
  return observations;
}

std::vector<Edit> editsToEnter(std::string_view text, const Netlist& netlist, int observation,
                               const std::vector<WireValue>& values) {
  ObservationTable table = tableOfObservations(text, netlist);
  std::vector<Edit> edits;
  std::string appended = text.empty() || text.ends_with('\n') ? "" : "\n";
  const auto write = [&](const std::vector<Cell>& row, const NewCells& cells) {
    appended += writeRow(row, cells, table.delimiter, edits);
  };
  NewCells headings(table.wires.size());
  NewCells cells(table.wires.size());
  for (const auto& [node, value] : values) {
    const auto column = std::find(table.wires.begin(), table.wires.end(), node) - table.wires.begin();
    if (column == sizeOf(table.wires)) {
      table.wires.push_back(node);
      headings.emplace_back(netlist.nodes[node].name);
      cells.emplace_back();
    }
    cells[column] = !value ? "" : *value ? "1" : "0";
  }
  write(table.header, headings);
  for (int row = 0; row < sizeOf(table.rows); ++row) {
    const size_t width = std::max(cells.size(), table.rows[row].size());
    NewCells own = row == observation ? cells : decltype(cells)();
    own.resize(width);
    write(table.rows[row], own);
  }
  if (observation >= sizeOf(table.rows)) write({}, cells);
  if (appended.size() <= 1) return edits;
  if (!edits.empty() && edits.back().span.end.line == table.end.line &&
      edits.back().span.end.column == table.end.column) {
    edits.back().text += appended;
  } else {
    edits.push_back({{table.end, table.end}, appended});
  }
  return edits;
}

}  // namespace circlet
