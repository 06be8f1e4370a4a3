import type { SheetModel } from "../../../src/workbook/model";

const cell = (row: number, column: number) => ({ row, column, rows: 1, columns: 1 });

/** A small sheet with one of everything that a model can hold. */
export function sampleModel(changes: Partial<SheetModel> = {}): SheetModel {
  const multiples = [1, 2, 3].map((period) => [
    period,
    {
      formula: `=IF(A${period + 4}>Periods,"",A${period + 4}*Amount)`,
      cached: period > 2 ? "" : period * 10,
    },
  ]);
  return {
    name: "Bob's plan",
    blocks: [
      { row: 0, column: 0, cells: [["=1+1", "-5 years", "007", "<b> & co"]] },
      { row: 1, column: 0, cells: [[10, 2, true, null]] },
      {
        row: 2,
        column: 0,
        cells: [
          [
            { formula: "=Amount>5", cached: true },
            { formula: '=Periods&""', cached: "2" },
          ],
        ],
      },
      { row: 3, column: 0, cells: [["Period", "Payment"], ...multiples] },
    ],
    styles: [
      { area: { row: 4, column: 0, rows: 3, columns: 2 }, style: { numberFormat: "0.000" } },
      { area: cell(4, 1), style: { bold: true, ruleBelow: "#112233" } },
      { area: cell(1, 3), style: { fill: "#FFF2CC" } },
    ],
    highlights: [{ area: cell(1, 0), when: '=$A$2&""<>"1"', fill: "#FDE7E9" }],
    names: [
      { name: "Amount", area: cell(1, 0) },
      { name: "Periods", area: cell(1, 1) },
      { name: "Payments", area: { row: 4, column: 1, rows: 3, columns: 1 } },
    ],
    columnWidths: [10, 14],
    rowHeights: [{ row: 0, height: 30 }],
    frozenRows: 4,
    charts: [
      {
        title: "=Paid!A1",
        type: "columnStacked",
        categories: { row: 4, column: 0, rows: 3, columns: 1 },
        categoryTitle: "Period",
        categoryFormat: "0",
        valueFormat: "#,##0",
        series: [{ name: "Payment", values: { row: 4, column: 1, rows: 3, columns: 1 }, color: "#1F4E79" }],
        place: { row: 0, column: 5, rows: 12, columns: 6 },
      },
    ],
    validations: [
      { area: cell(1, 1), rule: { type: "whole", least: 1, most: 3, message: 'Type "1" to <4.' } },
    ],
    print: {
      areas: [
        { row: 0, column: 0, rows: 12, columns: 11 },
        { row: 0, column: 12, rows: 7, columns: 2 },
      ],
      landscape: true,
      headerRow: 3,
    },
    ...changes,
  };
}
