/** A spreadsheet would take some texts for a formula, a number, a date or a truth value. An apostrophe stops that. */
export function textCell(text: string): string {
  const isPlain = /^[\p{L}{~¬∀∃]/u.test(text) && !/^(true|false|\p{L}{3,9}[ ./-]*\d[\d ,./-]*)$/iu.test(text);
  return text && `"${isPlain ? "" : "'"}${text.replaceAll('"', '""')}"`;
}
