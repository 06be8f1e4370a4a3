// npm runs "prepare" before packing and when another project installs this one from git: both need a build.
// It also runs it after installing a checkout's own dependencies, where a build would only cost time.
const { execSync } = require("node:child_process");
const { realpathSync, rmSync } = require("node:fs");

const { INIT_CWD = ".", npm_command: command, npm_config_global: isGlobal } = process.env;
const isOwnInstall =
  ["ci", "install"].includes(command) && !isGlobal && realpathSync(INIT_CWD) === realpathSync(".");

if (!isOwnInstall) {
  // tsc leaves behind the output of files that no longer exist.
  rmSync("lib", { recursive: true, force: true });
  // The build reports on stderr, because scripts read the tarball's name from `npm pack`'s stdout.
  execSync("npm run build", { stdio: ["ignore", process.stderr, process.stderr] });
}
