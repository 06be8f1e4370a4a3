import * as formulajs from "@formulajs/formulajs";
import type { IFunction, IFunctionParameter } from "custom-functions-metadata";
import { SECOND_NAMES } from "../../src/cells/second-names";
import { readMetadata } from "../../src/help/metadata";

/**
 * What workbooks depend on. Add a function, or an optional argument at a function's end; change nothing else.
 * {braces} mark a range, "?" an optional argument, "…" a repeating one. The generator silently makes a range
 * a single value when its type is written another way.
 */
const RELEASED = [
  "ADDONRATE({rate}, {nper}, {options}…)",
  "ALOANDJ({fundRate}, {nper}, {loanRate})",
  "AMORTCOST(rate, nper, pv, net, {options}…)",
  "APR({rate}, {nper}, {pv}, {perYear}, {options}…)",
  "BALANCE({rate}, {nper}, {pv}, {period}, {options}…)",
  "COMPARE(rate, nper, pv, fundRate?)",
  "DEBT({facilities}, {dates}, {options}…)",
  "GRANT(rate, nper, pv, marketRate, {options}…)",
  "KURSYIELD({rate}, {nper}, {pv}, {price}, {options}…)",
  "KURSZAJMA({rate}, {nper}, {pv}, {yield}, {options}…)",
  "LEDGER(annualRate, pv, startDate, {transactions}, {options}…)",
  "MERGELOANS({loans}, newRate, newNper, {options}…)",
  "PAYOFF(annualRate, pv, startDate, {transactions}, date, {options}…)",
  "PERIODRATE({annualRate}, {perYear}, {compoundsPerYear}?)",
  "POOL({tape}, {options}…)",
  "PORTFOLIO({tape}, {options}…)",
  "PRICE({rate}, {nper}, {pv}, {yield}, {options}…)",
  "RECONCILE({statement}, {options}…)",
  "REFINANCE(rate, nper, pv, period, newRate, {options}…)",
  "RESETS({index}, margin, firstDate, lastDate, {options}…)",
  "ROLLFORWARD(annualRate, nper, pv, startDate, {dates}, {options}…)",
  "RULE78(rate, nper, pv, {options}…)",
  "RUNOFF({tape}, {options}…)",
  "SCHEDULE(rate, nper, pv, {options}…)",
  "SFDEPR(cost, salvage, life, rate, {options}…)",
  "SFUND(fundRate, nper, pv, loanRate, {options}…)",
  "SIMPLEPLAN(rate, nper, pv, {options}…)",
  "SINKPMT({fundRate}, {nper}, {pv}, {loanRate}?)",
  "SOLVE({rate}, {nper}, {pv}, {options}…)",
  "XAPR({values}, {dates}, {options}…)",
  "XSCHEDULE(annualRate, nper, pv, startDate, {options}…)",
  "YIELD({rate}, {nper}, {pv}, {price}, {options}…)",
];

let functions: IFunction[];
beforeAll(async () => {
  ({ functions } = await readMetadata());
});

const failing = (holds: (described: IFunction) => unknown) =>
  functions.filter((described) => !holds(described)).map(({ id }) => id);

it("keeps every released name, argument and dimension", () => {
  const written = ({ name, dimensionality, optional, repeating }: IFunctionParameter) =>
    (dimensionality === "matrix" ? `{${name}}` : name) + (repeating ? "…" : optional ? "?" : "");
  const signatures = functions.map(({ id, parameters }) => `${id}(${parameters.map(written).join(", ")})`);
  expect(signatures.sort()).toEqual(RELEASED);
});

it("lets every result spill", () => {
  expect(failing(({ result }) => result?.dimensionality === "matrix")).toEqual([]);
});

it("takes every argument unconverted, so that the messages are ours", () => {
  expect(failing(({ parameters }) => parameters.every(({ type }) => type === "any"))).toEqual([]);
});

it("has names that Excel allows", () => {
  expect(failing(({ id, name }) => id === name && /^[A-Z][A-Z0-9.]{2,127}$/.test(id))).toEqual([]);
  const cellAddress = /^([A-Z]{1,3}\d+|R\d*C\d*)$/;
  expect(
    failing(({ name }) => !cellAddress.test(name) && (name in SECOND_NAMES || !(name in formulajs))),
  ).toEqual([]);
});

it("describes every function and argument in one line that fits a tooltip", () => {
  const fits = ({ description = "" }) =>
    /^.{10,254}$/.test(description) && !description.endsWith("undefined");
  expect(failing((described) => [described, ...described.parameters].every(fits))).toEqual([]);
});

it("links every function to its own help page", () => {
  expect(failing(({ id, helpUrl }) => helpUrl === `https://localhost:3000/help/${id}.html`)).toEqual([]);
});

it("has no function that recalculates on every edit", () => {
  expect(failing(({ options }) => !options?.volatile && !options?.stream)).toEqual([]);
});
