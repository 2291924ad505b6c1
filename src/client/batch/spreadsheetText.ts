/**
 * A spreadsheet takes some cells of a CSV file for something other than text, quoted or not. An apostrophe before
 * such a cell keeps it text in all of them. The other usual way, ="007", is itself a formula, and holds 255 characters.
 */

const MONTH = `(?:jan(?:uary?)?|feb(?:ruary?)?|m[aä]r(?:ch|[sz])?|mrz|apr(?:il)?|ma[iy]|jun[ei]?|jul[iy]?|aug(?:ust)?|
  sep(?:t|tember)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?)`.replace(/\s/g, '');

const CONVERTED = new RegExp(
  [
    // A formula, or the name of an error or a truth value.
    /^\s*[=+\-@＝＋－＠]|^[\t\r]|^#(?:n\/a|[a-z/0]+[!?])$|^(?:true|false|wahr|falsch|vrai|faux)$/.source,
    // A number, amount, fraction, date or time in some country: "007", "1E5", "(1,2)", "3-1", "2 120", "1:2 pm".
    /^[\s($€£¥.,]*\d[\d\s.,:/%)$€£¥-]*(?:e[-+]?\d+|t[\d:.]+z?|[ap]m?)?$/.source,
    String.raw`^(?=.*\d)[\d\s.,/-]*${MONTH}[\d\s.,:/-]*$`,
  ].join('|'),
  'i',
);

/** From 12 digits on, an integer is shown rounded, and is saved as it is shown. */
const KEPT_INTEGER = /^(?:0|-?[1-9]\d{0,10})$/;

/** The cell with which a spreadsheet shows this very text. */
export function markText(text: string): string {
  return needsMark(text) ? `'${text}` : text;
}

/** Undoes `markText`, and the formula with which other programs keep text. */
export function unmarkText(cell: string): string {
  if (cell.startsWith("'") && needsMark(cell.slice(1))) return cell.slice(1);
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
}

function needsMark(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  return !KEPT_INTEGER.test(bare) && CONVERTED.test(bare);
}
