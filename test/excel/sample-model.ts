import type { Chart, SheetModel } from "../../src/workbook/model";
import { areaAt as at } from "../office-host/address";

export const CHART: Chart = {
  title: "Payments",
  type: "columnStacked",
  categories: at("A5:A6"),
  categoryTitle: "Period",
  categoryFormat: "0",
  valueFormat: "#,##0",
  series: [
    { name: "Interest", values: at("B5:B6"), color: "#112233" },
    { name: "Principal", values: at("C5:C6"), color: "#445566" },
  ],
  place: at("E1:J12"),
};

/** A small sheet that uses every part of the model but a spill. */
export function sampleModel(changes: Partial<SheetModel> = {}): SheetModel {
  return {
    name: "Loan",
    blocks: [
      { row: 0, column: 0, cells: [["Car loan"], ["Amount", 2100, true]] },
      {
        row: 3,
        column: 0,
        cells: [
          ["Period", "Interest", "Principal"],
          [1, { formula: "=Amount*10%", cached: 210 }, 1000],
          [2, 110, { formula: "=Amount-C5", cached: 1100 }],
        ],
      },
    ],
    styles: [
      { area: at("A4:C6"), style: { numberFormat: "#,##0.00", ruleBelow: "#DDDDDD", bold: true } },
      { area: at("A5:A6"), style: { numberFormat: "0", bold: false, align: "center" } },
      {
        area: at("A1"),
        style: {
          italic: true,
          fontSize: 20,
          color: "#FFFFFF",
          fill: "#000080",
          wrap: true,
          ruleBelow: "#000000",
        },
      },
    ],
    highlights: [
      { area: at("A5:C6"), when: "=$A5=1", fill: "#EEEEEE" },
      { area: at("B2"), when: "=Amount<0", color: "#FF0000" },
    ],
    names: [{ name: "Amount", area: at("B2") }],
    columnWidths: [8.43, 20],
    rowHeights: [{ row: 0, height: 30 }],
    frozenRows: 4,
    charts: [CHART],
    validations: [{ area: at("B2"), rule: { type: "decimal", least: 0, most: 9000, message: "Too much." } }],
    print: { areas: [at("A1:J12"), at("L1:M7")], landscape: true, headerRow: 3 },
    ...changes,
  };
}
