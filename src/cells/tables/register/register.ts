import { invalid, LoanError, shown } from "../../../engine/errors";
import { IndexHistory } from "../../../engine/interest/index-history";
import { checkSize } from "../../../engine/limits";
import { remembering } from "../../../engine/lookups";
import { Book } from "../../../engine/reports/book";
import type { Facility } from "../../../engine/reports/facility";
import type { ReportingDates } from "../../../engine/reports/reporting-dates";
import { rollForward } from "../../../engine/reports/roll-forward";
import { FACILITY_OPTIONS } from "../../options/accepted";
import type { Job } from "../../pacing";
import { isBlank, isBlankOrZero, plain, type Range, wordKey } from "../../values";
import { hasColumn } from "../header";
import { readIndex } from "../index-history";
import type { ReadingOptions, TableReport } from "../kind";
import { isTotalRow, saysOnlyTotal } from "../places";
import { annualRates, givenUnit } from "../rates";
import { OpenTable, prefixed } from "../reader";
import { currencyOf, indexNameOf, type RegisterColumns, registerKind, type RegisterRow } from "./columns";
import { namedOnce, readFacilityEvents } from "./events";
import { facilityOf, notApplying, offeredOptions, ownOptions, type RowTerms, type Terms } from "./facilities";

const MOST_ROWS = 20_000;
const CODES: Partial<Record<string, string>> = { $: "USD", US$: "USD", "€": "EUR", "£": "GBP" };

export interface RegisterOptions extends ReadingOptions, Omit<Terms, "index"> {
  index?: Range;
  events?: Range;
  /** The name of the one to report. */
  facility?: string;
}

/** A row that counts. `terms` are those that were posted. */
export interface ReadFacility {
  row: number;
  name: string;
  terms: RowTerms;
  indexName: string | undefined;
}

type Table = OpenTable<RegisterColumns>;

/** Reads and rolls one facility at a time, so that only their sum is held. */
export function* rollRegister(
  range: Range,
  reporting: ReportingDates,
  options: RegisterOptions,
  onFacility?: (facility: ReadFacility, book: Book) => void,
): Job<{ total: Book; report: TableReport }> {
  const table = new OpenTable(range, registerKind(), options);
  const { report } = table;
  const { nameOf, names } = survey(table);
  const rates = table.column("Rate") ?? table.column("Margin");
  // Reading the column settles its unit, which the events' new rates take too.
  if (rates) annualRates(rates);
  const unit = report.rateUnit === "percent" ? "percent" : givenUnit(options);
  const events = yield* readFacilityEvents(options.events ?? [], names, options, unit);
  const chosen = options.facility === undefined ? undefined : namedOnce("facility", options.facility, names);
  const given = FACILITY_OPTIONS.map((name) => [name, options[name as keyof RegisterOptions]]);
  const formula: Terms = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  const rateOf = rateReader(table, options);
  const needed = registerKind().needs.flat();
  const total = new Book(reporting);
  let currency: string | undefined;

  function* roll(row: RegisterRow, name: string): Job<number> {
    if (saysOnlyTotal(name))
      throw invalid("notAFacility")`It has terms, but a total's name. Rename it, or leave the row out.`;
    if (!needed.some((column) => row.has(column)))
      throw invalid("missing")`It has no terms. Fill them in, or leave the row out.`;
    const { indexName, ...rate } = rateOf(row);
    const own = ownOptions(row);
    const offered = offeredOptions(row, own, formula);
    const stated = { ...own, ...rate, ...events.get(wordKey(name)) };
    for (;;) {
      try {
        const terms = facilityOf(row, { ...offered, ...stated }, reporting);
        if (terms.isRepaid) row.passOver("Nothing is owed.");
        const book = terms.isRepaid ? new Book(reporting) : yield* rollForward(terms, reporting);
        total.add(book);
        onFacility?.({ row: row.row, name, terms, indexName }, book);
        return 1;
      } catch (error) {
        const idle = error instanceof LoanError && notApplying(error, offered, indexName !== undefined);
        if (!idle) throw error;
        delete offered[idle];
      }
    }
  }

  yield* table.eachRow(function* (row): Job<number | void> {
    const name = nameOf.get(row.row);
    if (name === undefined) return row.passOver("A total or a note.");
    const own = currencyOf(row);
    currency ??= own;
    if (own && currency && (CODES[own] ?? own) !== (CODES[currency] ?? currency)) {
      throw invalid("mixedCurrencies")`Currency is ${own}, but an earlier row's is ${currency}.
        Amounts in two currencies do not add up: give each its own register.`;
    }
    if (chosen !== undefined && wordKey(name) !== chosen) return;
    try {
      return yield* roll(row, name);
    } catch (error) {
      if (!(error instanceof LoanError) || error.field === "facilities" || !row.has("Facility")) throw error;
      throw prefixed(shown(name), error);
    }
  });
  return { total, report };
}

/** Which rows are facilities, and what they are called. It also tells the table how its empty cells arrive. */
function survey(table: Table): { nameOf: Map<number, string>; names: Map<string, string[]> } {
  const { range, header } = table;
  const [nameOf, names] = [new Map<number, string>(), new Map<string, string[]>()];
  let [hasBlank, hasZeroForBlank] = [false, false];
  for (let row = header.row + 1; row < range.length; row++) {
    const cells = range[row];
    const cell = (column: string): unknown => plain(cells[header.columns[column] ?? -1]);
    const lacks = (some: string[]): boolean => some.every((column) => isBlankOrZero(cell(column)));
    hasBlank ||= cells.some(isBlank);
    hasZeroForBlank ||= NEVER_ZERO.some((column) => cell(column) === 0);
    if (lacks(Object.keys(header.columns)) || (isTotalRow(cells) && lacks(["Start", "Maturity", "Method"])))
      continue;
    const name = lacks(["Facility"]) ? `Row ${row + 1}` : String(cell("Facility"));
    nameOf.set(row, name);
    if (!names.get(wordKey(name))?.push(name)) names.set(wordKey(name), [name]);
  }
  checkSize("facilities", nameOf.size, MOST_ROWS, "rows", "Split the register");
  if (nameOf.size === 0) throw invalid("missing")`{facilities} has no row under its header. Add a facility.`;
  table.zeroIsEmpty = hasZeroForBlank && !hasBlank;
  return { nameOf, names };
}

/** A 0 in one of these, in a register with no empty cell, shows a build of Excel that passes empty cells as 0. */
const NEVER_ZERO = ["Facility", "Index", "Start", "Maturity", "Term", "Method", "Frequency", "Day count"];

/** A row's fixed rate, or its index and margin. Each index is read once, and shared by the rows that name it. */
function rateReader(
  { header }: Table,
  { index, rateUnit, date1904, separators, isTyped }: RegisterOptions,
): (row: RegisterRow) => Pick<Facility, "annualRate" | "index"> & { indexName?: string } {
  // An index beyond 1 is in percentages, even beside a register in fractions.
  const reading = { rateUnit: rateUnit === "percent" ? rateUnit : undefined, date1904, separators, isTyped };
  const historyOf = remembering((name: string): IndexHistory | LoanError => {
    if (!index) return invalid("missing")`Index is ${shown(name)}. Give its fixings in {index}.`;
    try {
      return new IndexHistory(readIndex("index", index, reading, name));
    } catch (error) {
      if (error instanceof LoanError) return error;
      throw error;
    }
  });

  return (row) => {
    const indexName = indexNameOf(row);
    if (indexName === undefined) {
      if (row.get("Margin") && !row.has("Rate"))
        throw invalid("missing")`Margin has no Index. Name one, or give a Rate.`;
      if (row.get("Margin")) row.warn("It has no Index, so it is fixed at its Rate, and Margin is not used.");
      return { annualRate: row.need("Rate") };
    }
    const history = historyOf(indexName);
    if (history instanceof LoanError) throw history;
    const column = hasColumn(header, "Margin") ? "Margin" : "Rate";
    if (!row.has(column))
      throw invalid("missing")`${column} is empty. Give the margin over ${shown(indexName)}.`;
    if (column === "Rate") row.warn(`Rate is taken as the margin over ${indexName}.`);
    return { annualRate: row.need(column), index: history, indexName };
  };
}
