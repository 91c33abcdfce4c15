// Lists what the style sheets and scripts under a folder use that the oldest supported Safari lacks, by MDN's data.
// Usage: node safari-floor.js FOLDER COMPAT_DATA ACORN CSS_TREE, where the last three are folders of npm packages.
const fs = require('fs'), path = require('path');
const [folder, dataFolder, acornFolder, cssTreeFolder] = process.argv.slice(2);
const data = require(dataFolder), acorn = require(acornFolder);
// Its build for browsers is the one that needs no other package.
const cssTree = new Function(fs.readFileSync(path.join(cssTreeFolder, 'dist/csstree.js')) + ';return csstree')();

const FLOOR = [15, 4];

// Without these a page looks a little plainer, and still works.
const COSMETIC = new Set([
  'text-wrap', 'scrollbar-width', 'overscroll-behavior', 'field-sizing', 'resize', 'cursor', 'outline', 'break-after',
  'text-size-adjust', '-webkit-tap-highlight-color', '@page', 'font-family: math', '@media (forced-colors)',
]);

// These are used with no test beside them, and their absence is handled further off.
const HANDLED = new Set([
  'OffscreenCanvas', // A worker that cannot decode a picture hands it back to the page.
]);

// TeaVM's own names, which some newer feature happens to share.
const NAMESAKES = ['external', 'fileName', 'handle'];

const findings = new Set();
let file;

/** An iPad runs either of these. A partial implementation counts, and one behind a prefix or a flag does not. */
function isSupported(feature) {
  return ['safari', 'safari_ios'].every(browser => [feature.__compat.support[browser]].flat().some(support => {
    if (!support?.version_added || support.prefix || support.alternative_name || support.flags) return false;
    const atFloor = version => {
      const [major, minor = 0] = version.replace('≤', '').split('.').map(Number);
      return major < FLOOR[0] || (major === FLOOR[0] && minor <= FLOOR[1]);
    };
    return atFloor(support.version_added) && !(support.version_removed && atFloor(support.version_removed));
  }));
}

/** One name may stand for several features, and passes if any of them is there. */
function demand(name, ...features) {
  const known = features.filter(feature => feature?.__compat);
  if (known.length && !known.some(isSupported) && !COSMETIC.has(name) && !HANDLED.has(name)) findings.add(`${file}: ${name}`);
}

/** Every feature at any depth of the trees, by its own name. */
function byName(trees, depth, index = new Map()) {
  for (const [name, feature] of trees.flatMap(Object.entries).filter(([name]) => name !== '__compat')) {
    index.set(name, [...index.get(name) ?? [], feature]);
    if (depth > 1) byName([feature], depth - 1, index);
  }
  return index;
}

const css = data.css, cssTypes = byName([css.types], 4);
const UNITS = [[/^cq/, 'container_query_length_units'], [/^[dsl]v/, 'viewport_percentage_units_dynamic']];

function checkCss(text) {
  cssTree.walk(cssTree.parse(text, {parseCustomProperty: true}), function (node) {
    const name = node.name?.toLowerCase?.();
    if (node.type === 'Atrule' && name === 'supports' && !/^not/.test(cssTree.generate(node.prelude))) return this.skip;
    if (node.type === 'Atrule') demand('@' + name, css['at-rules'][name]);
    if (node.type === 'Feature') demand(`@media (${name})`, css['at-rules'].media[name]);
    if (node.type === 'FeatureRange') demand('@media range syntax', css['at-rules'].media.range_syntax);
    // The parser leaves a nested rule unread unless it starts with &.
    if (node.type === 'NestingSelector' || (node.type === 'Raw' && this.rule && node.value.includes('{'))) demand('nesting', css.selectors.nesting);
    if (/^Pseudo/.test(node.type) && !name.startsWith('-')) demand(':' + name, css.selectors[name]);
    if (node.type === 'Function') demand(name + '()', ...cssTypes.get(name) ?? []);
    if (node.type === 'Dimension') {
      demand('unit ' + node.unit, css.types.length[UNITS.find(([start]) => start.test(node.unit))?.[1] ?? node.unit]);
    }
    if (node.type === 'Declaration') return checkDeclaration(node, this.block) ? undefined : this.skip;
  });
}

/** A declaration needs no check if an earlier one of the same property, or its -webkit- twin, stands in for it. */
function checkDeclaration(declaration, block) {
  const name = declaration.property, siblings = block?.children.toArray() ?? [];
  const hasFallback = !name.startsWith('--') && siblings.some((other, place) =>
    other.property === '-webkit-' + name || (other.property === name && place < siblings.indexOf(declaration)));
  if (hasFallback || COSMETIC.has(name)) return false;
  demand(name, css.properties[name]);
  declaration.value.children?.forEach(part => {
    if (part.type === 'Identifier') demand(`${name}: ${part.name}`, css.properties[name]?.[part.name]);
  });
  return true;
}

const builtins = data.javascript.builtins;
// A type that Safari lacks altogether is found where a script first reaches for it.
const types = [data.api, builtins, builtins.Intl].flatMap(Object.values).filter(type => type.__compat && isSupported(type));
const members = byName(types, 1);
const OWNERS = {document: ['Document', 'Node'], navigator: ['Navigator'], window: ['Window'], self: ['Window']};

/** The node and all within it. Each learns its parent. */
function nodesOf(root) {
  const nodes = [root];
  for (const node of nodes) {
    for (const key in node) {
      if (key === 'parent' || typeof node[key] !== 'object') continue;
      for (const child of Array.isArray(node[key]) ? node[key] : [node[key]]) {
        if (typeof child?.type === 'string') nodes.push(Object.assign(child, {parent: node}));
      }
    }
  }
  return nodes;
}

const STYLE_SHEET = /^\s*[:.@][^{]*\{\s*[\w-]+: ?[^;{}]+[;}]/;

/** TeaVM writes a long string as a sum of pieces. */
function textOf(node) {
  if (node.operator === '+' && node.left) return textOf(node.left) + textOf(node.right);
  return typeof node.value === 'string' ? node.value : '';
}

/** Whether the innermost function asks for the name: in a condition, after typeof or !, or before || or &&. */
function isTested(name, user, source) {
  let scope = user.parent;
  while (!/Function|Program/.test(scope.type)) scope = scope.parent;
  const mention = new RegExp(`\\b${name}\\b`);
  return nodesOf(scope).some(node => {
    const test = node.test ?? (node.type === 'LogicalExpression' ? node.left : /^(typeof|!)$/.test(node.operator) && node.argument);
    return test && mention.test(source.slice(test.start, test.end).replace(new RegExp(`${name}\\s*\\(`, 'g'), ''));
  });
}

/** Scripts have no types, so a member is known by its name alone. A minifier's names are too short to be mistaken. */
function checkScript(source) {
  let program;
  try {
    program = acorn.parse(source, {ecmaVersion: 2022});
  } catch (error) {
    return findings.add(`${file}: syntax later than ES2022: ${error.message}`);
  }
  const ownNames = new Set(NAMESAKES), nodes = nodesOf(program);
  for (const node of nodes) ownNames.add(node.type === 'Property' ? node.key.name : node.id?.name);
  for (const node of nodes) {
    const use = (name, ...features) => {
      const known = features.filter(feature => feature?.__compat);
      if (name.length > 3 && known.length && !known.some(isSupported) && !isTested(name, node, source)) demand(name, ...known);
    };
    const {parent, name} = node;
    if (node.type === 'StaticBlock') demand('static block', data.javascript.classes.static.initialization_blocks);
    if (/\(\?<[=!]/.test(node.regex?.pattern)) demand('lookbehind', data.javascript.regular_expressions.lookbehind_assertion);
    if (parent?.operator !== '+' && STYLE_SHEET.test(textOf(node))) checkCss(textOf(node));
    if (node.type === 'NewExpression') {
      const made = node.callee.name ?? node.callee.property?.name;
      if (made) use(made, data.api[made]?.[made]);
    }
    if (node.type !== 'Identifier' || parent.key === node) continue;
    if (parent.property !== node || parent.computed) {
      if (!ownNames.has(name) && (/^[A-Z]/.test(name) || parent.callee === node)) use(name, data.api[name], builtins[name], data.api.Window[name]);
      continue;
    }
    const owner = parent.object?.name;
    const exact = [builtins[owner]?.[name], data.api[owner]?.[name + '_static'], ...(Object.hasOwn(OWNERS, owner) ? OWNERS[owner] : []).map(type => data.api[type][name])];
    if (exact.some(Boolean)) use(name, ...exact);
    else if (!ownNames.has(name)) use(name, ...members.get(name) ?? []);
  }
}

const files = fs.readdirSync(folder, {recursive: true}).filter(name => /\.(css|js)$/.test(name)).sort();
for (file of files) (file.endsWith('.css') ? checkCss : checkScript)(fs.readFileSync(path.join(folder, file), 'utf8'));
console.log([`${files.length} files`, ...findings].join('\n'));
