import { linkSync, readFileSync } from "node:fs";
import path from "node:path";
import { saveManifest, sideload } from "../../src/serve/sideload";
import { folderWith } from "./fixtures";

// No command is run. The answers below have the form in which the tool and npm report a failure.
const mockRun = jest.fn();
jest.mock("node:child_process", () => ({
  exec: Object.assign(() => {}, {
    [Symbol.for("nodejs.util.promisify.custom")]: (...args: unknown[]) => mockRun(...args),
  }),
}));

const mac = folderWith({ "Applications/Microsoft Excel.app/Contents": "" });
const manifest = path.join(mac, ".loanplan", "manifest.xml");

beforeEach(() => mockRun.mockReset());

it("runs Microsoft's tool beside the manifest, and takes npm's warnings calmly", async () => {
  mockRun.mockResolvedValue({ stderr: "npm warn deprecated something\n" });
  await sideload(manifest, "darwin", mac);
  expect(mockRun.mock.calls).toEqual([
    [
      expect.stringMatching(
        /^npx --yes .* office-addin-dev-settings sideload manifest\.xml desktop --app excel$/,
      ),
      { cwd: path.dirname(manifest) },
    ],
  ]);
});

it("fetches nothing where there is no Excel", async () => {
  mockRun.mockRejectedValue({ stderr: "ERROR: The system was unable to find the specified registry key" });
  await expect(sideload(manifest, "win32", mac)).rejects.toThrow("Excel was not found");
  expect(mockRun.mock.calls).toEqual([[expect.stringMatching(/^reg query/)]]);
});

it("notices a failure that the tool reports with exit code 0", async () => {
  mockRun.mockResolvedValue({ stderr: "Error: Platform not supported: linux.\n" });
  await expect(sideload(manifest, "darwin", mac)).rejects.toThrow(/^Platform not supported: linux\.$/);
});

it("says why the tool could not be fetched", async () => {
  mockRun.mockRejectedValue({ stderr: "npm error code ENOTFOUND\nnpm error syscall getaddrinfo\n" });
  await expect(sideload(manifest, "darwin", mac)).rejects.toThrow(/could not be fetched .*ENOTFOUND/);
});

it("updates the hard link through which Excel for Mac reads the manifest", () => {
  const link = path.join(mac, "link.xml");
  linkSync(saveManifest(mac, Buffer.from("port 3000")), link);
  saveManifest(mac, Buffer.from("port 3001"));
  expect(readFileSync(link, "utf8")).toBe("port 3001");
});
