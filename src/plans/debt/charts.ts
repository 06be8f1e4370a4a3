import { applying } from "../../engine/lists";
import { chain, here } from "../../workbook/formula";
import type { Column, Table } from "../../workbook/spec";
import { chart, column, rounded, sum } from "../figures";
import type { Result } from "../plan";
import { roundSum } from "../sheet/rounding";
import { lineId, type Source } from "./blocks";
import type { Debt } from "./debt";

/** With the others they use up a chart's colours. */
const MOST_CHARTED = 5;

/** The closing balances of the largest facilities, and of all others, which on a live sheet include any that are added. */
export function byFacility({ facilities, total, rounding }: Debt, source?: Source): Table {
  const all = facilities.map(({ name, rows }, at) => ({
    ...column(`debt of ${at}`, name, "money", [], { labelFormula: source?.name(at) }),
    values: rows.map(({ closing }) => closing),
    formula: here(lineId(at, "DebtClosing")),
  }));
  const largest = all
    .filter(({ values }) => values.some(Boolean))
    .sort((one, other) => Math.max(...other.values) - Math.max(...one.values))
    .slice(0, MOST_CHARTED);
  const rest = total.map(({ closing }, at) =>
    rounded(closing - sum(largest.map(({ values }) => values[at])), rounding),
  );
  const left = chain("-", here(lineId("total", "DebtClosing")), ...largest.map(({ id }) => here(id)));
  const label = largest.length > 0 ? "Others" : "All facilities";
  const others = column("debt of others", label, "money", rest, { formula: roundSum(left, rounding) });
  const hasOthers = source !== undefined || largest.length === 0 || rest.some(Boolean);
  const columns = applying(largest, hasOthers && others);
  return { title: "Debt by facility", across: "block", room: total.length, columns };
}

export function maturityTable({ maturities }: Debt): Table {
  const columns: Column[] = [
    { id: "maturityYear", label: "Year", display: "text", values: maturities.map(([year]) => year) },
    { id: "maturities", label: "Principal due", display: "money", values: maturities.map(([, due]) => due) },
  ];
  return { title: "Maturities", room: maturities.length, columns };
}

export function chartsOf({ title, columns }: Table): Result["charts"] {
  return [
    chart(title, "columnStacked", "end", ...columns.map(({ id }) => id)),
    chart("Maturities", "column", "maturityYear", "maturities"),
  ];
}
