import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CommandError } from "./command-error";
import type { Site } from "./site";

/** Lists what exports wrote to a folder. Later versions read it, so its format can only grow. */
const RECORD = ".loanplan-export.json";
const RECORD_FORMAT = 1;

/** Each file's SHA-256, by its path in the site. */
type Digests = Record<string, string>;

function digest(contents: Buffer): string {
  return createHash("sha256").update(contents).digest("hex");
}

/** What earlier exports wrote, or undefined if the record's place is taken by something else. */
function readRecord(folder: string): Digests | undefined {
  const file = path.join(folder, RECORD);
  const found = lstatSync(file, { throwIfNoEntry: false });
  if (!found) return {};
  try {
    const { format, files } = JSON.parse(readFileSync(file, "utf8"));
    return found.isFile() && format === RECORD_FORMAT && files ? files : undefined;
  } catch {
    return undefined;
  }
}

/** The path that stands in the way of writing `name`, if any. Links do: they lead to somebody else's files. */
function obstacle(folder: string, name: string, ownDigests: (string | undefined)[]): string | undefined {
  const parts = name.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const step = parts.slice(0, depth).join("/");
    const file = path.join(folder, step);
    const found = lstatSync(file, { throwIfNoEntry: false });
    if (!found) return undefined;
    const isOwn =
      step === name ? found.isFile() && ownDigests.includes(digest(readFileSync(file))) : found.isDirectory();
    if (!isOwn) return step;
  }
  return undefined;
}

function refusal(folder: string, names: string[]): CommandError {
  const shown = names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
  return new CommandError(
    `Nothing was written: ${folder} holds ${shown}, which Loanplan did not write or which changed since. ` +
      "Move what is in the way, or choose another folder.",
  );
}

/**
 * Writes the site to a folder, or nothing if that would overwrite what an export did not write.
 * It deletes nothing: a pane that is open during an update still asks for the old version's chunks.
 */
export function exportSite(site: Site, folder: string): void {
  // Most likely a script's unset variable, which must not mean the current folder.
  if (folder === "")
    throw new CommandError("Nothing was written: the folder's name is empty. Name a folder.");
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new CommandError(`Nothing was written: ${folder} is a file. Name a folder.`);
  }
  const earlier = readRecord(folder);
  if (!earlier) throw refusal(folder, [RECORD]);

  const digests: Digests = Object.fromEntries([...site].map(([name, contents]) => [name, digest(contents)]));
  const obstacles = [...site.keys()].flatMap(
    (name) => obstacle(folder, name, [earlier[name], digests[name]]) ?? [],
  );
  if (obstacles.length > 0) throw refusal(folder, [...new Set(obstacles)]);

  for (const [name, contents] of site) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, contents);
  }
  const record = { format: RECORD_FORMAT, files: { ...earlier, ...digests } };
  writeFileSync(path.join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}
