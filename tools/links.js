import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

/** The links and images of a Markdown file that lead to no file, or to no heading in it. */
export function findDeadLinks(page) {
  const text = readFileSync(page, "utf8").replace(/^```[^]*?^```/gm, "");
  const links = Array.from(
    text.matchAll(/(?:\]\(|src=")(?!http)([\w./#-]+)[)"]/g),
    ([, link]) => link,
  );
  return links.filter((link) => {
    const [path, anchor] = link.split("#");
    const file = path ? join(dirname(page), path) : page;
    if (!existsSync(file)) return true;
    return (
      anchor &&
      !readFileSync(file, "utf8")
        .match(/(?<=^#+ ).*/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  });
}
