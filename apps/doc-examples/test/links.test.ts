import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";
import { pages, root } from "./pages.js";

const read = (page) => readFileSync(`${root}/${page}`, "utf8");
const withoutBlocks = (page) => read(page).replace(/^ *```[\s\S]*?^ *```/gm, "");

/** The links of a page that lead into the repository. */
function linksOf(page) {
  const links = withoutBlocks(page)
    .replace(/(`+).*?\1/g, "code")
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
  return Array.from(links, ([, path, anchor]) => ({
    page,
    target: path ? posix.join(page, "..", path) : page,
    anchor,
  }));
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  const headings = withoutBlocks(page).match(/(?<=^#+ ).*/gm);
  return headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

it("links only to files and headings that exist", () => {
  const links = pages.flatMap(linksOf);
  const isBroken = ({ target, anchor }) =>
    !existsSync(`${root}/${target}`) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links).not.toHaveLength(0);
  expect(links.filter(isBroken)).toEqual([]);
});

it.each(pages.filter((page) => page.startsWith("packages/")))("%s stands alone on npm", (page) => {
  const { name, peerDependencies = {} } = JSON.parse(read(posix.join(page, "../package.json")));
  const [install = ""] = read(page).match(/^npm install .*/m) ?? [];
  expect(install.split(" ")).toEqual(expect.arrayContaining([name, ...Object.keys(peerDependencies)]));
  expect(linksOf(page).filter(({ target }) => target !== page)).toEqual([]);
});
