// Stands before each script of the theme that shows messages. The build defines messageLanguage and messageForms.
const numberText = count => count.toLocaleString(messageLanguage);
const messageText = (key, counts = {}) => {
  const plurals = new Intl.PluralRules(messageLanguage);
  const names = Object.keys(counts).sort();
  const forms = messageForms[key];
  const form = forms[names.map(name => plurals.select(counts[name])).join()] ?? forms[names.map(() => "other").join()];
  return names.reduce((text, name) => text.replaceAll(`{${name}}`, numberText(counts[name])), form);
};
