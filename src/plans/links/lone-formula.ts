import { tokenize } from "@borgar/fx";
import { isBlank, type Range } from "../../cells/values";
import { civilDate } from "../../engine/dates/civil";
import { area } from "../../workbook/address";
import { atAddress, BINDING, constant, f, type Formula, partsOf, rewritten } from "../../workbook/formula";
import { textOf, written } from "../../workbook/formula/text";
import type { Area, SpillingFormula, Styled, Value } from "../../workbook/model";
import {
  type Column,
  type Display,
  type InputList,
  type SheetSpec,
  stored,
  type Table,
} from "../../workbook/spec";
import { numberFormat } from "../../workbook/theme";
import { withSavedValues } from "../saved-values";
import { type Followed, followed } from "./followed";
import type { ReadLink } from "./link";

/** A plan's LOAN formula, for any cell of the workbook. */
export interface LoneFormula {
  formula: string;
  /** What it spills. */
  cells: Range;
  /** The number formats of that, counted from its first cell. */
  styles: Styled[];
  /** The labels of the linked fields that stand in it as values. */
  unfollowed: string[];
}

/** The formula that spills on the Function output's sheet, with values and links in place of that sheet's names. */
export function loneFormula(spec: SheetSpec, links: readonly ReadLink[]): LoneFormula {
  const table = spec.tables.find(({ spill }) => spill);
  const spilling = withHeadings(table?.spill?.formula ?? spec.workingsSpill!);
  const columns = spec.tables.flatMap((each) => each.columns);
  const lines = [...spec.inputs, ...spec.workings, ...spec.constants];
  const used = new Set<Followed | undefined>();

  function standing(formula: Formula, linked: (Followed | undefined)[]): Formula {
    const linkTo = (name: string): Followed | undefined => linked.find((each) => each?.name === name);
    return rewritten(formula, (part) => {
      if (part.kind === "operation" && part.operator === ":") return tableCells(spec, columns, part);
      if (part.kind === "cell") {
        const { opening, display } = columns.find(({ id }) => id === part.column)!;
        return valueOf(opening!.value!, display);
      }
      if (part.kind === "call" && part.parts.some((each) => optionsIn(spec, each)))
        return standing(
          { ...part, parts: part.parts.flatMap((each) => optionsIn(spec, each) ?? each) },
          linked,
        );
      if (part.kind !== "name") return undefined;
      const link = linkTo(part.name);
      if (link?.whole) {
        used.add(link);
        return asOperand(standing(link.whole, linked));
      }
      const list = spec.lists.find(({ name }) => name === part.name);
      if (list) return listCells(spec, list);
      const { formula: derived, value, display } = lines.find(({ name }) => name === part.name)!;
      return derived && (value === undefined || linkTo("Years"))
        ? standing(derived, linked)
        : valueOf(value!, display);
    });
  }

  const spill: SpillingFormula = { row: 0, column: 0, formula: written(standing(spilling, [])) };
  const cells = withSavedValues({ blocks: [], names: [], date1904: spec.date1904, spill }).spill.cached!;
  const inputs = links.map((link) => followed(spec, link));
  return {
    formula: written(standing(spilling, inputs)),
    cells,
    styles: stylesOf(spec, table, cells),
    unfollowed: links.filter((_, at) => !used.has(inputs[at])).map(({ field }) => field.label),
  };
}

function withHeadings(formula: Formula): Formula {
  if (formula.kind !== "call") return formula;
  const at = formula.parts.findIndex((part) => part.kind === "constant" && part.value === "header");
  return at < 0 ? formula : { ...formula, parts: formula.parts.slice(0, at) };
}

function optionsIn({ optionRanges }: SheetSpec, part: Formula): Formula[] | undefined {
  const range = optionRanges?.find(({ name }) => part.kind === "name" && part.name === name);
  return range?.lines.flatMap(({ label, formula }) => [constant(label), formula!]);
}

/** A source that calculates, as "Model!B2+Model!B3" does, needs brackets inside another formula. */
function asOperand(link: Formula): Formula {
  const calculates = link.kind === "address" && tokenize(link.address).some(({ value }) => value in BINDING);
  return calculates ? f`(${link})` : link;
}

function valueOf(value: Value, display: Display): Formula {
  if (display !== "date" || typeof value !== "number") return constant(value);
  const { year, month, day } = civilDate(value);
  return f`DATE(${year},${month},${day})`;
}

function arrayOf(rows: Range): Formula {
  const literal = (cell: unknown): string => textOf(constant(isBlank(cell) ? "" : (cell as Value)), String);
  return atAddress(`{${rows.map((row) => row.map(literal).join()).join(";")}}`);
}

function listCells(spec: SheetSpec, { rows, columns, withHeadings: isHeaded }: InputList): Formula {
  const cells = rows.map((row) => columns.map(({ display }, at) => stored(row[at], display, spec)));
  return arrayOf(isHeaded ? [columns.map(({ heading }) => heading), ...cells] : cells);
}

/** Some columns of a table, as they were built. */
function tableCells(spec: SheetSpec, all: Column[], range: Formula): Formula {
  const [first, last] = partsOf(range).flatMap((part) =>
    part.kind === "cell" ? all.findIndex(({ id }) => id === part.column) : [],
  );
  const columns = all.slice(first, last + 1);
  const lines = columns.map(({ values, display }) => values!.map((value) => stored(value, display, spec)));
  const isAcross = spec.tables.some(({ across }) => across);
  return arrayOf(isAcross ? lines : lines[0].map((_, row) => lines.map((line) => line[row])));
}

function stylesOf({ workings, decimals }: SheetSpec, table: Table | undefined, cells: Range): Styled[] {
  const shown = (part: Area, display: Display): Styled => ({
    area: part,
    style: { numberFormat: numberFormat(display, decimals) },
  });
  if (!table) return workings.map(({ display }, at) => shown(area(at, 1), display));
  if (table.across) return [shown(area(0, 0, cells.length, cells[0].length), "money")];
  return table.columns
    .filter(({ spilled }) => spilled)
    .map(({ display }, at) => shown(area(0, at, cells.length), display));
}
