#include "language/syntax/lexer.h"

#include <algorithm>
#include <array>

namespace circlet {
namespace {

struct Spelling {
  std::string_view text;
  Tok kind;
};

// Where one sign begins another, the longer comes first.
// clang-format off
constexpr auto kSigns = std::to_array<Spelling>({
    {"(", Tok::Open}, {")", Tok::Close}, {",", Tok::Comma}, {"\n", Tok::LineEnd}, {"+", Tok::Plus},
    {"||", Tok::Or}, {"|", Tok::Or}, {"\\/", Tok::Or}, {"∨", Tok::Or},
    {"&&", Tok::And}, {"&", Tok::And}, {"/\\", Tok::And}, {"∧", Tok::And},
    {"!=", Tok::Unequal}, {"≠", Tok::Unequal}, {"/", Tok::Slash}, {"..", Tok::DotDot},
    {"{", Tok::OpenBrace}, {"}", Tok::CloseBrace}, {"[", Tok::OpenBracket}, {"]", Tok::CloseBracket},
    {"∀", Tok::Forall}, {"∃", Tok::Exists}, {"∈", Tok::In}, {"∉", Tok::NotIn},
    {"~", Tok::Not}, {"!", Tok::Not}, {"¬", Tok::Not}, {"∼", Tok::Not}, {"^", Tok::Xor}, {"⊕", Tok::Xor},
    {"⊻", Tok::Xor}, {"⊃", Tok::Implies}, {"≡", Tok::Iff}, {"?-", Tok::Ask},
    {"∪", Tok::Union}, {"∩", Tok::Inter}, {"∖", Tok::Minus}, {"\\{", Tok::OpenBrace}, {"\\}", Tok::CloseBrace},
    {"<->", Tok::Iff}, {"<=>", Tok::Iff}, {"↔", Tok::Iff}, {"⇔", Tok::Iff}, {"⟷", Tok::Iff}, {"⟺", Tok::Iff},
    {"=>", Tok::Implies}, {"→", Tok::Implies}, {"⇒", Tok::Implies}, {"⟶", Tok::Implies}, {"⟹", Tok::Implies},
    {"←", Tok::ImpliedBy}, {"⇐", Tok::ImpliedBy}, {"⟸", Tok::ImpliedBy}, {"⟵", Tok::ImpliedBy},
    {">=", Tok::AtLeast}, {"≥", Tok::AtLeast}, {"⩾", Tok::AtLeast},
    {"<=", Tok::AtMost}, {"≤", Tok::AtMost}, {"⩽", Tok::AtMost},
    {"==", Tok::Equal}, {"=", Tok::Equal}, {">", Tok::Greater},
    {"⊤", Tok::True}, {"⊥", Tok::False}, {":", Tok::Colon}, {"*", Tok::Star}, {"∗", Tok::Star}, {"·", Tok::Star},
    {".", Tok::Stop}, {";", Tok::Stop}});

constexpr auto kWords = std::to_array<Spelling>({
    {"true", Tok::True}, {"false", Tok::False}, {"not", Tok::Not}, {"and", Tok::And}, {"or", Tok::Or}, {"xor", Tok::Xor}});

constexpr auto kLatex = std::to_array<Spelling>({
    {"\\neg", Tok::Not}, {"\\lnot", Tok::Not}, {"\\sim", Tok::Not}, {"\\land", Tok::And}, {"\\wedge", Tok::And},
    {"\\lor", Tok::Or}, {"\\vee", Tok::Or}, {"\\oplus", Tok::Xor}, {"\\veebar", Tok::Xor},
    {"\\to", Tok::Implies}, {"\\rightarrow", Tok::Implies}, {"\\Rightarrow", Tok::Implies}, {"\\supset", Tok::Implies},
    {"\\longrightarrow", Tok::Implies}, {"\\Longrightarrow", Tok::Implies}, {"\\implies", Tok::Implies},
    {"\\gets", Tok::ImpliedBy}, {"\\leftarrow", Tok::ImpliedBy}, {"\\Leftarrow", Tok::ImpliedBy},
    {"\\longleftarrow", Tok::ImpliedBy}, {"\\Longleftarrow", Tok::ImpliedBy}, {"\\impliedby", Tok::ImpliedBy},
    {"\\leftrightarrow", Tok::Iff}, {"\\Leftrightarrow", Tok::Iff}, {"\\iff", Tok::Iff}, {"\\equiv", Tok::Iff},
    {"\\longleftrightarrow", Tok::Iff}, {"\\Longleftrightarrow", Tok::Iff},
    {"\\forall", Tok::Forall}, {"\\exists", Tok::Exists}, {"\\top", Tok::True}, {"\\bot", Tok::False},
    {"\\in", Tok::In}, {"\\notin", Tok::NotIn}, {"\\cup", Tok::Union}, {"\\cap", Tok::Inter}, {"\\setminus", Tok::Minus},
    {"\\ne", Tok::Unequal}, {"\\neq", Tok::Unequal}, {"\\le", Tok::AtMost}, {"\\leq", Tok::AtMost},
    {"\\ge", Tok::AtLeast}, {"\\geq", Tok::AtLeast}, {"\\cdot", Tok::Star}, {"\\colon", Tok::Colon}});

// These only change how LaTeX sets a formula.
constexpr auto kLatexSpacing = std::to_array<std::string_view>({
    "$", "\\,", "\\;", "\\:", "\\!", "\\ ", "\\quad", "\\qquad", "\\left", "\\right", "\\big", "\\Big", "\\bigl", "\\bigr"});
// clang-format on

// A backslash with its letters, or with one other character.
std::string_view latexCommandAt(Cursor cursor) {
  const Cursor start = cursor;
  if (cursor.skip("$")) return cursor.textSince(start);
  if (!cursor.skip("\\")) return {};
  if (cursor.skipWhile([](char32_t c) { return c < 0x80 && isLetter(c); }).empty() && !cursor.atLineEnd())
    cursor.advance();
  return cursor.textSince(start);
}

bool isPrime(char32_t c) { return c == '\'' || c == U'’' || c == U'′'; }
bool startsName(char32_t c) { return c == '_' || isLetter(c); }
bool continuesName(char32_t c) {
  const bool subscript = c >= U'₀' && c <= U'₉';
  const bool joiner = c == 0x200C || c == 0x200D;
  return isDigit(c) || startsName(c) || isPrime(c) || subscript || joiner;
}

}  // namespace

void Lexer::skipSpacing() {
  for (cursor_.skipBlanks(); cursor_.peek() == '\\' || cursor_.peek() == '$'; cursor_.skipBlanks()) {
    const std::string_view command = latexCommandAt(cursor_);
    if (std::find(kLatexSpacing.begin(), kLatexSpacing.end(), command) == kLatexSpacing.end()) return;
    cursor_.skip(command);
  }
}

Token Lexer::upToStop(const Token& name) {
  cursor_ = tokenStart_;
  cursor_.skipWhile(continuesName);
  return {name.kind, cursor_.textSince(tokenStart_), cursor_.spanSince(tokenStart_), name.startsLine};
}

Token Lexer::next() {
  skipSpacing();
  const Cursor afterBlanks = cursor_;
  if (cursor_.peek() == '%' || cursor_.peek() == '#' || cursor_.rest().starts_with("//"))
    cursor_.skipToLineEnd();
  comment_ = {cursor_.textSince(afterBlanks), cursor_.spanSince(afterBlanks)};
  tokenStart_ = cursor_;
  const Tok kind = scan();
  Token token{kind, cursor_.textSince(tokenStart_), cursor_.spanSince(tokenStart_), atLineStart_};
  atLineStart_ = kind == Tok::LineEnd;
  if (atLineStart_) token.span.end = token.span.begin;
  return token;
}

// A full stop belongs to a name only if a letter follows it at once. Otherwise it ends the statement.
std::string_view Lexer::scanName() {
  const Cursor start = cursor_;
  for (Cursor ahead = cursor_;; cursor_ = ahead) {
    cursor_.skipWhile(continuesName);
    ahead = cursor_;
    if (!ahead.skip(".") || !isLetter(ahead.peek())) return cursor_.textSince(start);
  }
}

Tok Lexer::scan() {
  const char32_t first = cursor_.peek();
  if (cursor_.atEnd()) return Tok::End;
  if (!cursor_.skipWhile(isDigit).empty()) return Tok::Integer;
  if (startsName(first)) {
    const std::string_view name = scanName();
    const auto word =
        std::find_if(kWords.begin(), kWords.end(), [&](const Spelling& entry) { return entry.text == name; });
    return word == kWords.end() ? Tok::Name : word->kind;
  }
  for (const Spelling& sign : kSigns) {
    if (sign.text[0] == cursor_.rest()[0] && cursor_.skip(sign.text)) return sign.kind;
  }
  if (const std::string_view command = latexCommandAt(cursor_); cursor_.skip(command) && !command.empty()) {
    const auto sign = std::find_if(kLatex.begin(), kLatex.end(),
                                   [&](const Spelling& entry) { return entry.text == command; });
    return sign == kLatex.end() ? Tok::Unknown : sign->kind;
  }
  // The rest are spelt with a minus sign, of which there are many.
  cursor_.advance();
  if (isMinus(first)) return cursor_.skip(">") ? Tok::Implies : Tok::Not;
  if (first != '<') return Tok::Unknown;
  if (!isMinus(cursor_.peek())) return Tok::Less;
  cursor_.advance();
  return cursor_.skip(">") ? Tok::Iff : Tok::ImpliedBy;
}

std::vector<std::string_view> latexCommands() {
  std::vector<std::string_view> commands;
  commands.reserve(std::size(kLatex));
  for (const Spelling& sign : kLatex) commands.push_back(sign.text);
  return commands;
}

std::string plainName(std::string_view text) {
  constexpr std::array<std::string_view, 5> kLigatures{"ff", "fi", "fl", "ffi", "ffl"};
  constexpr char32_t kFirstLigature = 0xFB00;
  if (std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; }))
    return std::string(text);
  std::string name;
  for (Cursor cursor(text); !cursor.atEnd(); cursor.advance()) {
    const char32_t c = cursor.peek();
    if (c >= kFirstLigature && c - kFirstLigature < kLigatures.size()) {
      name += kLigatures[c - kFirstLigature];
    } else {
      appendUtf8(name, isPrime(c) ? '\'' : c);
    }
  }
  return name;
}

}  // namespace circlet
