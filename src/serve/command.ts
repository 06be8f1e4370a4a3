import path from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { exportSite } from "./export";
import { hostingAddress } from "./hosting-address";
import { DEFAULT_PORT, MANIFEST, PANE, readSite, siteAt } from "./site";
import { type Computer, start, type StartOptions } from "./start";

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError("A port is a whole number up to 65535.");
  }
  return Number(text);
}

/** The `loanplan` command, for the site built in `siteFolder`. */
export function loanplanCommand(siteFolder: string, version: string, computer: Computer): Command {
  const command = new Command("loanplan")
    .description("Serve the Loanplan add-in on this computer and, on Windows and Mac, open it in Excel.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .enablePositionalOptions()
    .showHelpAfterError("Run loanplan --help for the commands and options.")
    .option("-p, --port <number>", "the port to serve on; 0 takes any free one", readPort, DEFAULT_PORT)
    .option("--no-sideload", "do not add Loanplan to desktop Excel")
    .option("--no-trust", "do not add the certificate to the system's trust store")
    .action(async (options: StartOptions) => {
      await start(readSite(siteFolder), options, computer);
    });

  command
    .command("export")
    .description("write the static site and its manifest, for hosting")
    .requiredOption("--url <address>", "the HTTPS address that the folder will have")
    .argument("<folder>", "where to write; files that an export did not write are never overwritten")
    .action((folder: string, { url }: { url: string }) => {
      const address = hostingAddress(url);
      exportSite(siteAt(readSite(siteFolder), address), folder);
      computer.print(
        [
          `Wrote Loanplan ${version} to ${folder}. Next:`,
          `  1. Publish the folder, so that ${address}/${PANE} opens.`,
          '  2. Have the host send "Access-Control-Allow-Origin: *" with functions.json.',
          `  3. Upload ${path.join(folder, MANIFEST)} under Integrated apps in the Microsoft 365 admin center.`,
        ].join("\n"),
      );
    });

  return command;
}
