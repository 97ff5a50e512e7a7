import { findFaults } from "@stache-backwards/core";
import { tag } from "../../../test-fixtures/helpers.js";

export const items = (...paths) => paths.map((path) => tag(`path="${path}"`, "x")).join("\n");
export const codesOf = (source) => findFaults(source).map(({ code }) => code);
