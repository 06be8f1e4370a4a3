import { area } from "../../workbook/address";
import { SERIES_COLORS } from "../../workbook/theme";
import type { Area, Block, Content } from "../../workbook/model";
import type { Contents } from "../format-steps";
import { MILLENNIUM } from "../date-system";
import { GIVEN_CELLS } from "./argument-probes";
import type { Probe } from "./probe";

/** Each would turn into a formula, a number or a date if it were not written as text. */
export const LABELS = ["=1+1", "-5 years", "+1", "007", "1/2", "6%", "TRUE", "'quoted"];

/** Rows kept free for each result. */
const ROOM = 10;

/** Where things stand on the sheet. The cells that probes refer to start at A1. */
export const PLACES = {
  labels: area(3, 0, 1, LABELS.length),
  date: area(4, 0),
  amount: area(4, 1),
  term: area(4, 2),
  growing: area(6, 0),
  probe: (index: number): Area => area(6 + ROOM * (index + 1), 0),
};

/** An interest-free loan of 1,200 over the term in its cell. */
export const GROWING = '=LOAN.SCHEDULE(0,Term,1200,"header",FALSE)';

export function scratchSheet(probes: readonly Probe[]): Contents {
  const line = (place: Area, ...cells: Content[]): Block => ({ ...place, cells: [cells] });
  const growingColumn = (column: number): Area => ({ ...PLACES.growing, column, rows: ROOM - 1 });
  return {
    names: [{ name: "Term", area: PLACES.term }],
    blocks: [
      { row: 0, column: 0, cells: GIVEN_CELLS },
      line(PLACES.labels, ...LABELS),
      line(PLACES.date, { formula: MILLENNIUM.formula }),
      line(PLACES.amount, 1234.5),
      line(PLACES.term, 3),
      line(PLACES.growing, { formula: GROWING }),
      ...probes.map(({ formula }, index) => line(PLACES.probe(index), { formula })),
    ],
    styles: [{ area: PLACES.amount, style: { numberFormat: "#,##0.00" } }],
    columnWidths: [14, 14],
    rowHeights: [],
    charts: [
      {
        title: "Payment",
        type: "column",
        categories: growingColumn(0),
        categoryTitle: "Period",
        categoryFormat: "0",
        valueFormat: "0",
        series: [{ name: "Payment", values: growingColumn(1), color: SERIES_COLORS[0] }],
        place: area(0, 10, 14, 6),
      },
    ],
  };
}
