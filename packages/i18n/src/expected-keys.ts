// Which keys a translation is to have, given those of its source. Languages differ in their plural forms.
import type { Path } from "@stache-backwards/core";

export const FORMS = ["zero", "one", "two", "few", "many", "other"] as const;
export type Form = (typeof FORMS)[number];

const SUFFIXED = new RegExp(`^(.+)_(${FORMS.join("|")})$`, "s");

/** The forms of one text: keys with i18next's suffixes, or an object of forms as in Rails. */
export interface Plural {
  /** The path without any form, which can serve as `other`. */
  bare: Path;
  pathOf: (form: Form) => Path;
  /** The forms that the source has. `other` is among them. */
  forms: Set<Form>;
}

/** i18next ranks with keys such as `place_ordinal_one`. */
export function ruleTypeOf({ bare }: Plural): Intl.PluralRuleType {
  return String(bare.at(-1)).endsWith("_ordinal") ? "ordinal" : "cardinal";
}

export interface ExpectedKey {
  path: Path;
  /** The source's value for it: that of the same form, or else of `other`. */
  sourcePath: Path;
  isRequired: boolean;
  plural?: Plural;
  form?: Form;
}

export const idOf = (path: Path): string => JSON.stringify(path);

const isForm = (key: unknown): key is Form => FORMS.includes(key as Form);

export class ExpectedKeys {
  /** The source's values in its order, with each plural once. */
  readonly #members: (ExpectedKey | Plural)[];
  readonly #ownKeys: Set<string>;

  /** `paths` are those of the source's values, and `keysAt` gives the keys of one of its objects. */
  constructor(paths: Path[], keysAt: (path: Path) => string[]) {
    const plurals = new Map<string, Plural>();
    const candidates = paths.map((path) => {
      const found = asPluralForm(path);
      if (!found) return undefined;
      const id = idOf(found.plural.pathOf("other"));
      if (!plurals.has(id)) plurals.set(id, found.plural);
      plurals.get(id)!.forms.add(found.form);
      return plurals.get(id)!;
    });
    // `step_one` without `step_other` is a plain key, and so is `other` beside `male` and `female`.
    const isPlural = (plural: Plural): boolean =>
      plural.forms.has("other") &&
      (plural.pathOf("other").length === plural.bare.length ||
        keysAt(plural.bare).length === plural.forms.size);
    const real = new Set([...plurals.values()].filter(isPlural));
    const members = paths.map((path, at) =>
      real.has(candidates[at]!) ? candidates[at]! : { path, sourcePath: path, isRequired: true },
    );
    this.#ownKeys = new Set(real.size ? paths.map(idOf) : []);
    this.#members = [...new Set(members)];
  }

  /** Every key that a translation may have, in order. `needs` gives the forms that it must have. */
  of(has: (path: Path) => boolean, needs: (plural: Plural) => readonly Form[]): ExpectedKey[] {
    const keys: ExpectedKey[] = [];
    for (const member of this.#members) {
      if (!("forms" in member)) {
        keys.push(member);
        continue;
      }
      const needed = needs(member);
      const hasBare = has(member.bare);
      // If the source has the bare key too, that is expected in its own right.
      const isBareFree = !this.#ownKeys.has(idOf(member.bare));
      for (const form of FORMS) {
        const own = member.pathOf(form);
        const isServed = form === "other" && hasBare && !has(own);
        const sourcePath = member.pathOf(member.forms.has(form) ? form : "other");
        const path = isServed && isBareFree ? member.bare : own;
        const isRequired = needed.includes(form) && (!isServed || isBareFree);
        keys.push({ path, sourcePath, isRequired, plural: member, form });
        if (form === "other" && hasBare && isBareFree && !isServed)
          keys.push({ path: member.bare, sourcePath, isRequired: false, plural: member });
      }
    }
    return keys;
  }
}

export function asPluralForm(path: Path): { plural: Plural; form: Form } | undefined {
  const key = path.at(-1);
  if (typeof key !== "string") return undefined;
  const [, stem, suffix] = SUFFIXED.exec(key) ?? [];
  if (stem === undefined && (!isForm(key) || path.length === 1)) return undefined;
  const parent = path.slice(0, -1);
  const plural: Plural = {
    bare: stem === undefined ? parent : [...parent, stem],
    pathOf: (form) => [...parent, stem === undefined ? form : `${stem}_${form}`],
    forms: new Set(),
  };
  return { plural, form: (suffix ?? key) as Form };
}
