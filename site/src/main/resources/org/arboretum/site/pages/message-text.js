// Stands before each script of the theme that shows messages. The build defines messageLanguage, and messagePatterns,
// which holds each pattern with the language whose plurals it follows.
const numberText = count => count.toLocaleString([messageLanguage, "en"], {numberingSystem: "latn"});
const messageText = (key, counts = {}) => {
  const [pattern, grammar] = messagePatterns[key];
  // Words and braces stand here by turns.
  const pieces = pattern.split(/([{}])/);
  const words = count => {
    let text = pieces.shift().replaceAll("#", count);
    while (pieces.shift() === "{") text += blank() + pieces.shift().replaceAll("#", count);
    return text;
  };
  const blank = () => {
    const [name, , first] = pieces.shift().split(",").map(part => part.trim());
    const count = counts[name];
    const forms = {};
    for (let selector = first; pieces.shift() === "{"; selector = pieces.shift().trim()) {
      forms[selector] = words(numberText(count));
    }
    const category = new Intl.PluralRules([grammar, "en"]).select(count);
    return forms[`=${count}`] ?? forms[category] ?? forms.other ?? numberText(count);
  };
  return words("#");
};
