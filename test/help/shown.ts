import { DOMParser, type Element, onWarningStopParsing } from "@xmldom/xmldom";
import { marked, type Token, type Tokens } from "marked";

/** A formula as a page shows it, with the text of its result if the page shows one. */
export interface Shown {
  formula: string;
  result?: string[][];
}

const isLoanFormula = (text: string) => /^\s*=[^]*\bLOAN\.\w+\(/i.test(text);
const plain = (cell: Tokens.TableCell) => cell.text.replace(/[*`]/g, "").trim();
const looksLikeResult = (text: string) => /^([-−$€£]?\d|#[A-Z])/.test(text);

function formulasAmong(tokens: Token[]) {
  const formulas: string[] = [];
  marked.walkTokens(tokens, (token) => {
    if (token.type === "codespan") formulas.push(token.text);
    if (token.type === "code") formulas.push(...token.text.split(/^(?==)/m));
  });
  return formulas.filter(isLoanFormula).map((formula) => formula.trim());
}

/** In a table's row, a formula's result is the first figure to its right, before any other formula. */
function inRow(cells: Tokens.TableCell[]): Shown[] {
  return cells.flatMap((cell, at) => {
    const next = cells
      .slice(at + 1)
      .map(plain)
      .find((text) => looksLikeResult(text) || text.startsWith("="));
    const result = next && looksLikeResult(next) ? [[next]] : undefined;
    return formulasAmong(cell.tokens).map((formula) => ({ formula, result }));
  });
}

/** A table straight after an `excel` block is its result. Empty headings mean that the result has none. */
export function shownInMarkdown(markdown: string): Shown[] {
  const blocks = marked.lexer(markdown).filter((token) => token.type !== "space");
  return blocks.flatMap((block, at): Shown[] => {
    if (block.type === "table") return [block.header, ...block.rows].flatMap(inRow);
    const next = blocks[at + 1];
    const hasResult = block.type === "code" && block.lang === "excel" && next?.type === "table";
    const rows = hasResult ? [next.header, ...next.rows].map((cells) => cells.map(plain)) : undefined;
    const result = rows?.[0].every((heading) => heading === "") ? rows.slice(1) : rows;
    return formulasAmong([block]).map((formula) => ({ formula, result }));
  });
}

export function shownInHelp(html: string): Shown[] {
  const page = new DOMParser({ onError: onWarningStopParsing }).parseFromString(html, "text/html");
  const cells = (row: Element) => [...row.childNodes].map((cell) => cell.textContent!);
  const tables = [...page.getElementsByClassName("result")];
  return [...page.getElementsByClassName("formula")].map((formula, at) => ({
    formula: formula.textContent!,
    result: [...tables[at].getElementsByTagName("tr")].map(cells),
  }));
}
