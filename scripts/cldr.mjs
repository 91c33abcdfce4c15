// Remakes the table of plural rules, number signs and writing directions from Unicode's CLDR.
// It needs Node.js and npm: node scripts/cldr.mjs
import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const VERSION = "48.2.0";
const TABLE = new URL("../site/src/main/resources/org/arboretum/site/language/cldr/table.properties", import.meta.url);

const folder = mkdtempSync(join(tmpdir(), "cldr-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
execSync(`npm install --silent --prefix . cldr-core@${VERSION} cldr-numbers-full@${VERSION}`, { cwd: folder });
const file = path => join(folder, "node_modules", path);
const json = path => JSON.parse(readFileSync(file(path), "utf8"));

const SIGNS = { " or ": "|", " and ": "&", "!=": "!", "..": "~", " ": "" };
const withSigns = rule => rule.replace(/ or | and |!=|\.\.| /g, word => SIGNS[word]);
const plurals = new Map(Object.entries(json("cldr-core/supplemental/plurals.json").supplemental["plurals-type-cardinal"])
  .map(([tag, rules]) => [tag, Object.entries(rules)
    .map(([name, rule]) => `${name.replace("pluralRule-count-", "")}:${withSigns(rule.replace(/@.*/, ""))}`)
    .filter(rule => !rule.startsWith("other"))
    .join(";")]));

const numbers = new Map(readdirSync(file("cldr-numbers-full/main")).map(tag => {
  const all = json(`cldr-numbers-full/main/${tag}/numbers.json`).main[tag].numbers;
  const { decimal, group, minusSign } = all["symbols-numberSystem-latn"];
  const higherGroups = all["decimalFormats-numberSystem-latn"].standard.includes(",##,") ? 2 : 3;
  return [tag, [decimal, group, minusSign, all.minimumGroupingDigits, higherGroups].join("|")];
}));

const scripts = Object.entries(json("cldr-core/scriptMetadata.json").scriptMetadata)
  .filter(([, script]) => script.rtl === "YES").map(([name]) => name);
const directions = new Map(Object.entries(json("cldr-core/supplemental/likelySubtags.json").supplemental.likelySubtags)
  .filter(([tag]) => !tag.startsWith("und") && !/-[A-Z][a-z]/.test(tag))
  .map(([tag, likely]) => [tag, scripts.includes(likely.split("-")[1]) ? "rtl" : "ltr"]));

// A tag is left out where a shorter one, or else the default, says the same.
const lines = (name, values, usual) => {
  const shorter = tag => tag.replace(/-?[^-]*$/, "");
  const inherited = tag => tag === "" ? usual : values.get(tag) ?? inherited(shorter(tag));
  const byValue = new Map();
  values.forEach((value, tag) => {
    if (value !== inherited(shorter(tag))) byValue.set(value, [...byValue.get(value) ?? [], tag]);
  });
  const escaped = text => text.replace(/[^ -~]/g, sign => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return [...byValue].map(([value, tags]) => `${name}.${tags.join(",")} = ${escaped(value)}`.trim());
};

writeFileSync(TABLE, [
  `# Made by scripts/cldr.mjs from Unicode CLDR ${VERSION}, under the licence beside this file. Do not edit.`,
  "", "# The rule of each plural category as PluralRules reads it.", ...lines("plurals", plurals, plurals.get("en")),
  "", "# Decimal mark | group mark | minus sign | fewest digits before a lone group mark | digits in the higher groups",
  ...lines("numbers", numbers, numbers.get("en")),
  "", ...lines("direction", directions, "ltr"), `script.${scripts.join(",")} = rtl`, "",
].join("\n"));
writeFileSync(new URL("LICENCE.txt", TABLE), readFileSync(file("cldr-core/LICENSE")));
