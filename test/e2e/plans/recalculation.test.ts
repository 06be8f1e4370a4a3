import fc from "fast-check";
import type { SheetModel } from "../../../src/workbook/model";
import type { Entries, Worked } from "../../../src/plans/plan";
import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { CASES } from "../../plans/cases";
import { ModelCells, problemsOf, work } from "../../plans/working";
import { addressOf, type XlsxSheet } from "../../workbook/xlsx/read-xlsx";
import type { Inputs } from "../libreoffice/edit";
import { recalculate } from "../libreoffice/recalculate";
import { asEntries, differences, type Typed } from "./compare";
import { trials } from "../../trials";

const SEED = 78;
const DRAWS = trials(1, 4);

/** The inputs that every variation of a plan is tried with, besides the random ones. */
const EDGES: Record<string, Typed[]> = {
  "sinking-fund": [
    { AnnualRate: 0, FundRate: 0, Amount: 100, Periods: 7 },
    { Amount: 1000, AnnualRate: 0.0525, FundRate: 0.0525, PerYear: 12, Periods: 6 },
    { Amount: 201, FundRate: 0.01, Periods: 2 },
    { Amount: 0.05, Periods: 7 },
    { Amount: 1e12 },
    { Amount: 5000.005, FundRate: -0.01, Periods: 5, Growth: -0.01 },
    { Periods: 1, Delay: 0, Deposits: 1 },
  ],
  "rule-of-78": [
    { AnnualRate: 0, Amount: 100, Periods: 3 },
    { Amount: 1000, AnnualRate: 0.0525, Periods: 1 },
    { Amount: 1000, AnnualRate: 0.0525, Periods: 3 },
    { Amount: 1200, AnnualRate: 0.12, Periods: 12 },
    { Amount: 0.1, Periods: 54 },
    { Amount: 1e12 },
  ],
  "simple-interest": [
    { AnnualRate: 0, Amount: 100, Periods: 7 },
    { Amount: 1000, AnnualRate: 0.0525, Periods: 1, Focal: 1 },
    { Amount: 1000, AnnualRate: 0.0525, Periods: 18, Focal: 3 },
    { Amount: 0.05, Periods: 12 },
  ],
  depreciation: [
    { AnnualRate: 0, Cost: 100, Salvage: 0, Periods: 3 },
    { Cost: 2004.38, Salvage: 0, AnnualRate: 0.0525, PerYear: 12, Periods: 2 },
    { Cost: 301, Salvage: 100, AnnualRate: 0.01, PerYear: 1, Periods: 2 },
    { Periods: 1 },
  ],
  price: [
    { AnnualRate: 0, MarketYield: 0 },
    { MarketYield: 0.06, Periods: 15, At: 4 },
    { Periods: 1, Grace: 0, At: 0 },
  ],
  comparison: [{ AnnualRate: 0, FundRate: 0 }, { Periods: 1 }],
  refinancing: [
    { AnnualRate: 0, NewRate: 0 },
    { PaymentsMade: 0, Periods: 90 },
    { Periods: 1, PaymentsMade: 0, NewPeriods: 1 },
  ],
  grant: [
    { AnnualRate: 0, MarketRate: 0 },
    { AnnualRate: 0, Periods: 30 },
  ],
  "amortised-cost": [
    { AnnualRate: 0, NetAmount: 1_000_000 },
    { NetAmount: 600_000 },
    { NetAmount: 1_400_000, Periods: 9 },
    { Periods: 1, Grace: 0 },
  ],
};

/** Round amounts at rates in eighths of a percent fall on half cents often. */
const amounts = fc.oneof(
  fc.integer({ min: 2000, max: 90_000 }).map((tens) => tens * 10),
  fc.integer({ min: 2e6, max: 2e9 }).map((cents) => cents / 100),
);
const rates = fc.integer({ min: 0, max: 120 }).map((eighths) => eighths / 800);
const drawn = (periods: number) =>
  fc.record({
    Amount: amounts,
    Cost: amounts,
    Salvage: fc.integer({ min: 0, max: 15_000 }),
    AnnualRate: rates,
    FundRate: rates,
    NewRate: rates,
    MarketRate: rates,
    MarketYield: rates.map((rate) => rate + 0.03),
    Periods: fc.integer({ min: Math.ceil(periods * 0.7), max: Math.floor(periods * 1.5) }),
    PerYear: fc.constantFrom(1, 4, 12),
    Step: fc.integer({ min: -20, max: 20 }),
    Growth: rates,
    Delay: fc.integer({ min: 0, max: 3 }),
    PaymentsMade: fc.integer({ min: 90, max: 100 }),
    Penalty: fc.integer({ min: 0, max: 5000 }),
  });

interface Trial {
  name: string;
  model: SheetModel;
  inputs: Typed;
  expected: Worked;
}

const built = new Map<string, { worked: ReturnType<typeof work>; model?: SheetModel }>();
const files = new WeakMap<SheetModel, Promise<Uint8Array>>();

/** A plan's result, and its formula sheet if it has one. Several tests start from the same. */
function builtFrom(planId: string, entries: Entries) {
  const key = JSON.stringify([planId, entries]);
  if (!built.has(key)) {
    const worked = work(planId, entries);
    built.set(key, { worked, model: worked.unavailable.formulas ? undefined : worked.sheet("formulas") });
  }
  return built.get(key)!;
}

function trialsOf(planId: string): Trial[] {
  return CASES.filter(([id]) => id === planId).flatMap(([, name, entries]) => {
    const { worked, model } = builtFrom(planId, entries);
    if (!model) return [];
    const named = new ModelCells(model).named();
    // Where the form gave a payment or a share, the rate or the amount is worked out, and is no input.
    const workedOut = worked.spec("formulas").workings.map(({ name }) => name);
    const periods = named.Periods?.[0][0] as number | undefined;
    const random = fc.sample(drawn(periods ?? 1), { seed: SEED + name.length, numRuns: DRAWS });
    return [...EDGES[planId], ...random].flatMap((typed) => {
      const inputs = Object.fromEntries(
        Object.entries(typed).filter(
          ([input]) => input in named && !workedOut.includes(input) && (periods || input !== "PerYear"),
        ),
      );
      const changed: Entries = {
        ...entries,
        ...asEntries({ ...(periods && { Periods: periods }), ...inputs }),
      };
      if (entries.newTerm) changed.newTerm = inputs.NewPeriods ?? (named.NewPeriods[0][0] as number);
      if (entries.termLeft) changed.termLeft = named.TermLeft[0][0] as number;
      // An edge that makes no sense with this variation's options is refused by the engine too.
      if (problemsOf(planId, changed).length > 0) return [];
      return { name: `${name} ${JSON.stringify(inputs)}`, model, inputs, expected: work(planId, changed) };
    });
  });
}

/** On inputs for which the product offers no formulas, a sheet that has them must not claim to be right. */
function faultsOf(sheet: XlsxSheet, expected: Worked): string[] {
  if (!expected.unavailable.formulas) return differences(sheet, expected);
  const check = String(sheet.value("Check"));
  return check.startsWith("Check: ") ? [] : [`${check} But: ${expected.unavailable.formulas}`];
}

async function recalculated(runs: { model: SheetModel; inputs?: Inputs }[]): Promise<XlsxSheet[]> {
  for (const { model } of runs) files.set(model, files.get(model) ?? writeXlsx(model));
  return recalculate(
    await Promise.all(runs.map(async ({ model, inputs }) => ({ file: await files.get(model)!, inputs }))),
  );
}

test.concurrent.each(Object.keys(EDGES))(
  "%s: given other inputs, the formulas give the engine's figures, or a red check past their limits",
  async (planId) => {
    const tried = trialsOf(planId);
    expect(tried.filter(({ expected }) => !expected.unavailable.formulas).length).toBeGreaterThan(5);
    const sheets = await recalculated(tried);
    expect(
      tried.flatMap(({ name, expected }, at) =>
        faultsOf(sheets[at], expected).map((fault) => `${name}: ${fault}`),
      ),
    ).toEqual([]);
  },
);

/** LibreOffice has no LOAN functions, so their results are written in. A formula stays one, for the check. */
function withoutFunctions({ spill, ...model }: SheetModel): SheetModel {
  const blocks = model.blocks.map((block) => ({
    ...block,
    cells: block.cells.map((row) =>
      row.map((cell) =>
        cell && typeof cell === "object" && cell.formula.includes("LOAN.")
          ? { ...cell, formula: `=${JSON.stringify(cell.cached)}` }
          : cell,
      ),
    ),
  }));
  return {
    ...model,
    blocks: spill ? [...blocks, { row: spill.row, column: spill.column, cells: spill.cached! }] : blocks,
  };
}

test.concurrent.each(["formulas", "function"] as const)(
  "as %s, every cell first shows what it recalculates to",
  async (output) => {
    const runs = CASES.flatMap(([planId, name, entries]) => {
      const { worked, model } = builtFrom(planId, entries);
      if (worked.unavailable[output]) return [];
      return {
        name: `${planId}, ${name}`,
        model: output === "formulas" ? model! : withoutFunctions(worked.sheet(output)),
      };
    });
    const sheets = await recalculated(runs);
    const faults = runs.flatMap(({ name, model }, at) =>
      new ModelCells(model)
        .formulas()
        .filter(({ row, column, cached }) => {
          const value = sheets[at].at(row, column);
          // LibreOffice saves TRUE as 1 in a cell that has a number format.
          return typeof value === "number" && typeof cached !== "string"
            ? !(Math.abs(value - Number(cached)) <= 1e-6 + Math.abs(Number(cached)) * 1e-11)
            : value !== cached;
        })
        .slice(0, 3)
        .map(
          ({ row, column, cached }) =>
            `${name}: ${addressOf(row, column)} shows ${cached}, but is ${sheets[at].at(row, column)}`,
        ),
    );
    expect(faults).toEqual([]);
  },
);

test.concurrent("the check cell says in words what is wrong", async () => {
  const slips: [string, Entries, Inputs, RegExp][] = [
    ["sinking-fund", {}, { Periods: 31 }, /room for 30 periods/],
    ["sinking-fund", {}, { Periods: 2.5 }, /whole number/],
    ["sinking-fund", {}, { FundRate: "five" }, /not a number/],
    ["sinking-fund", {}, { FundRate: 5 }, /fund rate is out of range/],
    ["sinking-fund", {}, { Amount: -100 }, /above 0/],
    ["sinking-fund", {}, { Amount: 1e11 }, /too many digits/],
    ["sinking-fund", { step: "10" }, { Step: 5000 }, /deposit is negative/],
    ["sinking-fund", { delay: "1" }, { Delay: 20 }, /no period to deposit in/],
    ["rule-of-78", {}, { Periods: 55 }, /room for 54 periods/],
    ["rule-of-78", { method: "flat" }, { Method: "Payment" }, /Method was changed/],
    ["rule-of-78", {}, { PerYear: 0 }, /a year must be a whole number, 1 or more/],
    ["depreciation", {}, { Salvage: 2e6 }, /less than the cost/],
    ["simple-interest", { focal: "6" }, { Periods: 4 }, /within the term/],
    ["price", {}, { Periods: 16 }, /room for 15/],
    ["price", { at: "2" }, { At: 10 }, /before the last/],
    ["grant", {}, { Periods: 31 }, /room for 30/],
    ["refinancing", { term: "10" }, { PaymentsMade: 120 }, /already paid off/],
    [
      "refinancing",
      { term: "10", otherLoans: "14%; 72; 8000; 24" },
      { OtherLoans: [[0.14, 72, 8000, 80]] },
      /other loans/,
    ],
  ];
  const sheets = await recalculated(
    slips.map(([planId, entries, inputs]) => ({ model: builtFrom(planId, entries).model!, inputs })),
  );
  expect(sheets.map((sheet) => sheet.value("Check"))).toEqual(
    slips.map(([, , , words]) => expect.stringMatching(words)),
  );
});

test.concurrent("a formula that is typed over is noticed", async () => {
  const model = work("sinking-fund").sheet("formulas");
  const row = model.print.headerRow! + 4;
  const fund = model.blocks.find((block) => block.cells[0][0] === "Fund")!;
  fund.cells[row - fund.row] = [20_000];
  const [sheet] = await recalculated([{ model }]);
  expect(sheet.value("Check")).toMatch(/^Check: a formula in .* was typed over/);
});

test.concurrent(
  "a running saving of exactly half a cent goes up, in the result and on the sheet",
  async () => {
    const terms = { annualRate: "0", newRate: "0", term: "10", newTerm: "8" };
    const worked = work("refinancing", { ...terms, penalty: "1000", penaltyPayments: "2" });
    const [sheet] = await recalculated([{ model: worked.sheet("formulas") }]);
    // 9 × (250,000 / 120 − (125,000 + 1,000 + 2 × 250,000 / 120) / 96) = 6,546.875
    expect(sheet.table("Period", "Saved so far")[9]).toEqual([9, 6546.88]);
    expect(differences(sheet, worked)).toEqual([]);
  },
);

test.concurrent("a loan added in a spare row joins the consolidation", async () => {
  const entries = { term: "10", otherLoans: "14%; 72; 8000; 24" };
  const inputs = {
    OtherLoans: [
      [0.14, 72, 8000, 24],
      [0.09, 80, 30_000, 3],
    ],
  };
  const [sheet] = await recalculated([{ model: work("refinancing", entries).sheet("formulas"), inputs }]);
  expect(
    differences(
      sheet,
      work("refinancing", { ...entries, otherLoans: `${entries.otherLoans}\n9%; 80; 30000; 3` }),
    ),
  ).toEqual([]);
});

test.concurrent("a figure that a sheet lacks is a difference", async () => {
  const worked = work("depreciation");
  const [sheet] = await recalculated([{ model: worked.sheet("formulas") }]);
  const figures = [...worked.figures, { ...worked.figures[0], label: "Book value" }];
  expect(differences(sheet, { ...worked, figures })).toEqual(["Book value is not in the summary"]);
});
