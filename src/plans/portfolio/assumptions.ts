import type { Tape } from "../../cells/tables/tape/tape";
import { plain, type Range } from "../../cells/values";
import { shown } from "../../engine/errors";
import { applying } from "../../engine/lists";
import type { PortfolioTerms } from "../../engine/tables/portfolio";
import { inLines } from "../../workbook/layout/prose";
import type { InputList } from "../../workbook/spec";
import type { TapeCopy } from "./tape-copy";

const MOST_ROWS_LISTED = 10_000;

function statement(name: string, label: string, heading: string, sentences: string[]): InputList {
  const rows = sentences.flatMap((sentence) => inLines(sentence)).map((line) => [line]);
  return { name, label, columns: [{ heading, display: "text" }], rows, isStatement: true };
}

/** How the loans are scheduled. The terms that were chosen have cells of their own, so only defaults are told. */
export function schedulingAssumptions(
  { dayCount, paymentRule, decimals, rounding, interestRounding }: PortfolioTerms,
  { header }: Tape,
): string[] {
  const hasOwn = "Day count" in header.columns;
  const usual = [
    hasOwn && "each row's own day count where it has one",
    !dayCount && `${hasOwn ? "otherwise " : ""}interest on 30/360`,
    (dayCount || hasOwn) && !paymentRule && "level payments set on the real periods",
    decimals === undefined && "amounts in cents",
    decimals !== "none" && !rounding && "instalments rounded to nearest",
    decimals !== "none" && !interestRounding && "interest rounded to nearest",
  ].filter(Boolean);
  return [
    "Each loan is paid as scheduled at a fixed rate, by level monthly payments unless its row says otherwise.",
    ...(usual.length > 0 ? [`Conventions: ${usual.join("; ")}.`] : []),
  ];
}

/** What a sheet says of how its tape was read, after the `assumed` sentences. */
export function statements(
  range: Range,
  { header, report: { rateUnit, badRows, passedOver } }: Tape,
  copy: TapeCopy,
  assumed: string[],
): InputList[] {
  const sentences = applying(
    assumed,
    `Rates without a % sign were read as ${rateUnit === "percent" ? "percentages" : "fractions"}.`,
    badRows.length === 0 && "No row is bad.",
    !copy.isWhole && `The tape's ${shown(copy.loans)} loans are too many to copy to this sheet.`,
  );
  const lists = [statement("Assumptions", "Assumptions", "As the sheet was built", sentences)];
  const leftOut = [...badRows, ...passedOver];
  if (leftOut.length === 0) return lists;

  const lines = leftOut.slice(0, MOST_ROWS_LISTED).map(({ row, problem }) => {
    const id = plain(range[row][header.columns.ID ?? -1]);
    return `Row ${row + 1}${id ? `, ID ${id}` : ""}: ${problem}`;
  });
  if (leftOut.length > lines.length) lines.push(`And ${shown(leftOut.length - lines.length)} more.`);
  return [...lists, statement("RowsLeftOut", "Rows left out", "By their place in the original tape", lines)];
}
