import { writeXlsx } from "../../../src/workbook/xlsx/write-xlsx";
import { day } from "../../cells/calls";
import { CASES } from "../../plans/cases";
import { withLateFeesFolded } from "../../plans/late-fees";
import { work } from "../../plans/working";
import { addressOf } from "../../workbook/xlsx/read-xlsx";
import { recalculate } from "../libreoffice/recalculate";
import { differences } from "./compare";

test("LibreOffice gives the engine's figures for every account, on another amount and rate", async () => {
  const cases = CASES.filter(([id]) => id === "account").map(([, , entries]) => entries);
  const inputs = { Amount: 31_234.56, AnnualRate: 0.0875 };
  const files = await Promise.all(
    cases.map((entries) => writeXlsx(work("account", entries).sheet("formulas"))),
  );
  // A figure that was found stays on the sheet as an input, where the engine would find another.
  const hasFound = (entries) =>
    work("account", entries)
      .spec("formulas")
      .inputs.some(({ label }) => /found/.test(label));
  const sheets = await recalculate(
    files.map((file, at) => ({ file, inputs: hasFound(cases[at]) ? {} : inputs })),
  );
  const faults = cases.flatMap((entries, at) => {
    const typed = { ...entries, amount: inputs.Amount, annualRate: inputs.AnnualRate };
    const worked = work("account", hasFound(entries) ? entries : typed);
    return differences(sheets[at], entries.lateFee ? withLateFeesFolded(worked) : worked);
  });
  expect(faults).toEqual([]);
});

test("in LibreOffice a typed payment is posted, and a row out of order turns the check red", async () => {
  const entries = { transactions: "2026-02-15; 450", payoffDate: "" };
  const model = work("account", entries).sheet("formulas");
  const { area } = model.names.find(({ name }) => name === "TransactionDate")!;
  const row = area.row + 1;
  const file = await writeXlsx(model);
  const typed = (date: string) => ({
    file,
    inputs: { [addressOf(row, area.column)]: day(date), [addressOf(row, area.column + 1)]: 300 },
  });
  const [kept, slipped] = await recalculate([typed("2026-03-20"), typed("2026-02-01")]);
  const both = work("account", { ...entries, transactions: "2026-02-15; 450\n2026-03-20; 300" });
  expect(differences(kept, both)).toEqual([]);
  expect(slipped.value("Check")).toMatch(`Check: row ${row + 1} is dated before`);
});
