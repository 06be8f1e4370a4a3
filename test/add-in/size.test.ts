import { readFileSync } from "node:fs";
import Decimal from "decimal.js";
import formulasOnly from "../../scripts/size/formulas-only";
import { classMembers, withArrows } from "../../scripts/size/minify-functions";
import oneLineMessages from "../../scripts/size/one-line-messages";
import usedDecimals from "../../scripts/size/used-decimals";

const webpack = (resourcePath: string) => ({ resourcePath, addContextDependency() {} });

describe("the part of decimal.js that is bundled", () => {
  const file = require.resolve("decimal.js/decimal.mjs");
  const kept = usedDecimals.call(webpack(file), readFileSync(file, "utf8"));
  const Bundled = new Function(kept.replace("export var", "var").replace("export default", "return"))();

  it("gives the whole library's digits, also where a method calls others", () => {
    const digits = (Library: typeof Decimal) => {
      const Digits = Library.clone({ precision: 70 });
      return ["1.0041666", "0.3", "7e-320", "123456789012345678901234567890", "0", "Infinity"].flatMap(
        (text) => {
          const x = new Digits(text);
          const results = [x.plus(0.1), x.minus(1), x.times(x), x.div(7), x.neg().floor(), x.pow(-360)];
          const roots = [x.pow(new Digits(31).div(365)), x.pow(1e17)].map((y) => y.toSignificantDigits(60));
          return [...results, ...roots].map((y) => [String(y), `${y.toNumber()}`, y.isZero()]);
        },
      );
    };
    expect(digits(Bundled)).toEqual(digits(Decimal));
  });

  it("has no trigonometry or other bases", () => {
    expect(["sin", "atanh", "toHex"].filter((name) => name in Bundled.prototype)).toEqual([]);
    expect(kept).not.toContain("function taylorSeries");
  });
});

it("puts a message on one line, and no other template", () => {
  const source = 'invalid("a")`b\n  ${`c\n  d`} e\n  f`; phrase`g\n  h`; markup`i\n  j`;';
  expect(oneLineMessages.call(webpack("a.ts"), source)).toBe(
    'invalid("a")`b ${`c\n  d`} e f`; phrase`g h`; markup`i\n  j`;',
  );
});

it("leaves out of an option what no formula needs", () => {
  const source =
    'return { label: "Fee", help: "A charge.", field: { help: "" }, fromScript() {}, kind: "amount" }';
  expect(new Function(formulasOnly.call(webpack("a.ts"), source))()).toEqual({
    label: "Fee",
    kind: "amount",
  });
});

it("shortens no name that is a key, a word in a text or Office's", () => {
  const source = `class Loan { post() { this.owed = this.fee = this.basicValue = this.read } plus() {} }
    const terms = { fee: 0 }; loan[["plus", "minus"][at]]();`;
  expect(classMembers(source)).toEqual(["post", "owed"]);
});

it("writes functions as arrows that can still be called before their place", () => {
  const source = `(() => { "use strict"; const four = twice(2);
    function twice(x, by = 2) { return x * by }
    function Box() { this.size = four } function count() { return arguments.length } function* one() { yield 1 }
    return [new Box().size, count(0, 0), ...one(), "prototype" in twice] })()`;
  expect(new Function(`return ${withArrows(source)}`)()).toEqual([4, 2, 1, false]);
});
