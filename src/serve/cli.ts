#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { loanplanCommand } from "./command";
import { CommandError, firstLine, systemCode } from "./command-error";

const root = path.join(__dirname, "..", "..");
const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));

loanplanCommand(path.join(root, "dist"), version, {
  platform: process.platform,
  home: homedir(),
  print: (paragraph) => console.log(`\n${paragraph}`),
})
  .parseAsync()
  .catch((error: unknown) => {
    // Only a fault of ours is worth a stack.
    console.error(error instanceof CommandError || systemCode(error) ? firstLine(error) : error);
    process.exitCode = 1;
  });
