import { area } from "../address";
import { constant, f } from "../formula";
import type { Area, Style } from "../model";
import type { Finding } from "../spec";
import { COLORS, DEEPLY_INDENTED, INDENTED, STYLES } from "../theme";
import type { Canvas } from "./canvas";

/** The characters of 10 points that fit across the narrowest front page. */
const LINE_LENGTH = 104;
/** Chinese, Japanese and Korean characters take two places each. */
const WIDE = /[\u2E80-\uD7FF\uFF00-\uFF60]/;

/** A cell cannot wrap across columns, and its row is shared with a table, so a sentence is cut into lines. */
export function inLines(text: string, length = LINE_LENGTH): string[] {
  const most = Math.floor(WIDE.test(text) ? length / 2 : length);
  return text.match(new RegExp(`\\S(?:.{0,${most - 1}}(?=\\s|$)|\\S{${most - 1}})`, "gu")) ?? [];
}

const TONES: Record<Finding["tone"], Style> = {
  info: { color: COLORS.navy, fill: COLORS.band },
  success: { color: COLORS.goodInk, fill: COLORS.goodFill },
  warning: { color: COLORS.warningInk, fill: COLORS.warningFill },
};
const AS_BUILT = "Findings, for the inputs as built";
const OUT_OF_DATE = "Out of date: these findings were for the inputs as built. Build the sheet again.";

/** Gives the first free row. The words are never worked out again, so a live sheet says when they no longer apply. */
export function drawFindings(canvas: Canvas, findings: readonly Finding[], heading: Area): number {
  if (findings.length === 0) return heading.row;
  const { live } = canvas.settings;
  const formula = f`IF(IsAsBuilt,${constant(AS_BUILT)},${constant(OUT_OF_DATE)})`;
  canvas.head(heading, canvas.content("Findings", "text", formula), {
    ...STYLES.section,
    numberFormat: INDENTED,
  });
  let row = heading.row + 1;
  const draw = (texts: string[], style: Style): void => {
    const cells = texts.flatMap((text) => inLines(text));
    canvas.writeDown(row, 0, cells);
    canvas.style(area(row, 0, cells.length, heading.columns), { fontSize: 10, ...style });
    row += cells.length;
  };
  for (const { tone, text, details = [] } of findings) {
    // The word is for grey printers.
    const said = tone === "warning" ? `Warning: ${text}` : text;
    draw([said], { ...TONES[tone], bold: tone !== "info", numberFormat: INDENTED });
    draw(details, { ...TONES[tone], numberFormat: DEEPLY_INDENTED });
  }
  if (live) {
    const lines = area(heading.row + 1, 0, row - heading.row - 1, heading.columns);
    canvas.highlight(heading, f`NOT(IsAsBuilt)`, TONES.warning);
    canvas.highlight(lines, f`NOT(IsAsBuilt)`, { color: COLORS.grey, fill: COLORS.white });
  }
  return row + 1;
}

/** Gives the row after the last. `width` is the page's, in characters of 11 points. */
export function drawNotes(canvas: Canvas, notes: readonly string[], heading: Area, width: number): number {
  if (notes.length === 0) return heading.row - 1;
  const lines = notes.flatMap((note) => inLines(note, width * 1.2));
  canvas.writeDown(heading.row, 0, ["Notes", ...lines]);
  canvas.style(heading, STYLES.section);
  canvas.style(area(heading.row, 0, lines.length + 1), { numberFormat: INDENTED });
  canvas.style(area(heading.row + 1, 0, lines.length), { color: COLORS.grey, fontSize: 9 });
  return heading.row + 1 + lines.length;
}
