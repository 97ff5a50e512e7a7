import { existsSync } from "node:fs";

/** Debian's own, which sees Debian's packages. */
export const PYTHON =
  process.env.PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");
