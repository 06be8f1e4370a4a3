import { absolute, area, corners, relative } from "../address";
import { isFormulaCell } from "../blocks";
import { atAddress, constant, f, type Formula } from "../formula";
import type { Area, Content } from "../model";
import type { Check, Fault, Proof } from "../spec";
import { COLORS, INDENTED, RIGHT_PADDED, STYLES } from "../theme";
import type { Canvas } from "./canvas";
import { drawResults, type Spot } from "./lines";

const BROKEN = "the inputs give no plan. Look for one that is out of range.";

/** A fault for each rectangle of formulas drawn so far, but for the inputs in `typeable`. */
export function typedOverFaults({ model }: Canvas, typeable: Area): Fault[] {
  const runs: Area[] = [];
  for (const { row, column, cells } of model.blocks) {
    if (row === typeable.row && column === typeable.column) continue;
    cells.forEach((line, down) => {
      if (!line.every(isFormulaCell)) return;
      const run = runs[runs.length - 1];
      if (run?.column === column && run.row + run.rows === row + down) run.rows++;
      else runs.push(area(row + down, column, 1, line.length));
    });
  }
  const blocks: Area[] = [];
  for (const run of runs) {
    const left = blocks.find(
      ({ row, rows, column, columns }) =>
        row === run.row && rows === run.rows && column + columns === run.column,
    );
    if (left) left.columns += run.columns;
    else blocks.push(run);
  }
  return blocks
    .map((block) => corners(block, relative))
    .map((cells) => ({
      when: f`SUMPRODUCT(1-ISFORMULA(${atAddress(cells)}))>0`,
      message: `a formula in ${cells} was typed over.`,
    }));
}

/** Where the verdict and the list stand on the front page, and the faults beside the workings. */
interface CheckPlaces {
  verdict: Area;
  listRow: number;
  spot: Spot;
}

/** A verdict in the cell named Check, green or red; a list of what holds; and a cell for each fault behind that. */
export function drawCheck(canvas: Canvas, check: Check, { verdict, listRow, spot }: CheckPlaces): void {
  const { live } = canvas.settings;
  const faults = check.proofs.flatMap((proof) => proof.faults);
  const lines = faults.map(({ when, row, message }) => ({
    label: row ? `a row ${message}` : message,
    labelFormula: row && f`IFERROR("row "&(${row}),"a row")&${constant(` ${message}`)}`,
    display: "text" as const,
    formula: f`IFERROR(IF(${when},"Found","No"),"Error")`,
  }));
  if (live) drawResults(canvas, "What the checks look for", lines, spot);
  const cells = (column: number, some: readonly Fault[] = faults): Formula =>
    atAddress(corners(area(spot.row + 1 + faults.indexOf(some[0]), column, some.length)));
  const areClear = (some: readonly Fault[]): Formula => f`COUNTIF(${cells(spot.value, some)},"<>No")=0`;

  const passed = `OK: ${check.passed}`;
  const colors = check.isQualified ? STYLES.total : { color: COLORS.goodInk, fill: COLORS.goodFill };
  const firstFound = f`IFERROR(INDEX(${cells(spot.label)},MATCH("Found",${cells(spot.value)},0)),${constant(BROKEN)})`;
  const formula = f`IF(${areClear(faults)},${constant(passed)},"Check: "&${firstFound})`;
  const value = check.failed ? `Check: ${check.failed}` : passed;
  canvas.head(verdict, canvas.content(value, "text", formula), { ...colors, bold: true, fontSize: 10 });
  // A live sheet puts a fault in words of its own.
  if (!check.failed) canvas.expect(verdict.row, 0, { label: "The check", value, display: "text" });
  canvas.name("Check", area(verdict.row, 0));
  canvas.style(area(verdict.row, 0), { numberFormat: INDENTED });
  const mayFail = live || check.failed;
  if (mayFail) canvas.highlight(verdict, f`LEFT(${atAddress(absolute(verdict.row, 0))},2)<>"OK"`, STYLES.bad);
  if (check.isUnlisted) return;

  const results = area(listRow + 1, verdict.columns - 1, check.proofs.length);
  const resultOf = ({ faults: own }: Proof): Content =>
    canvas.content(check.failed ? "Check" : "OK", "text", f`IF(${areClear(own)},"OK","Check")`);
  const claims = check.proofs.map(({ holds }) => holds[0].toUpperCase() + holds.slice(1));
  canvas.writeDown(listRow, 0, ["Checks", ...claims]);
  canvas.writeDown(results.row, results.column, check.proofs.map(resultOf));
  canvas.style(area(listRow, 0, 1, verdict.columns), STYLES.section);
  canvas.style(area(results.row, 0, results.rows, verdict.columns), { ...STYLES.line, fontSize: 10 });
  canvas.style(area(listRow, 0, results.rows + 1), { numberFormat: INDENTED });
  canvas.style(results, { color: colors.color, bold: true, align: "right", numberFormat: RIGHT_PADDED });
  if (!mayFail) return;
  canvas.highlight(results, f`${atAddress(relative(results.row, results.column))}<>"OK"`, STYLES.bad);
}
