import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  watch,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const POLL_MS = 50;

export type Recalculation = "always" | "never" | "threaded";

/**
 * Makes one LibreOffice serve `convert`, in this process and in those that it starts, and gives the way to stop it.
 * It starts with the first workbook, and has a profile of its own, so that runs cannot disturb each other.
 */
export function shareLibreOffice(): () => Promise<void> {
  const folder = (process.env.LOANPLAN_OFFICE = mkdtempSync(join(tmpdir(), "loanplan-soffice-")));
  for (const name of ["waiting", "done"]) mkdirSync(join(folder, name));
  let stop: (() => Promise<void>) | undefined;
  const watcher = watch(join(folder, "waiting")).once("change", () => (stop = start(folder)));
  return async () => {
    watcher.close();
    await stop?.();
    rmSync(folder, { recursive: true, force: true });
  };
}

/**
 * A shell around LibreOffice, whose input closes even if this process is killed. It then asks LibreOffice to stop,
 * and at last kills its own process group, in which nothing else runs.
 */
const SUPERVISOR = `exec 3<&0
(cat <&3; rm -r "$LOANPLAN_OFFICE/waiting"; sleep 20; kill -KILL 0) &
"$@"
kill -KILL 0`;

function start(folder: string): () => Promise<void> {
  const profile = join(folder, "profile");
  installMacro(profile);
  const command = [
    process.env.SOFFICE ?? "soffice",
    `-env:UserInstallation=${pathToFileURL(profile).href}`,
    ...["--headless", "--norestore", "macro:///Standard.Convert.Serve"],
  ];
  const shell = spawn("sh", ["-c", SUPERVISOR, "sh", ...command], {
    detached: true,
    stdio: ["pipe", "ignore", "pipe"],
    env: { ...process.env, TMPDIR: folder },
  });
  let said = "";
  shell.stderr.on("data", (text) => (said += text));
  const ended = new Promise((resolve) => shell.on("close", resolve)).then(() =>
    writeFileSync(join(folder, "ended"), said),
  );
  return () => {
    shell.stdin.end();
    return ended;
  };
}

function installMacro(profile: string): void {
  const basic = join(profile, "user", "basic");
  const code = readFileSync(join(__dirname, "convert.bas"), "utf8");
  const library = 'xmlns:library="http://openoffice.org/2000/library"';
  const files = {
    // A profile that does not claim to be complete is overwritten.
    "../registrymodifications.xcu": `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted"><value>true</value></prop></item></oor:items>`,
    "script.xlc": `<library:libraries ${library}><library:library library:name="Standard" library:link="false"/></library:libraries>`,
    "Standard/script.xlb": `<library:library ${library} library:name="Standard"><library:element library:name="Convert"/></library:library>`,
    "Standard/Convert.xba": `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Convert" script:language="StarBasic"><![CDATA[${code}]]></script:module>`,
  };
  mkdirSync(join(basic, "Standard"), { recursive: true });
  for (const [name, xml] of Object.entries(files)) writeFileSync(join(basic, name), xml);
}

/** Hands workbooks to the shared LibreOffice, and gives them back as it saves them. */
export async function convert(files: Uint8Array[], format: "xlsx" | "pdf", recalculation: Recalculation) {
  const folder = process.env.LOANPLAN_OFFICE!;
  const results = files.map((file) => {
    const id = randomUUID();
    // It must not be seen before it is whole.
    writeFileSync(join(folder, id), file);
    renameSync(join(folder, id), join(folder, "waiting", `${id}.${recalculation}.${format}.xlsx`));
    return join(folder, "done", id);
  });
  const converted: Buffer[] = [];
  for (const result of results) {
    while (!existsSync(result)) {
      const excuse = [`${result}.failed`, join(folder, "ended")].find(existsSync);
      if (excuse) throw new Error(`LibreOffice did not convert a workbook. ${readFileSync(excuse)}`);
      await pause(POLL_MS);
    }
    converted.push(readFileSync(result));
    rmSync(result);
  }
  return converted;
}
