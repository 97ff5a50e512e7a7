import { findPragmas } from "@stache-backwards/core/internal";
import { withPragma } from "@stache-backwards/stringify/internal";

export function hasPragma(text: string): boolean {
  return findPragmas(text).some((pragma) => !pragma.startsWith("@no"));
}

export function hasIgnorePragma(text: string): boolean {
  return findPragmas(text).some((pragma) => pragma.startsWith("@no"));
}

export function insertPragma(text: string): string {
  return withPragma(text, "@format");
}
