import { capitalised, shown } from "../../engine/errors";
import { applying } from "../../engine/lists";
import type { AccountTerms } from "../../engine/servicing/terms";
import type { Found } from "../../engine/servicing/unknown";
import { f, type Formula, named } from "../../workbook/formula";
import { figure } from "../figures";
import type { InputCell } from "../form/input-cells";
import type { Figure, Note } from "../plan";
import { improbableRate } from "../second-look";
import { roundSum } from "../sheet/rounding";

/** A figure that the plan worked out. The sheet has it as an input, and does not find it again. */
function foundCell(name: string, what: string, value: number): InputCell {
  const isRate = name === "AnnualRate";
  const bounds = isRate ? "signed" : name === "SumFound" ? undefined : "positive";
  const display = isRate ? "percent" : "money";
  return { name, label: `${what} found`, display, bounds, isChoice: false, value };
}

function unknownCell({ name, value, kinds }: Found): InputCell {
  if (name === "annualRate") return foundCell("AnnualRate", "Annual rate", value);
  if (name === "pv") return foundCell("Amount", "Amount lent", value);
  return foundCell("SumFound", kinds.length === 1 ? capitalised(kinds[0]) : "Amount", value);
}

/** The cells of the unknown and of an instalment that came from the term, and the same as figures. */
export function foundFigures(found?: Found, instalment?: number): { cells: InputCell[]; figures: Figure[] } {
  const cells = applying(
    found && unknownCell(found),
    instalment && foundCell("Payment", "Instalment", instalment),
  );
  const figures = cells.map(({ name, label, display, value }) =>
    figure(
      name === "Payment" ? "instalment" : "found",
      label,
      { value: Number(value), formula: named(name) },
      display,
    ),
  );
  return { cells, figures };
}

/** For each transaction that holds the amount found, the formula by which it follows that cell. */
export function linksTo(found: Found | undefined, terms: AccountTerms): (Formula | undefined)[] | undefined {
  return found?.multiples.map((multiple) => {
    if (multiple <= 0) return undefined;
    return multiple === 1 ? f`SumFound` : roundSum(f`${multiple}*SumFound`, terms);
  });
}

export function foundNotes(found: Found | undefined, { transactions }: AccountTerms, endBalance = 0): Note[] {
  if (!found) return [];
  const [, last, kind] = transactions[transactions.length - 1];
  const remainder =
    kind === "payment"
      ? `The last payment takes the remainder, and is ${shown(last)}.`
      : `Rounding overpays it by ${shown(last)}, which the last row hands back.`;
  const rate = found.name === "annualRate" ? found.value : undefined;
  const text = `The figure found leaves ${shown(endBalance)} owing after the last transaction. ${remainder}`;
  return [
    ...improbableRate("The rate found", rate, "Check that no payment or advance is missing."),
    { tone: "info", text },
  ];
}
