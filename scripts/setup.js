// Installs what a fresh clone lacks: the npm packages, and the system packages of each group named on the command line.
// It is plain JavaScript because it runs before anything is installed.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Each need is met by a program on the path or by a file. */
const GROUPS = {
  run: [{ program: "qemu-system-arm", apt: "qemu-system-arm", brew: "qemu" }],
  test: [
    { program: "arm-none-eabi-readelf", apt: "binutils-arm-none-eabi", brew: "arm-none-eabi-binutils" },
    { program: "arm-none-eabi-gcc", apt: "gcc-arm-none-eabi", brew: "arm-none-eabi-gcc" },
    { program: process.platform === "linux" ? "gdb-multiarch" : "gdb", apt: "gdb-multiarch", brew: "gdb" },
    { program: "stm32flash", apt: "stm32flash", brew: "stm32flash" },
    { program: "socat", apt: "socat", brew: "socat" },
  ],
  acats: [
    { file: "/usr/src/gcc-12", apt: "gcc-12-source" },
    { file: "/usr/lib/arm-none-eabi/newlib", apt: "libnewlib-arm-none-eabi" },
    { program: "xz", apt: "xz-utils", brew: "xz" },
  ],
};

function isOnPath(program) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.some((folder) => existsSync(join(folder, program)) || existsSync(join(folder, `${program}.exe`)));
}

function fail(message) {
  console.error(`setup: ${message}`);
  process.exit(2);
}

function run(command) {
  console.error(`setup: running ${command.join(" ")}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const options = { cwd: ROOT, env, stdio: ["inherit", 2, 2], shell: process.platform === "win32" };
  return spawnSync(command[0], command.slice(1), options).status === 0;
}

function installSystemPackages(needs) {
  const names = needs.map((need) => need.apt);
  console.error(`setup: missing, and about to be installed: ${names.join(", ")}`);
  if (isOnPath("apt-get")) {
    const apt = [...(process.getuid() === 0 ? [] : ["sudo"]), "apt-get", "-qq"];
    run([...apt, "update"]);
    if (run([...apt, "install", "-y", "--no-install-recommends", ...names])) return;
  } else if (isOnPath("brew") && needs.every((need) => need.brew)) {
    if (run(["brew", "install", ...needs.map((need) => need.brew)])) return;
  }
  fail(`install these Debian packages, or their equivalents, and try again: ${names.join(" ")}`);
}

if (!existsSync(join(ROOT, "node_modules", "tsx")) && !run(["npm", "ci", "--include=dev"])) fail("npm ci failed");

const missing = process.argv
  .slice(2)
  .flatMap((group) => GROUPS[group] ?? fail(`there is no group ${group}`))
  .filter((need) => !(need.file ? existsSync(need.file) : isOnPath(need.program)));
if (missing.length > 0) installSystemPackages(missing);
